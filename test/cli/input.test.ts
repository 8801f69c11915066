import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { urikit, urikitProcess } from "../support/command.js";

const CLEAN = "http://h/a\nhttp://h/é€\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const WINDOWS_1252 = Buffer.from("http://h/a\nhttp://h/\xe9\x80\n", "latin1");
const ECHO = ["validate", "--iri"];
const ADVICE =
  "urikit: for an input with no scheme, give --default-scheme https to add one, or --relative to accept it as it is\n";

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
])("%s gives the result of a clean list or table", async (_name, content) => {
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
    stderr: "urikit: a: not UTF-8, so read as Windows-1252; if that is wrong, give --encoding\n",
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

test("characters and CRLF that straddle chunks stay whole", async () => {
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
  [gzipSync(CLEAN).subarray(0, 14), /gzip file is damaged or cut short/],
  [Buffer.from("1f8b0800000000000003ffffffff", "hex"), /gzip file is damaged/],
  [Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), /binary file.*save it/],
])("a binary file is named for what it is (case %#)", async (content, message) => {
  const { stdout, stderr, status } = await urikit(["parse", "--file", "a"], {
    files: { a: content },
  });
  expect([stdout, status]).toEqual(["", 2]);
  expect(stderr).toMatch(message);
});

test("rows of several lines stay whole across chunks, and keep their line numbers", async () => {
  const urls = Array.from({ length: 9000 }, (_, index) => `http://h/${index}`);
  const rows = urls.map((url) => `"one\r\n""two""\r\n\r\nfour",${url}\r\n`);
  const files = { "a.csv": `note,url\r\n${rows.join("")}last,h/a` };
  expect(await urikit([...ECHO, "--file", "a.csv"], { files })).toEqual({
    stdout: `${urls.join("\n")}\n`,
    stderr: `a.csv:36002:6: there is no scheme\n${ADVICE}`,
    status: 1,
  });
});

test.each([[[]], [["--file", "a"]]])(
  "a reader that leaves early ends the run quietly (%j)",
  async (args) => {
    const content = "x:a\n".repeat(2_000_000);
    const readOneChunk = async (stream) => {
      for await (const chunk of stream) return String(chunk).slice(0, 4);
    };
    const result = await urikitProcess(["normalize", ...args], {
      input: content,
      files: { a: content },
      read: readOneChunk,
    });
    expect(result).toEqual({ stdout: "x:a\n", stderr: "", status: 0 });
  },
);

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
  ["a change", "X:b", "x:b\n", ""],
  ["spaces", " x:b\u00a0", "x:b\n", ""],
  ["a blank line", "", "", ""],
  ["a fault", "x://h:p", "", expect.stringMatching(/^stdin:3:7: /)],
  ["a host", "example.com/a", "example.com/a\n", expect.stringContaining("--default-scheme")],
])("normalize notices %s among lines that are normal", async (_name, line, printed, stderr) => {
  const result = await urikit(["normalize"], { input: `x:a\nx:a\n${line}\nx:a\n` });
  expect(result).toMatchObject({ stdout: `x:a\nx:a\n${printed}x:a\n`, stderr });
});

test.each([
  [["--unique"], "x:a\nx:b\nx:a\n", "x:a\nx:b\n"],
  [["--default-scheme", "x"], "x://a\nx://a\nb\n", "x://a\nx://a\nx://b\n"],
  [["--scheme-based"], "x:a\nx:a\nhttp://h\n", "x:a\nx:a\nhttp://h/\n"],
  [["--file", "a"], "word\nword\nx:a\n", "word\nword\nx:a\n"],
])("normalize %j holds after lines that are normal", async (flags, input, stdout) => {
  const result = await urikit(["normalize", ...flags], { input, files: { a: input } });
  expect(result).toEqual({ stdout, stderr: "", status: 0 });
});

const NUMBERED = Array.from({ length: 5000 }, (_, n) => `https://h/${n}`).join("\n");

test.each([["normalize"], ["extract"]])(
  "%s prints all of a gzip stream that text follows",
  async (command) => {
    const files = { a: Buffer.concat([gzipSync(NUMBERED), Buffer.from("and some text\n")]) };
    const { stdout, ...rest } = await urikit([command, "-f", "a"], { files });
    expect({ isWhole: stdout === `${NUMBERED}\n`, ...rest }).toEqual({
      isWhole: true,
      stderr: expect.stringMatching(/^urikit: a: what follows the gzip data is not gzip.*\n$/),
      status: 2,
    });
  },
);

test.each([
  [["normalize"], NUMBERED],
  [["normalize", "--from", "table"], NUMBERED],
  [["extract"], NUMBERED.replaceAll("\n", " ")],
  [["extract", "--from", "markdown"], NUMBERED],
])("%j prints the whole links of a gzip stream that is cut short", async (args, text) => {
  // Stored and not packed, so that it is known where the text breaks off.
  const packed = gzipSync(text, { level: 0 });
  const input = [packed.subarray(0, packed.indexOf("https://h/1234") + "https://h/12".length)];
  const { stdout, stderr, status } = await urikit(args, { input });
  expect(stdout).toBe(NUMBERED.slice(0, NUMBERED.indexOf("https://h/1234")));
  expect([stderr, status]).toEqual([expect.stringContaining("cut short"), 2]);
});

test("gzip may have every optional field and zeros after it, but not a wrong checksum", async () => {
  const packed = gzipSync("x:a\n");
  const fields = Buffer.from("\x02\0abname\0comment\0..", "latin1");
  const dressed = Buffer.concat([
    packed.subarray(0, 10),
    fields,
    packed.subarray(10),
    Buffer.alloc(512),
  ]);
  dressed[3] = 0b11110;
  expect(await urikit(ECHO, { input: [dressed] })).toEqual({
    stdout: "x:a\n",
    stderr: "",
    status: 0,
  });
  packed[packed.length - 8] ^= 1;
  expect(await urikit(ECHO, { input: [packed] })).toMatchObject({ stdout: "x:a\n", status: 2 });
});

test.each([
  ['<meta charset="windows-1251">', "e9", "й"],
  ['<?xml version="1.0" encoding = "ISO-8859-2"?>', "b1", "ą"],
  ['<meta http-equiv=content-type content="text/html; charset=shift_jis">', "93fa967b", "日本"],
])("%s decodes what is not UTF-8, however late", async (declaration, hex, text) => {
  const start = `${declaration}\n<a href="https://h/é"/>\n${"<p>words</p>\n".repeat(30_000)}<a href="https://h/`;
  const files = {
    a: Buffer.concat([Buffer.from(start), Buffer.from(hex, "hex"), Buffer.from('"/>')]),
  };
  expect(await urikit(["extract", "-f", "a"], { files })).toEqual({
    stdout: `https://h/é\nhttps://h/${text}\n`,
    stderr: "",
    status: 0,
  });
});
