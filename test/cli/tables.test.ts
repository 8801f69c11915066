import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { joined, oneOf } from "../support/arbitraries.js";
import { urikit } from "../support/command.js";

const onFile = (name, content, ...args) =>
  urikit([...args, "-f", name], { files: { [name]: content } });
const clean = (stdout) => ({ stdout, stderr: "", status: 0 });

test.each([
  ["Page,Inlinks\n/shoes,85\n/bags,50", "/shoes\n/bags\n"],
  ["Links,Page\n85,/shoes\n50,/bags", "/shoes\n/bags\n"],
  ["Domain,Backlinks\nexample.com,85", "example.com\n"],
  [
    "Rank;Site;Seen\n1;example.com;2024-01-05\n2;bücher.example;05/01/2024",
    "example.com\nbücher.example\n",
  ],
  ["1,example.com\n2,example.org", "example.com\nexample.org\n"],
  ["Site,Page,URL\nexample.com,/a,http://h/a", "http://h/a\n"],
  ["Site,Page\nexample.com,shoes/red\nexample.org,index.html", "shoes/red\nindex.html\n"],
  [
    "Type,Clicks/Day,Where\ntext/html,1.5,example.com\nN/A,2%,example.org",
    "example.com\nexample.org\n",
  ],
  ["# a\n# \n# b\nLanding page,Visits\n/,275\n/shoes,100", "/\n/shoes\n"],
  ['# ---,\n# "All, users\n#,\n\nPage,Visits\n/,"1,275"\n/a,1\nTotal,1276', "/\n/a\n"],
  ["#,URL\n1,http://h/a", "http://h/a\n"],
  ["Report for example.com\n\nPage\tRate\n/a\t1,5\n/b\t2,5", "/a\n/b\n"],
  ["/a;1,5\n/b;2,5", "/a\n/b\n"],
  ["Page,2023,2024\n/a,5,6", "/a\n"],
])("the links of %j are found", async (content, stdout) => {
  expect(await onFile("t.csv", content, "validate", "--relative", "--iri")).toEqual(clean(stdout));
});

test("numbers are never the URLs, unless --column names them", async () => {
  const content = "Links,Day\n85,2024-01-05\n";
  expect(await onFile("t.csv", content, "normalize")).toMatchObject({ stdout: "", status: 2 });
  expect((await onFile("t.csv", content, "normalize", "--column", "links")).stdout).toBe("85\n");
  expect(await onFile("t.csv", "Page,n\n/a,1\n/b,1\n/c,1\n1/5/24,2\n", "normalize")).toEqual({
    stdout: "/a\n/b\n/c\n",
    stderr: "t.csv:5:1: the cell holds a number or a date, not a URL\n",
    status: 1,
  });
});

test("a header over a column of URLs makes a table, whatever the name", async () => {
  const input = "url,clicks\nhttps://example.com/a?utm_source=x,5";
  const edit = ["edit", "--remove-param", "utm_*"];
  expect(await urikit(edit, { input })).toEqual(clean("https://example.com/a\n"));
  expect(await urikit([...edit, "--table"], { input })).toEqual(
    clean("url,clicks\nhttps://example.com/a,5"),
  );
  expect(await onFile("t.txt", `Title\n\n${input.replaceAll(",", "\t")}`, ...edit)).toEqual(
    clean("https://example.com/a\n"),
  );
  expect((await urikit(["decode"], { input })).stdout).toBe(`${input}\n`);
  expect(await urikit(["normalize"], { input: "http://h/a,b\nhttp://h/c,d\n" })).toEqual(
    clean("http://h/a,b\nhttp://h/c,d\n"),
  );
});

test.each([["\t"], [","]])("a quoted cell holds what looks like rows (%j)", async (mark) => {
  const content = 'url,note\nhttp://h/a,"see also\nhttp://h/b,old\nhttp://h/c,older"\n';
  expect(await onFile("t.csv", content.replaceAll(",", mark), "normalize")).toEqual(
    clean("http://h/a\n"),
  );
});

