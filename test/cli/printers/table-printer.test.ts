import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { joined, oneOf } from "../../support/arbitraries.js";
import { urikit } from "../../support/command.js";
import { onFile, success } from "../helpers.js";

test("--into rejects a name that is already in the header", async () => {
  expect(
    await onFile("t.csv", 'T\nurl," host"\nhttp://h/,x\n', "get", "{host}", "--into", "host"),
  ).toEqual({
    stdout: "",
    stderr: 'urikit: t.csv: the table already has a column "host"; use another name for --into\n',
    status: 2,
  });
});

const EXPORT =
  'Crawl\r\n\r\nid; url ;note\r\n007; HTTP://h/a ;"x;""y"""\r\n2;"HTTP://h/b";\r\n3;;=1\r\n4;http://h:x;z\r\n5;http://h/a\r\n';
const BAD_PORT = '"x" is not allowed in the port; write digits, and IPv6 in brackets';

test.each([
  [["normalize", "--table"], EXPORT.replaceAll("HTTP", "http")],
  [
    ["normalize", "--table", "--unique"],
    EXPORT.replaceAll("HTTP", "http").replace("5;http://h/a\r\n", ""),
  ],
  [["validate", "--table"], EXPORT.replace("4;http://h:x;z\r\n", "")],
  [
    ["get", "{path}", "--into", "the;path"],
    'Crawl\r\n\r\nid; url ;note;"the;path"\r\n007; HTTP://h/a ;"x;""y""";/a\r\n2;"HTTP://h/b";;/b\r\n3;;=1;\r\n4;http://h:x;z;\r\n5;http://h/a;;/a\r\n',
  ],
  [
    ["validate", "--into", "why"],
    `Crawl\r\n\r\nid; url ;note;why\r\n007; HTTP://h/a ;"x;""y""";\r\n2;"HTTP://h/b";;\r\n3;;=1;\r\n4;http://h:x;z;"${BAD_PORT.replaceAll('"', '""')}"\r\n5;http://h/a;;\r\n`,
  ],
])("%j prints the whole table again", async (args, stdout) => {
  expect(await onFile("t.csv", EXPORT, ...args)).toEqual({
    stdout,
    stderr: `t.csv:7:12: ${BAD_PORT}\n`,
    status: 1,
  });
});

test("a new cell cannot be a formula, and an unchanged cell is copied", async () => {
  const content = "text,n\n%3D1+1,1\n-a,2\n%40a%2C%22,3\n";
  expect(await onFile("t.csv", content, "decode", "--table", "--column", "text")).toEqual(
    success(`text,n\n'=1+1,1\n-a,2\n"'@a,""",3\n`),
  );
  expect(await urikit(["get", "--csv", "{host},{query:q},q={query:q}", "//h?q=-1,2"])).toEqual(
    success(`h,"'-1,2","q=-1,2"\n`),
  );
  expect(await onFile("t.txt", "http://h/a,b\n", "get", "{host}", "--into", "x")).toEqual(
    success("http://h/a,b,h\n"),
  );
  expect(await onFile("t.csv", "url\nhttp://h/a,b\n", "get", "{host}", "--into", "x")).toEqual(
    success('url,x\n"http://h/a,b",h\n'),
  );
});

const TABLE = "url,name\nhttp://h/,é\n";

test.each([
  ["UTF-8", TABLE, TABLE],
  ["UTF-8 with a mark", `\ufeff${TABLE}`, `\ufeff${TABLE}`],
  ["Windows-1252", Buffer.from(TABLE, "latin1"), `\ufeff${TABLE}`],
  ["UTF-16", Buffer.from(TABLE, "utf16le"), `\ufeff${TABLE}`],
])(
  "a table in %s is printed in UTF-8, with a byte-order mark if a spreadsheet needs one",
  async (_name, content, stdout) => {
    const input = [...Buffer.from(content)].map((byte) => Buffer.of(byte));
    expect(await urikit(["normalize", "--table"], { input })).toMatchObject({ stdout, status: 0 });
  },
);

const word = joined(
  fc.oneof(oneOf('a é 日 1 , ; " "" = - # \ufffd'), fc.constantFrom(" ", "\t", "\n", "\r\n")),
  4,
);
const quoted = (text) => `"${text.replaceAll('"', '""')}"`;
const url = oneOf("http://h/a https://example.com/?a=1,2 http://h/a;b http://h/ _");
const rows = fc.array(fc.tuple(word, url, word, fc.boolean()), { minLength: 1, maxLength: 6 });
const style = fc.tuple(oneOf(", ; \t"), oneOf("\n \r\n \r"), oneOf("_ _ \ufeff"), fc.boolean());

test("a command that changes nothing prints any table again byte for byte", async () => {
  const anyRow = fc.tuple(word, url, word, word);
  await fc.assert(
    fc.asyncProperty(
      fc.array(anyRow, { maxLength: 6 }),
      style,
      async (body, [mark, ending, start, isClosed]) => {
        // Nothing is quoted as it should be here, so there are bad rows of every kind.
        const lines = [["note", "url", "x"], ...body].map((row) => row.join(mark));
        const input = start + lines.join(ending) + (isClosed ? ending : "");
        const { stdout } = await urikit(
          ["edit", "--remove-param", "none", "--table", "--column", "url"],
          { input },
        );
        expect(stdout).toBe(input);
      },
    ),
    { seed: 4180, numRuns: 400 },
  );
});

test("csv-parse reads the same cells from --into, and the result beside them", async () => {
  await fc.assert(
    fc.asyncProperty(rows, style, async (body, [delimiter, ending]) => {
      const write = (cell, isQuoted) => (isQuoted || /[",;\s]/.test(cell) ? quoted(cell) : cell);
      const lines = body.map((row) =>
        row
          .slice(0, 3)
          .map((cell) => write(cell, row[3]))
          .join(delimiter),
      );
      const input = [["note", "url", "x"].join(delimiter), ...lines, ""].join(ending);
      const { stdout, status } = await urikit(["get", "{url}", "--into", "new"], { input });
      const expected = body.map(([note, link, x]) => [note, link, x, link]);
      expect(parse(stdout, { delimiter, record_delimiter: ending, from: 2 })).toEqual(expected);
      expect(status).toBe(0);
    }),
    { seed: 4180, numRuns: 400 },
  );
});
