import { execFileSync } from "node:child_process";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { urikit } from "../support/command.js";
import { tables } from "./generators.js";

const clean = (stdout) => ({ stdout, stderr: "", status: 0 });
const planIn = (stderr) => /^[^:\n]+: read as (.*)$/m.exec(stderr)?.[1];

/** The words that a shell makes of each of these lines. */
function splitByShell(lines) {
  const script = lines.map((line) => `printf '%s\\0' ${line}; printf '\\0'`).join("\n");
  const words = execFileSync("sh", { input: script, encoding: "utf8" });
  return words.split("\0\0", lines.length).map((each) => each.split("\0"));
}

test("the printed plan gives the same output, and the cells are csv-parse's", async () => {
  const cases = fc.sample(tables, { seed: 21, numRuns: 300 });
  const run = (args, { text }, name = "t.csv") =>
    urikit(["get", "{url}", ...args, "-f", name], { files: { [name]: text } });
  const guessed = await Promise.all(cases.map((table) => run(["--verbose"], table)));
  const plans = splitByShell(guessed.map(({ stderr }) => planIn(stderr)));
  for (const [index, table] of cases.entries()) {
    const { text, body, delimiter, ending, hasHeader, column } = table;
    const rows = parse(body, { delimiter, record_delimiter: ending, from: hasHeader ? 2 : 1 });
    const stdout = rows.map((row) => `${row[column]}\n`).join("");
    expect({ text, ...guessed[index] }).toMatchObject({ text, stdout, status: 0 });
    // The name says JSON Lines, so only the flags can make a table of it.
    expect({ text, ...(await run(plans[index], table, "t.jsonl")) }).toEqual({
      text,
      ...clean(stdout),
    });
    const [again, first] = await Promise.all(
      [plans[index], []].map((flags) => run([...flags, "--into", "new"], table)),
    );
    expect(again.stdout).toBe(first.stdout);
  }
});

test.each([
  ["a.txt", "# links\nhttp://h/a\n", [], "--from list --skip 0"],
  [
    "a.txt",
    "T\n\nid;it's a url\n1;x://h\n",
    [],
    `--from table --delimiter ';' --header --skip 2 --column 'it'\\''s a url'`,
  ],
  ["a.tsv", "1\thttp://h/a\n", [], "--from table --delimiter tab --no-header --skip 0 --column 2"],
  [
    "a.csv",
    "url\nhttp://h/a,b\n",
    [],
    "--from table --delimiter none --header --skip 0 --column url",
  ],
  ["a.csv", "a,a\n1,http://h/\n", [], "--from table --delimiter , --header --skip 0 --column 2"],
  [
    "a",
    "1\x1fx://h\n",
    ["--delimiter", "\x1f"],
    `--from table --delimiter "$(printf '\\037')" --no-header --skip 0 --column 2`,
  ],
  ["a", '{"u":"x://h"}\n{"u":"x://i"}', [], "--from jsonl --skip 0 --column u"],
  ["a", '{"2":"a","1":"b","":"x://h"}\n{}', [], "--from jsonl --skip 0 --column 3"],
])("the plan of %s with %j is printed for a shell", async (name, content, flags, plan) => {
  const run = (...args) =>
    urikit(["normalize", "-f", name, ...args], { files: { [name]: content } });
  const { stdout, stderr } = await run("--verbose", ...flags);
  expect([stdout, stderr]).toEqual([expect.stringContaining("://"), `${name}: read as ${plan}\n`]);
  expect(await run(...splitByShell([plan])[0])).toEqual(clean(stdout));
});

test.each([
  ["a.htm", "x", "html"],
  ["a.html", "<?xml version='1.0'?>", "xml"],
  ["a.md", "<p>", "markdown"],
  ["a", "see [a](b.md)", "markdown"],
  ["a.js", "see [a](b.md)", "text"],
  ["a", "a { background: url(b.png) }", "css"],
  ["a", "[\n 1]", "json"],
  ["a", "<urn:a:b> <http://h/p> 1 .", "text"],
  ["a", "url;n\nhttp://h/;1", "table --delimiter ';'"],
])("extract reads %s with %j as %s", async (name, content, format) => {
  const { stderr } = await urikit(["extract", "--verbose", "-f", name], {
    files: { [name]: content },
  });
  expect(planIn(stderr)).toBe(`--from ${format} --skip 0`);
});

