import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";

const CLEAN = "http://h/a\nhttp://h/é€\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const WINDOWS_1252 = Buffer.from("http://h/a\nhttp://h/\xe9\x80\n", "latin1");
const ECHO = ["validate", "--iri"];
const ADVICE =
  "urikit: for an input with no scheme, use --default-scheme https to add one, or --relative to accept it as it is\n";

test.concurrent.each([
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["UTF-16", utf16(`\ufeff${CLEAN}`)],
  ["big-endian UTF-16", utf16(`\ufeff${CLEAN}`).swap16()],
  ["UTF-16 with no mark", utf16(CLEAN)],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["blank lines and spaces", `\n \n${CLEAN.replaceAll("\n", " \t\n\n\u00a0")}`],
  ["no final newline", CLEAN.trim()],
  ["gzip", gzipSync(CLEAN)],
  ["gzip of several members", Buffer.concat(CLEAN.split(/(?<=\n)/).map((line) => gzipSync(line)))],
])("%s is read like a plain list or table", async (_name, content) => {
  const result = await urikit([...ECHO, "--file", "a.txt", "--file", "a.csv", "--file", "-"], {
    files: { "a.txt": content, "a.csv": content },
    input: [content],
  });
  expect(result).toEqual({ stdout: CLEAN.repeat(3), stderr: "", status: 0 });
});

test("Windows-1252 is read with one notice, without harm to UTF-8 lines", async () => {
  const padding = "x:a\n".repeat(50_000);
  const files = {
    a: Buffer.concat([
      Buffer.from(CLEAN + padding),
      WINDOWS_1252,
      Buffer.from(CLEAN),
      WINDOWS_1252,
    ]),
  };
  expect(await urikit([...ECHO, "--file", "a"], { files })).toEqual({
    stdout: CLEAN + padding + CLEAN.repeat(3),
    stderr: "urikit: a: not UTF-8, so read as Windows-1252; if that is wrong, use --encoding\n",
    status: 0,
  });
});

test.each([
  ["windows-1251", "http://h/a\nhttp://h/йЂ\n", "", 0],
  ["windows-1252", CLEAN, "", 0],
  ["utf-8", "http://h/a\n", "stdin:2:10: the line is not valid utf-8\n", 1],
])("--encoding %s overrides the guess", async (encoding, stdout, stderr, status) => {
  expect(await urikit([...ECHO, "--encoding", encoding], { input: [WINDOWS_1252] })).toEqual({
    stdout,
    stderr,
    status,
  });
});

test("characters and CRLF that span two chunks are not split", async () => {
  const lines = [`x:${"a".repeat(65533)}`, `x:${"€".repeat(100_000)}`];
  const { stdout, stderr } = await urikit([...ECHO, "--file", "a"], {
    files: { a: `${lines.join("\r\n")}\r\nbad` },
  });
  expect([stdout, stderr]).toEqual([
    `${lines.join("\n")}\n`,
    `a:3:1: there is no scheme\n${ADVICE}`,
  ]);
});

test.each([
  [Buffer.from("PK\x03\x04\x14\0\0\0"), /workbook.*save the sheet as CSV/],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), /Excel workbook/],
  [gzipSync(gzipSync(CLEAN)), /gzip file inside another; unpack/],
  [gzipSync(CLEAN).subarray(0, 14), /gzip file is damaged or truncated/],
  [Buffer.from("1f8b0800000000000003ffffffff", "hex"), /gzip file is damaged/],
  [Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), /binary file.*save it/],
])("the message for a binary file names its format (case %#)", async (content, message) => {
  const { stdout, stderr, status } = await urikit(["parse", "--file", "a"], {
    files: { a: content },
  });
  expect([stdout, status]).toEqual(["", 2]);
  expect(stderr).toMatch(message);
});

// Random enough that gzip takes several chunks too. Some lines are longer than a chunk.
const LARGE = Array.from({ length: 30_000 }, (_, n) => {
  const name = Math.imul(n, 2654435761) >>> 0;
  return `x:${n > 20_000 ? "é" : ""}${`${name.toString(36)}/${name}`.repeat(n % 9000 ? 1 : 12_000)}\n`;
}).join("");

test.concurrent.each([
  ["UTF-8", LARGE],
  ["CR", LARGE.replaceAll("\n", "\r")],
  ["UTF-16", utf16(`\ufeff${LARGE}`)],
  ["gzip", gzipSync(LARGE)],
])("a file of many chunks in %s loses nothing", async (_name, content) => {
  const { stdout, ...rest } = await urikit([...ECHO, "--file", "a"], { files: { a: content } });
  expect({ isWhole: stdout === LARGE, ...rest }).toEqual({ isWhole: true, stderr: "", status: 0 });
});

test.each([
  ['<meta charset="windows-1251">', "e9", "й"],
  ['<?xml version="1.0" encoding = "ISO-8859-2"?>', "b1", "ą"],
  ['<meta http-equiv=content-type content="text/html; charset=shift_jis">', "93fa967b", "日本"],
])(
  "%s applies to bytes that are not UTF-8, however late they appear",
  async (declaration, hex, text) => {
    const start = `${declaration}\n<a href="https://h/é"/>\n${"<p>words</p>\n".repeat(30_000)}<a href="https://h/`;
    const files = {
      a: Buffer.concat([Buffer.from(start), Buffer.from(hex, "hex"), Buffer.from('"/>')]),
    };
    expect(await urikit(["extract", "-f", "a"], { files })).toEqual({
      stdout: `https://h/é\nhttps://h/${text}\n`,
      stderr: "",
      status: 0,
    });
  },
);