test("two stray quotes that would leave a row short of cells take in no rows", async () => {
  const content = 'a,url,b\n"Cut,http://h/a,x\ny,http://h/b,z\nw,http://h/c,12"\n';
  expect(await onFile("t.csv", content, "normalize")).toEqual({
    stdout: "http://h/b\nhttp://h/c\n",
    stderr: "t.csv:2:1: the row has a quote that is not closed\n",
    status: 1,
  });
});

test("a valid row may have any number of cells that run over lines", async () => {
  const tall = Array(200).fill('"a\nb"').join();
  const content = `${"n,".repeat(200)}url\n${tall},http://h/a\n`;
  expect(await onFile("t.csv", content, "normalize")).toEqual(clean("http://h/a\n"));
});

test.each([
  "title,n\n## Intro,1\n## Usage,2",
  "title\n## Intro\n## Usage",
  "name,colour\nred,#ff0000\nblue,#0000ff",
  "id,link\n1,#intro\n2,#usage",
  "id,code\n1,// a comment here\n2,/ is the root",
  "id,address\n1,12 High Street\n2,4 Low Road",
  "id,Link\n1,Read more\n2,See all",
  "id,note\n1,https://h/a is down again\n2,https://h/ has moved",
  "id,note\n1,all is well\n2,no news\n3,https://h/a",
])("%j has no column of URLs, and is refused once", async (content) => {
  expect(await onFile("t.csv", content, "normalize", "--table")).toEqual({
    stdout: "",
    stderr: expect.stringMatching(/^urikit: t.csv: no column .* --column: 1 "\w+".*\n$/),
    status: 2,
  });
});

test.each([
  [
    "id,to\n1,https://h/Shared Files/My Plan 2.docx",
    "https://h/Shared%20Files/My%20Plan%202.docx\n",
  ],
  ["id,to\n1,https://h/?q=red running shoes", "https://h/?q=red%20running%20shoes\n"],
  ["id,url\n1,https://h/wiki/New York City", "https://h/wiki/New%20York%20City\n"],
  ["note,to\nhttps://h/a is down again,https://h/b", "https://h/b\n"],
  ["id,to\n1,#a\n2,#b\n3,/c", "#a\n#b\n/c\n"],
  ["note,url\n# Intro,https://h/a\n## Usage,https://h/b", "https://h/a\nhttps://h/b\n"],
])("the cells of %j are judged as wholes", async (content, stdout) => {
  expect(await onFile("t.csv", content, "normalize")).toEqual(clean(stdout));
});

test("fragments alone select a column for resolve", async () => {
  expect(await onFile("t.csv", "id,to\n1,#a\n2,#b", "resolve", "--base", "x:/p")).toEqual(
    clean("x:/p#a\nx:/p#b\n"),
  );
});

test.each([
  ["\nCountry Name,Users\nNew Zealand,5\nSouth Africa,6\nChile,7\n", [4, 5, 6, 7]],
  [",\nOld URL,n\nhttp://h/b,2\n", [4]],
  ["\n\nPage/Screen,Views,more\n/a,3,4\n", [5, 6]],
  ["\nhttp://h/b,2\n\nurl,n\nx:c,3\n\nTotal,6\n", []],
])("below a blank line, %j is left as it is", async (rest, lines) => {
  const { stdout, stderr, status } = await onFile(
    "t.csv",
    `url,n\nHTTP://h/a,1\n${rest}`,
    "normalize",
    "--table",
  );
  expect(stdout).toBe(`url,n\nhttp://h/a,1\n${rest}`);
  expect(stderr.match(/(?<=^t.csv:)\d+(?=:1: after a blank line)/gm)?.map(Number) ?? []).toEqual(
    lines,
  );
  expect(status).toBe(lines.length > 0 ? 1 : 0);
});