test.each([
  [["--from", "list"], "x:a,b\nx:c,d\n", "x:a,b\nx:c,d\n"],
  [["--from", "list", "--skip", "2"], "a\r\nb\rX:c", "x:c\n"],
  [["--from", "list", "--skip", "1", "--table"], "T\r\n# a\n X:a,b \n", "T\r\n# a\n x:a,b \n"],
  [["--from", "list", "--into", "n"], "X:a,b\n", '"X:a,b","x:a,b"\n'],
  [["--from", "jsonl", "--skip", "1", "--table"], 'T\n{"u":"X://h"}', 'T\n{"u":"x://h"}'],
  [["--header"], "http://h/a,1\nhttp://h/b,2\n", "http://h/b\n"],
  [["--no-header", "--column", "1"], "url,n\n/b,2\n", "url\n/b\n"],
  [["--delimiter", "|"], "/a,b|1\n/c,d|2\n", "/a,b\n/c,d\n"],
  [["--delimiter", " ", "--column", "3"], "a  x://h\n", "x://h\n"],
  [["--delimiter", "none"], "/a,1\n/b,2\n", "/a,1\n/b,2\n"],
  [["--skip", "3"], "url,n\n/a,1\n\nn;to\n2;/b\n", "/b\n"],
  [
    ["--skip", "600", "--table"],
    `${"a,b\n".repeat(600)}n;to\n2;X://b`,
    `${"a,b\n".repeat(600)}n;to\n2;x://b`,
  ],
])("%j wins over the name and the guess", async (flags, content, stdout) => {
  expect(
    await urikit(["normalize", "-f", "t.csv", ...flags], { files: { "t.csv": content } }),
  ).toEqual(clean(stdout));
});

test("lines that are skipped still count in a message", async () => {
  const { stderr } = await urikit(["parse", "--skip", "2"], { input: "a\nb\nx:^\n" });
  expect(stderr).toMatch(/^stdin:3:3: /);
});

test.each([
  [["--from", "html"], /one of list, table, jsonl, or use urikit extract/],
  [["--from", "list", "--header"], /are for a table, not for --from list/],
  [["--from", "list", "--column", "1"], /a list has no columns/],
  [["--delimiter", ";;"], /one character/],
  [["--delimiter", '"'], /no quote/],
  [["--skip", "-1"], /number of lines/],
  [["--skip", "1", "links.csv"], /put --file before/],
])("%j is a wrong call", async (flags, cause) => {
  expect(await urikit(["normalize", ...flags], { input: "x:a\n" })).toEqual({
    stdout: "",
    stderr: expect.stringMatching(cause),
    status: 2,
  });
});

test.each([
  ["https://h/?ids=1,2\nhttps://h/?ids=3,4\n", [], "--delimiter ,", "--delimiter none"],
  ["a;b,c\nd;e,f\n", ["--column", "1", "--header"], "--delimiter ';'", "--delimiter ,"],
  ["intro\nabout\n", [], "--header", "--no-header"],
  ["Site,http://s/\nMap,http://s/m\n\nn,url\n1,http://h/\n", [], "--skip 3", "--skip 0"],
])("%j supports two plans, and gets one notice", async (input, flags, taken, other) => {
  const args = ["resolve", "--base", "x:/", "--table", ...flags];
  const { stderr, status } = await urikit(args, { input });
  expect(stderr.replace(/; if .*, give/, " or")).toBe(
    `urikit: stdin: read as ${taken} or ${other}\n`,
  );
  expect(status).toBe(0);
});

