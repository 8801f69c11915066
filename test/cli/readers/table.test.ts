import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";
import { onFile, success } from "../helpers.js";

const LOG =
  '1.2.3.4 - - [05/Jan/2024:10:00:00 +0000] "GET /a HTTP/1.1" 200 5 "HTTP://r.test/" "A (b; c, d)"\n';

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
])("%j works on a table that is split at blanks", async (args, input, stdout) => {
  expect(await urikit([...args, "--delimiter", "space"], { input })).toEqual(success(stdout));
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

test("a second table whose header looks like a path is left as it is", async () => {
  const input = "url,n\n/a,1\n/b,1\n\nSource/Medium,Visits\nbing/cpc,2\ngoogle / cpc,1\n";
  const { stdout, stderr, status } = await urikit(["normalize", "--table"], { input });
  expect([stdout, status]).toEqual([input, 1]);
  expect(stderr).toMatch(/^stdin:5:1: after a blank line/);
});

// More rows than a sample has, so that the plan knows nothing of the rows below the blank line.
const MAP = `from,to\n${"/a,https://x.test/a\n".repeat(500)}\n`;
const RESOLVE = ["resolve", "--base", "https://x.test/"];

test.each(["/d", "./d", "../d", "?page=2", "tel:1", "geo:1"])(
  "the table continues after a blank line if the next value is %s",
  async (value) => {
    const input = `${MAP}/c,${value}\n/e,about\n`;
    const { stdout, ...rest } = await urikit(["get", "{url}", "--column", "to"], { input });
    expect(stdout.split("\n").slice(500)).toEqual([value, "about", ""]);
    expect(rest).toEqual({ stderr: "", status: 0 });
  },
);

test.each([
  [[...RESOLVE, "--column", "to"], "/c,about", 0],
  [[...RESOLVE, "--column", "to"], "/c,docs/a.html", 0],
  [["relativize", "--base", "https://x.test/", "--column", "2"], "/c,about", 0],
  [[...RESOLVE, "--column", "to"], "Country,Active users", 1],
  [RESOLVE, "Country,Users", 1],
  [["normalize", "--column", "to"], "Country,Users", 1],
  [["normalize", "--column", "to"], "/b,\n/c,/d", 0],
  [["normalize", "--column", "to"], "Country,Users\n/c,/d", 2],
  [["normalize", "--column", "to"], "Country,Users\n\n/c,/d", 1],
])("%j with %j after a blank line reports %d rows", async (args, rows, count) => {
  const { stderr } = await urikit(args, { input: `${MAP}${rows}\n` });
  expect(stderr.match(/after a blank line/g) ?? []).toHaveLength(count);
});

test.each([
  ["about,3", 0],
  ["about,", 0],
  ["about,N/A", 0],
  ["Country,Users\nChile,7", 2],
  ["Source/Medium,Visits\nbing/cpc,2", 2],
])("resolve --column with %j below a column of numbers reports %d rows", async (rows, count) => {
  const input = `url,n\nhttps://x.test/a,1\n\n${rows}\n`;
  const { stderr } = await urikit([...RESOLVE, "--column", "url"], { input });
  expect(stderr.match(/after a blank line/g) ?? []).toHaveLength(count);
});
