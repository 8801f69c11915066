import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { Seen } from "../../src/cli/jobs/seen.js";
import { MAIN, urikit } from "../support/command.js";

test.each([
  ['1.2.3.4 - - [05/Jan/2024:10:00:00 +0000] "GET /a HTTP/1.1" 200 5\n', /access log.*extract/],
  ["# Links\n\n- [a](https://h/a)\n", /Markdown.*extract/],
  ['<?xml version="1.0"?>\n<a/>\n', /XML.*extract/],
  ['{\n  "url": "https://h/"\n}\n', /like JSON;.*extract/],
  ["#Fields: date cs-uri-stem\n2024-01-01 /a\n", /access log.*extract/],
  ["https://h/a | A title\n", /no header.*extract/],
  ["see https://h/a\n", /text with URLs.*extract/],
  ["Page,Inlinks\n/shoes,85\n", /a table.*--column/],
])("%j as a list gets one notice, except from encode", async (text, notice) => {
  const input = text.repeat(2);
  const notices = (await urikit(["normalize"], { input })).stderr.match(/^urikit: .*/gm);
  expect(notices).toEqual([expect.stringMatching(notice)]);
  expect((await urikit(["encode"], { input })).stderr).toBe("");
});

test.each([
  [["get", "{domain}", "example.com", "localhost:3000"], "\n\n", /--default-scheme/],
  [["to-uri", "bücher.example/a"], "b%C3%BCcher.example/a\n", /--default-scheme/],
  [["normalize", "links.csv"], "links.csv\n", /links.csv is a file.*--file/],
  [
    ["normalize", "--file", "a.txt", "links.csv"],
    "links.csv\nx:a\n",
    /links.csv is a file.*--file/,
  ],
  [["edit", "--remove-param", "utm_*,gclid", "?gclid=1"], "?gclid=1\n", /repeat the option/],
  [["clean", "--remove-param", "a,b", "?a=1"], "?a=1\n", /repeat the option/],
  [["normalize", "-f", "words.txt"], "hello\n", /words.txt: no URL was found/],
])("%j keeps its output, with one notice", async (args, stdout, notice) => {
  const result = await urikit(args, {
    files: { "links.csv": "", "a.txt": "x:a", "words.txt": "hello" },
  });
  expect(result).toMatchObject({ stdout, status: 0 });
  expect(result.stderr.split("\n")).toEqual([expect.stringMatching(notice), ""]);
});

test.each([
  ["postgres://app:#ss@db.example.com/shop", "#", "%23", 'the host is read as "app"'],
  ["postgres://app:?ss@db.example.com/shop", "?", "%3F", 'the host is read as "app"'],
  ["postgres://app:/ss@db.example.com/shop", "/", "%2F", 'the host is read as "app"'],
  ["postgres://app:12#ss@db.example.com/shop", "#", "%23", 'the host is read as "app"'],
  [
    "postgres://app:p@zq.example#x@db.example.com/shop",
    "#",
    "%23",
    "part of it is read as the host",
  ],
])(
  "explain says how %s is really read, and keeps the secret",
  async (text, mark, escaped, reading) => {
    const { stdout, stderr } = await urikit(["explain", text]);
    expect(stdout).toContain("postgres://app:***@db.example.com/shop");
    expect(stdout).toContain(reading);
    expect(stdout).toContain(`write "${mark}" as ${escaped}`);
    expect(stdout + stderr).not.toMatch(/\bss\b|12|zq|domain/);
  },
);

test.each([
  ["file:///c%3A/a%20b", /^Windows path c:\\a b$/m],
  ["file:/a/b", /^file path {4}\/a\/b$/m],
  [
    "data:text/html;base64,PGI+",
    /^media type {3}text\/html\ndata {9}3 bytes, in base64\ntext {9}<b>$/m,
  ],
  ["data:text/html,<b>", /^text {9}<b>$/m],
  ["mailto:a@h?subject=1+1", /^to {11}a@h\nsubject {6}1\+1$/m],
  ["urn:ISBN:1?=a", /^namespace {4}ISBN\nname {9}1\nq-component {2}a$/m],
  ["urn:x", /^warning {6}not a good urn: URI/m],
])("explain says what is inside %s", async (text, facts) => {
  expect((await urikit(["explain", text])).stdout).toMatch(facts);
});

test.runIf(process.platform === "linux")(
  "an argument that is not UTF-8 is a bad line, unlike U+FFFD",
  () => {
    const script = `"${process.execPath}" "${MAIN}" encode "$(printf 'a\\351')" "b\ufffd" 2>&1; echo $?`;
    expect(execFileSync("sh", ["-c", script], { encoding: "utf8" })).toBe(
      "b%EF%BF%BD\nargument:1:2: the argument has bytes that are not UTF-8; percent-encode them\n1\n",
    );
  },
);

test("--unique loses no key as its tables grow", () => {
  const seen = new Seen();
  const keys = Array.from({ length: 60_000 }, (_, index) => `http://h/${index}`);
  expect(keys.filter((key) => !seen.add(key))).toEqual([]);
  expect(keys.filter((key) => seen.add(key))).toEqual([]);
});

test("a placeholder gets no default scheme", async () => {
  expect(await urikit(["clean", "--default-scheme", "https", "N/A", "h"])).toEqual({
    stdout: "https://h/\n",
    stderr: "argument:1:1: this stands for a missing value, and is no host\n",
    status: 1,
  });
});

test("an address and port that is read as a bad scheme gets the notice too", async () => {
  expect((await urikit(["normalize", "1.2.3.4:80"])).stderr).toContain("--default-scheme");
});