test("a comment in a list is passed over, except by encode and decode", async () => {
  const input = "# my list\nX:a\n  ## more\n#\tend\n#\n#top\n";
  expect(await urikit(["normalize"], { input })).toEqual(clean("x:a\n#\n#top\n"));
  expect(await urikit(["decode"], { input: "# a\n## b\n" })).toEqual(clean("# a\n## b\n"));
  expect(await urikit(["normalize", "--table"], { input: "# a\nX://h\n## b\n" })).toEqual(
    clean("# a\nx://h\n## b\n"),
  );
});

const LOG =
  '1.2.3.4 - - [05/Jan/2024:10:00:00 +0000] "GET /a HTTP/1.1" 200 5 "HTTP://r.test/" "A (b; c, d)"\n';

test.each([
  "/old https://a.test/new 301\n",
  "/old /new\n",
  "127.0.0.1 ads.test\n",
  "# hosts\n127.0.0.1\tlocalhost\n::1\tlocalhost\n",
  "https://a.test/x 200\nhttps://a.test/y 404\n",
  "example.com 85\n",
  "https://a.test/\nhttps://a.test/x https://b.test/y\n",
  LOG,
])("%j as a list gets one notice, which names extract and --delimiter space", async (input) => {
  for (const command of ["normalize", "validate"]) {
    const notices = (await urikit([command], { input })).stderr.match(/^urikit: .*/gm);
    expect(notices).toEqual([expect.stringMatching(/extract, or --delimiter space$/)]);
  }
});

test.each(["https://h/my file.pdf\nhttps://h/a b\n", "../my notes\n/a/b c/d\n", "/a,b\n/c,d\n"])(
  "%j is an ordinary list, and gets no notice",
  async (input) => {
    expect((await urikit(["resolve", "--base", "x:/"], { input })).stderr).toBe("");
  },
);

const REDIRECTS = '# moved\n/old   HTTP://a.test/new 301\n#\n  /b\t"HTTP://a.test/a b"  \n/c\n';

test.each([
  [["normalize", "--column", "1"], REDIRECTS, "/old\n/b\n/c\n"],
  [
    ["normalize", "--table"],
    REDIRECTS,
    REDIRECTS.replaceAll("HTTP", "http").replace("a b", "a%20b"),
  ],
  [
    ["get", "{path}", "--into", "p"],
    REDIRECTS,
    '# moved\n/old   HTTP://a.test/new 301 /new\n#\n  /b\t"HTTP://a.test/a b" "/a b"  \n/c ""\n',
  ],
  [["get", "{host}", "--into", "h"], "url n x\nx://a 1\n", 'url n x h\nx://a 1 "" a\n'],
  [["normalize", "--table"], LOG, LOG.replace("HTTP:", "http:")],
  [["normalize", "--column", "2"], "#Fields: date uri\n2024-01-01 /a\n", "/a\n"],
  [["encode", "--column", "2", "--no-header"], "# é\n", "%C3%A9\n"],
])("%j works on a table that is cut at blanks", async (args, input, stdout) => {
  expect(await urikit([...args, "--delimiter", "space"], { input })).toEqual(clean(stdout));
});

test.each([
  '{\n  "url": "https://h/"\n}\n',
  '{"a":{"url":"https://h/"}}\n',
  '{"a": 1,\n "url": "https://h/"}',
  '{"items": [\n{"url":"https://h/"},\n{"url":"https://i/"}\n]}',
  '[{"url":"https://h/"},\n{"url":"https://i/"}\n]',
  '[{"url":"https://h/"},{"url":"https://i/"}]',
  '[\n{"url":"https://h/"},\n{"url":"https://i/"}\n]\n',
  '[\n  "https://h/",\n  "https://i/"\n]\n',
  "<!doctype html>\n<p>https://h/\n",
])("the document %j is refused once, naming extract", async (input) => {
  expect(await urikit(["validate"], { input })).toEqual({
    stdout: "",
    stderr: expect.stringMatching(/^urikit: stdin: .*use urikit extract.*\n$/),
    status: 2,
  });
});

test.each(["{}", "<none>"])("a list whose first line is %s is still a list", async (line) => {
  expect(await urikit(["validate"], { input: `${line}\nhttps://h/\n` })).toMatchObject({
    stdout: "https://h/\n",
    status: 1,
  });
});