test("a second table that names its links does not make a title of the first", async () => {
  const content = "from,n\nhttp://h/a,1\nhttp://h/b,2\n\nurl,m\nhttp://h/c,3\n";
  expect(await onFile("t.csv", content, "normalize")).toMatchObject({
    stdout: "http://h/a\nhttp://h/b\nhttp://h/c\n",
    status: 1,
  });
});

test("--into refuses a name that the header has", async () => {
  expect(
    await onFile("t.csv", 'T\nurl," host"\nhttp://h/,x\n', "get", "{host}", "--into", "host"),
  ).toEqual({
    stdout: "",
    stderr: 'urikit: t.csv: the table has a column "host" already; give --into another name\n',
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
])("%j gives the table back", async (args, stdout) => {
  expect(await onFile("t.csv", EXPORT, ...args)).toEqual({
    stdout,
    stderr: `t.csv:7:12: ${BAD_PORT}\n`,
    status: 1,
  });
});

test("--column can be repeated with --table, and not with --into", async () => {
  const run = (...args) =>
    onFile("t.csv", "a,b\nX:1,Y:2\n", "normalize", "--column", "b", "--column", "a", ...args);
  expect(await run("--table")).toEqual(clean("a,b\nx:1,y:2\n"));
  expect(await run("--into", "c")).toMatchObject({ stdout: "", status: 2 });
  expect(await run()).toEqual({
    ...clean("x:1\n"),
    stderr: expect.stringContaining("only the last --column"),
  });
});

test("a cell that is written stays text, and one that does not change is copied", async () => {
  const content = "text,n\n%3D1+1,1\n-a,2\n%40a%2C%22,3\n";
  expect(await onFile("t.csv", content, "decode", "--table", "--column", "text")).toEqual(
    clean(`text,n\n'=1+1,1\n-a,2\n"'@a,""",3\n`),
  );
  expect(await urikit(["get", "--csv", "{host},{query:q},q={query:q}", "//h?q=-1,2"])).toEqual(
    clean(`h,"'-1,2","q=-1,2"\n`),
  );
  expect(await onFile("t.txt", "http://h/a,b\n", "get", "{host}", "--into", "x")).toEqual(
    clean("http://h/a,b,h\n"),
  );
  expect(await onFile("t.csv", "url\nhttp://h/a,b\n", "get", "{host}", "--into", "x")).toEqual(
    clean('url,x\n"http://h/a,b",h\n'),
  );
});

const TABLE = "url,name\nhttp://h/,é\n";

test.each([
  ["UTF-8", TABLE, TABLE],
  ["UTF-8 with a mark", `\ufeff${TABLE}`, `\ufeff${TABLE}`],
  ["Windows-1252", Buffer.from(TABLE, "latin1"), `\ufeff${TABLE}`],
  ["UTF-16", Buffer.from(TABLE, "utf16le"), `\ufeff${TABLE}`],
])(
  "a table in %s comes back in UTF-8, with a mark if a spreadsheet needs one",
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

test("a command that changes nothing gives any table back byte for byte", async () => {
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

const LINES =
  '{"id":12345678901234567890, "in":{"url":"X:a"}, "url" : "HTTP:\\/\\/h/?q=%3D1" }\r\n\n{"url":null}\n{"url":7}\nnot JSON\n{"url":"x:\\u0061"}';
const LINE_FAULTS =
  "t.jsonl:4:8: the value is not a string\nt.jsonl:5:1: the line is not a JSON object\n";

test.each([
  [["normalize", "--column", "url"], "http://h/?q=%3D1\nx:a\n"],
  [["normalize", "--column", "URL", "--table"], LINES.replace('"HTTP:\\/\\/h', '"http://h')],
  [
    ["get", "{query:q}", "--column", "url", "--into", "q"],
    '{"id":12345678901234567890, "in":{"url":"X:a"}, "url" : "HTTP:\\/\\/h/?q=%3D1","q":"=1" }\r\n\n{"url":null,"q":""}\n{"url":7,"q":""}\nnot JSON\n{"url":"x:\\u0061","q":""}',
  ],
])("%j on JSON Lines leaves the other text alone", async (args, stdout) => {
  expect(await onFile("t.jsonl", LINES, ...args)).toEqual({
    stdout,
    stderr: LINE_FAULTS,
    status: 1,
  });
});

test("JSON Lines are known by their name or their look", async () => {
  const input = '{"n":1,"page":"HTTP://h/"}\n';
  expect(await onFile("t.ndjson", input, "normalize")).toEqual(clean("http://h/\n"));
  expect(await urikit(["normalize"], { input: input + input })).toEqual(
    clean("http://h/\nhttp://h/\n"),
  );
  expect(await urikit(["normalize", "--column", "page"], { input })).toEqual(clean("http://h/\n"));
  expect(await urikit(["normalize", "--column", "url"], { input })).toEqual({
    stdout: "",
    stderr: 'urikit: stdin: no object has the key "url"; the keys are "n", "page"\n',
    status: 2,
  });
  expect(
    (await urikit(["normalize", "--column", "url"], { input: `[\n${input},\n1]` })).stderr,
  ).toContain("urikit extract");
});

test.each([
  ["Domain,Zone\nexample.com,Europe/London\nb.org,America/New_York", "example.com\nb.org\n"],
  ["File,Domain\nreport.pdf,a.com\nb.png,b.org", "a.com\nb.org\n"],
  ["url|clicks\nhttp://h/a?b=c|5\nhttp://h/b|6", "http://h/a?b=c\nhttp://h/b\n"],
  ['url,note\nhttp://h/1,"see\nhttp://h/2, and more"\nhttp://h/3,x', "http://h/1\nhttp://h/3\n"],
  ["url,n\nhttp://h/1,1\nhttp://h/2,1\nTotal: 2 pages,2", "http://h/1\nhttp://h/2\n"],
  ["example.com,Ada\nhttp://h/,Bob", "example.com\nhttp://h/\n"],
  [
    "http://h/?ids=1,2&a=b\nhttp://h/?ids=3,4&a=b",
    "http://h/?ids=1,2&a=b\nhttp://h/?ids=3,4&a=b\n",
  ],
])("what only looks like a link or a row in %j is not taken for one", async (content, stdout) => {
  expect(await onFile("t.csv", content, "validate", "--relative")).toEqual(clean(stdout));
});

test.each([
  ["request.url,response.status", "http://h/,200"],
  ["user.name,link.href", "ada,http://h/"],
  ["Page/Screen,Views", "/a,200"],
  ["# of clicks,url", "1,http://h/"],
])("the header %s gets the name of the new column", async (header, row) => {
  expect(await onFile("t.csv", `${header}\n${row}\n`, "get", "x{query}", "--into", "c")).toEqual(
    clean(`${header},c\n${row},x\n`),
  );
});

test.each([
  ["Name,Website\nAda,no website\nBob,http://h/", 2],
  ["URL,Title\nnot a url,Home\nhttp://h/,One", 2],
  ["htp:/bad url\nhttp://h/", 1],
])("the bad first row of %j is reported, and not taken for the header", async (content, line) => {
  expect(await onFile("t.csv", content, "validate")).toEqual({
    stdout: "http://h/\n",
    stderr: expect.stringContaining(`t.csv:${line}:`),
    status: 1,
  });
});

test("rows that leave out their last cells still make a table", async () => {
  const input = "url,clicks,note\nhttp://h/a?utm_id=x,5\nhttp://h/b,6\n";
  expect(await urikit(["clean"], { input })).toEqual(clean("http://h/a\nhttp://h/b\n"));
});

test.each([
  ["t.csv", "Page,Ref\n/a,\n/b,http://h/\n/c,\n", /several columns/],
  ["t.xml", "<urlset>\n<loc>http://h/</loc>\n</urlset>\n", /XML.*extract/],
])("%s with %j is refused", async (name, content, cause) => {
  expect(await onFile(name, content, "clean", "--table")).toEqual({
    stdout: "",
    stderr: expect.stringMatching(cause),
    status: 2,
  });
});
