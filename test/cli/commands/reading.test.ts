import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";
import { onFile, success } from "../helpers.js";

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
])("%j overrides the file name and the guess", async (flags, content, stdout) => {
  expect(
    await urikit(["normalize", "-f", "t.csv", ...flags], { files: { "t.csv": content } }),
  ).toEqual(success(stdout));
});

test("skipped lines count towards the line number in a message", async () => {
  const { stderr } = await urikit(["parse", "--skip", "2"], { input: "a\nb\nx:^\n" });
  expect(stderr).toMatch(/^stdin:3:3: /);
});

test.each([
  [["--from", "html"], /one of list, table, jsonl, log, m3u, csv, tsv, or use urikit extract/],
  [["--from", "list", "--header"], /are for a table, not for --from list/],
  [["--from", "list", "--column", "1"], /a list has no columns/],
  [["--delimiter", ";;"], /one character/],
  [["--delimiter", '"'], /other than a quote/],
  [["--skip", "-1"], /number of lines/],
  [["--skip", "1", "links.csv"], /put --file before/],
])("%j is rejected as a usage error", async (flags, cause) => {
  expect(await urikit(["normalize", ...flags], { input: "x:a\n" })).toEqual({
    stdout: "",
    stderr: expect.stringMatching(cause),
    status: 2,
  });
});

test("--column can be repeated with --table, and not with --into", async () => {
  const run = (...args) =>
    onFile("t.csv", "a,b\nX:1,Y:2\n", "normalize", "--column", "b", "--column", "a", ...args);
  expect(await run("--table")).toEqual(success("a,b\nx:1,y:2\n"));
  expect(await run("--into", "c")).toMatchObject({ stdout: "", status: 2 });
  expect(await run()).toEqual({
    ...success("x:1\n"),
    stderr: expect.stringContaining("only the last --column"),
  });
});

test.each([
  [["--from", "csv"], "1,https://h/a\n", "https://h/a\n"],
  [["--from", "csv"], "id;url\n1;https://h/a,b\n", "https://h/a,b\n"],
  [["--from", "csv", "--delimiter", "|", "--no-header"], "1|https://h/a\n", "https://h/a\n"],
  [["--from", "tsv"], "https://h/a,1\nhttps://h/b,2\n", "https://h/a,1\nhttps://h/b,2\n"],
  [["--from", "tsv", "--column", "2"], "1\thttps://h/a\n", "https://h/a\n"],
  [["--delimiter", "\\t"], "1,2\thttps://h/a\n", "https://h/a\n"],
])("%j selects a table", async (flags, input, stdout) => {
  expect(await urikit(["normalize", ...flags], { input })).toEqual(success(stdout));
});

test("extract accepts --from csv and --from tsv", async () => {
  const input = "https://h/a,1\thttps://h/b!\n";
  expect((await urikit(["extract", "--from", "tsv"], { input })).stdout).toBe(
    "https://h/a,1\nhttps://h/b!\n",
  );
  expect((await urikit(["extract", "--from", "csv", "https://h/a,1"])).stdout).toBe(
    "https://h/a\n",
  );
});
