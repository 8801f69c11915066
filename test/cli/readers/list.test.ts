import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";
import { success } from "../helpers.js";

test("a comment line in a list is skipped, except by encode and decode", async () => {
  const input = "# my list\nX:a\n  ## more\n#\tend\n#\n#top\n";
  expect(await urikit(["normalize"], { input })).toEqual(success("x:a\n#\n#top\n"));
  expect(await urikit(["decode"], { input: "# a\n## b\n" })).toEqual(success("# a\n## b\n"));
  expect(await urikit(["normalize", "--table"], { input: "# a\nX://h\n## b\n" })).toEqual(
    success("# a\nx://h\n## b\n"),
  );
});

const COMMENT_NOTICE = /^urikit: stdin: " # " starts a comment; .* --no-trailing-comments\n$/;
const COMMENTED = "HTTP://h/a # old, unused\nHTTP://h/b\nHTTP://h/c#top\t#\tsee http://h/d\n";

test("a trailing comment is removed, with one notice", async () => {
  expect(await urikit(["normalize"], { input: COMMENTED })).toEqual({
    stdout: "http://h/a\nhttp://h/b\nhttp://h/c#top\n",
    stderr: expect.stringMatching(COMMENT_NOTICE),
    status: 0,
  });
});

test.each(["x:a #b", "x:a# b", "x:a ## b", "x:a #"])("%j has no trailing comment", async (line) => {
  expect(await urikit(["get", "{url}"], { input: `${line}\n` })).toEqual(success(`${line}\n`));
});

test.each([
  [["get", "{url}", "--no-trailing-comments"], "x://h/Invoice # 12.pdf\n"],
  [["get", "{url}", "--delimiter", "none"], "x://h/Invoice # 12.pdf\n"],
  [["get", "{url}", "--delimiter", ","], "x://h/Invoice # 12.pdf\n"],
  [["get", "{url}", "x://h/Invoice # 12.pdf"], "x://h/Invoice # 12.pdf\n"],
  [["normalize", "--table", "--no-trailing-comments"], "x://h/Invoice%20#%2012.pdf\n"],
  [["decode"], "x://h/Invoice # 12.pdf\n"],
  [["encode", "--table", "--safe", ":/"], "x://h/Invoice%20%23%2012.pdf\n"],
])("%j keeps a line with ' # ' whole", async (args, stdout) => {
  expect(await urikit(args, { input: "x://h/Invoice # 12.pdf\n" })).toEqual(success(stdout));
});

test.each([[[]], [["--from", "list"]]])(
  "--table and --into keep the comment (%j)",
  async (flags) => {
    const run = async (...args) => (await urikit([...args, ...flags], { input: COMMENTED })).stdout;
    expect(await run("normalize", "--table")).toBe(COMMENTED.replaceAll("HTTP", "http"));
    expect(await run("get", "{path}", "--into", "path")).toBe(
      '"HTTP://h/a # old, unused",/a\nHTTP://h/b,/b\nHTTP://h/c#top\t#\tsee http://h/d,/c\n',
    );
  },
);

test("under --table, a comment is found beyond the sample, but not inside quotes", async () => {
  const input = `${"X://h/a\n".repeat(600)}X://h/b # old\n"X://h/c # 1.pdf" # new\n`;
  const { stdout, stderr } = await urikit(["normalize", "--table"], { input });
  expect(stdout.split("\n").slice(600)).toEqual([
    "x://h/b # old",
    '"x://h/c%20#%201.pdf" # new',
    "",
  ]);
  expect(stderr).toMatch(COMMENT_NOTICE);
});

test("the notice about comments does not hide the one about hosts", async () => {
  const { stderr } = await urikit(["get", "{host}"], { input: "example.com # main, live\n" });
  expect(stderr).toMatch(/--no-trailing-comments\n.*--default-scheme https\n$/);
});

const PLAYLIST =
  '#EXTM3U\r\n#EXT-X-KEY:METHOD=AES-128,URI="key.bin"\r\n#EXTINF:4.0,\r\npart1.ts\r\n#\r\n\r\n../Track # 2.mp3\r\n//cdn.test/3.ts\r\n';

test.each([[[]], [["--default-scheme", "https"]]])(
  "resolve prints the segments of a playlist (%j)",
  async (flags) => {
    const args = ["resolve", "--base", "https://h/a/b.m3u8", ...flags];
    const stdout = "https://h/a/part1.ts\nhttps://h/Track%20#%202.mp3\nhttps://cdn.test/3.ts\n";
    expect(await urikit(args, { input: PLAYLIST })).toEqual(success(stdout));
    expect(await urikit([...args, "--from", "m3u"], { input: PLAYLIST.slice(9) })).toEqual(
      success(stdout),
    );
  },
);

test("--table leaves the tags of a playlist alone", async () => {
  const input = PLAYLIST.slice(0, PLAYLIST.indexOf("../"));
  expect(await urikit(["resolve", "--base", "https://h/", "--table"], { input })).toEqual(
    success(input.replace("part1", "https://h/part1")),
  );
});

test("--column 1 changes nothing for a playlist", async () => {
  const input = "#EXTM3U\n#EXTINF:4,\nHTTP://h/a.ts\n";
  expect(await urikit(["normalize", "--column", "1"], { input })).toEqual(
    success("http://h/a.ts\n"),
  );
});

test("a playlist has no other column", async () => {
  expect(
    await urikit(["normalize", "--from", "m3u", "--column", "2"], { input: PLAYLIST }),
  ).toEqual({
    stdout: "",
    stderr: "urikit: stdin: a playlist has only one column; leave out --column\n",
    status: 2,
  });
});
