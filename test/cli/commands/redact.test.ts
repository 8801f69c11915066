import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants, gzipSync } from "node:zlib";
import fc from "fast-check";
import { redactText } from "urikit/web";
import { expect, test, vi } from "vitest";
import { collector, MAIN, urikit } from "../../support/command.js";

const LINE = "cannot reach postgres://app:p#ss@db/s?access_token=abc&n=1 (timeout)";
const MASKED = "cannot reach postgres://***@db/s?access_token=***&n=1 (timeout)";

const latin1 = (text) => Buffer.from(text, "latin1");
const utf8 = (text) => Buffer.from(text);
const utf16le = (text) => Buffer.from(text, "utf16le");
const utf16be = (text) => utf16le(text).swap16();
const utf32le = (text) => latin1(text.replace(/./gs, "$&\0\0\0"));
const oneByOne = (bytes) => Array.from(bytes, (byte) => Buffer.of(byte));

/** Runs `redact` on some chunks, and returns the output as bytes. */
async function redact(input, ...flags) {
  const stdout = collector();
  const { stderr, status } = await urikit(["redact", ...flags], { input, stdout });
  return { bytes: Buffer.concat(stdout.chunks), stderr, status };
}

async function expectInAnyChunks(input, bytes, ...flags) {
  for (const chunks of [[input], oneByOne(input)])
    expect(await redact(chunks, ...flags)).toEqual({ bytes, stderr: "", status: 0 });
}

test("arguments come first, then each file, whether or not it is gzipped", async () => {
  const files = { a: `${LINE}\n`, "b.gz": gzipSync("sig=1") };
  const args = ["redact", "-f", "a", "--file", "-", "-f", "b.gz", " x://u@h\t", ""];
  expect(await urikit(args, { files, input: "pwd=2\r\n" })).toEqual({
    stdout: ` x://***@h\t\n\n${MASKED}\npwd=***\r\nsig=***`,
    stderr: "",
    status: 0,
  });
});

test.each([
  [[], "x://***@h/?token=***&Key=2&code=3&x_id=4"],
  [["--keep-username"], "x://u:***@h/?token=***&Key=2&code=3&x_id=4"],
  [["--also-mask-param", "key"], "x://***@h/?token=***&Key=***&code=3&x_id=4"],
  [
    ["--also-mask-param", "key, code", "--also-mask-param", "*_id"],
    "x://***@h/?token=***&Key=***&code=***&x_id=***",
  ],
])("with %j, the result is %s", async (flags, masked) => {
  const url = "x://u:p@h/?token=1&Key=2&code=3&x_id=4";
  expect((await urikit(["redact", ...flags, url])).stdout).toBe(`${masked}\n`);
});

test("an empty key, as from an unset shell variable, is a usage error", async () => {
  expect(await urikit(["redact", "--also-mask-param", "", "a"])).toMatchObject({ status: 2 });
});

test.each([
  ["nothing", ""],
  ["blank lines and mixed line endings", "\n\n a \r\n\rb\n\r"],
  ["colour codes and controls", "\x1b[31mred\x1b[0m\x07\b\n"],
  ["a table with a comment", "# links\nurl,n\nHTTP://h/a b,1"],
  ["invalid UTF-8", "caf\xe9 \xc3 \xed\xb2\x80 \xc0\xaf \xf4\x90\x80\x80 \xef\xbf\xbd\n\xe2\x82"],
  ["names separated by NUL", "./a.txt\0./b=c\0x\0y\0/z\0A=\0B=1\0"],
  ["the first byte of gzip", "\x1f"],
  [
    "UTF-16 without a URL inside a log",
    `log\n${utf16le("Ubuntu 10:20\r\n").toString("latin1")}more\n`,
  ],
])("input with %s is copied byte for byte", async (_name, text) => {
  await expectInAnyChunks(latin1(text), latin1(text));
  await expectInAnyChunks(latin1(`${LINE}\n${text}`), latin1(`${MASKED}\n${text}`));
});

test.each([
  ["a byte-order mark", "\xef\xbb\xbfsig=1\n", "\xef\xbb\xbfsig=***\n"],
  ["Latin-1 in and around a secret", "\xe9 x://u:\xa0\x85\xff@h/\xe9", "\xe9 x://***@h/\xe9"],
  ["UTF-8 that contains the byte A0", "\xff pwd=\xc3\xa0b \xc3\xa0", "\xff pwd=*** \xc3\xa0"],
  ["an emoji beside an invalid byte", "\xf0\x9f\x92\x80\x80 sig=1", "\xf0\x9f\x92\x80\x80 sig=***"],
  ["an invalid byte in a key", "?\xe9%41_token=1", "?\xe9%41_token=***"],
  ["NUL between variables", "A=1\0DB_PASSWORD=2\0B=3\0", "A=1\0DB_PASSWORD=***\0B=3\0"],
])("a secret is masked in input with %s", async (_name, text, masked) => {
  await expectInAnyChunks(latin1(text), latin1(masked));
});

test("a non-ASCII key is found on a line that also has an invalid byte", async () => {
  const line = (value) => Buffer.concat([Buffer.of(0xff), utf8(` ?密码=${value}`)]);
  await expectInAnyChunks(line("1"), line("***"), "--also-mask-param", "密码");
});

test.each([
  ["little-endian with a mark", utf16le, "\ufeff"],
  ["big-endian with a mark", utf16be, "\ufeff"],
  ["little-endian without a mark", utf16le, ""],
  ["big-endian without a mark", utf16be, ""],
])("UTF-16, %s, is masked and stays UTF-16", async (_name, encode, mark) => {
  // In UTF-16, 上 contains the byte of LF, and • those of a quote and a space.
  const text = (line, value) => `${mark}${line}\r\n😀\ud800 a = b pwd=${value}\r\n`;
  const [input, masked] = [encode(text(LINE, "a上•b")), encode(text(MASKED, "***"))];
  await expectInAnyChunks(input, masked);
  expect((await redact([gzipSync(input)])).bytes).toEqual(masked);
});

test("--also-mask-param applies to UTF-16", async () => {
  const text = (value) => utf16le(`\ufeff/?a=${value} b = c 日本\r\n`);
  await expectInAnyChunks(text("1"), text("***"), "--also-mask-param", "*");
});

test.each(["", "x"])("UTF-8 that is appended to UTF-16 is masked too (padding %j)", async (pad) => {
  const file = (line, value) =>
    Buffer.concat([utf16le(`\ufeff${line}\r\n`), utf8(`${pad}${line}\nsig=${value}`)]);
  await expectInAnyChunks(file(LINE, "12345"), file(MASKED, "***"));
});

const WIDE_LINES = [
  "x://u:Zq上7@h",
  "sig=Zq7",
  "pwd=上Zq7",
  "x:\\/\\/Zq7@h",
  "sig%3DZq7",
  "sig\\u003dZq7",
];

test.each([
  ["UTF-16LE after UTF-8", utf8("a\r\nsig=1\rb"), utf16le, utf8("a\r\nsig=***\r"), 3],
  ["UTF-16BE after UTF-8", utf8("a\n"), (text) => utf16be(`\ufeff${text}`), utf8("a\n"), 2],
  ["UTF-32 after UTF-8", utf8("a\n"), utf32le, utf8("a\n"), 2],
  ["UTF-32 after UTF-16", utf16le("\ufeffa\n"), utf32le, utf16le("\ufeffa\n"), 2],
  ["misaligned UTF-16", latin1("\xff\xfea\0\n\0odd"), utf16le, utf16le("\ufeffa\n"), 2],
  ["UTF-16BE after UTF-16LE", utf16le("\ufeffa\n"), utf16be, utf16le("\ufeffa\n"), 2],
])("%s stops the output before its secret", async (_name, start, encode, bytes, line) => {
  for (const text of WIDE_LINES) {
    const input = Buffer.concat([start, encode(`${text}\r\n`)]);
    for (const chunks of [[input], oneByOne(input)]) {
      expect(await redact(chunks)).toEqual({
        bytes,
        stderr: expect.stringContaining(`stdin: line ${line} contains UTF-16 or UTF-32`),
        status: 2,
      });
    }
  }
});

test.each([
  ["28b52ffd00", "Zstandard"],
  ["425a6839314159265359", "bzip2"],
  ["504b0304", "ZIP"],
  ["fffe000061000000", "UTF-32"],
])("input that starts with %s is rejected as %s", async (hex, name) => {
  expect(await redact([Buffer.from(hex, "hex")])).toEqual({
    bytes: utf8(""),
    stderr: expect.stringContaining(name),
    status: 2,
  });
});

test("the last line of a truncated gzip file is left out, since it may be half a URL", async () => {
  const input = gzipSync(`${LINE}\nx://app:secret`, { finishFlush: constants.Z_FULL_FLUSH });
  expect(await redact([input])).toEqual({
    bytes: utf8(`${MASKED}\n`),
    stderr: expect.stringContaining("damaged"),
    status: 2,
  });
});

test("a missing file and data after gzip are reported, and later files are still read", async () => {
  const files = { a: Buffer.concat([gzipSync("sig=1\n"), utf8("sig=2")]), b: "sig=3" };
  expect(await urikit(["redact", "-f", "none", "-f", "a", "-f", "b"], { files })).toEqual({
    stdout: "sig=***\nsig=***",
    stderr: expect.stringMatching(/^urikit: none: .*\nurikit: a: the data after the gzip.*\n$/),
    status: 2,
  });
});

test.each([
  ["UTF-8", utf8],
  ["UTF-16", utf16le],
])("each line of %s is written as soon as it ends", async (_name, encode) => {
  const stdout = collector();
  async function* input() {
    for (const line of ["\n", "10%\r", "sig=1\r", "\n", "done\n"]) {
      const before = stdout.text;
      yield encode(line);
      await vi.waitUntil(() => stdout.text !== before, { timeout: 60_000, interval: 1 });
    }
  }
  await urikit(["redact"], { input: input(), stdout });
  expect(Buffer.concat(stdout.chunks)).toEqual(encode("\n10%\rsig=***\r\ndone\n"));
});

test("a closed output pipe ends the command quietly, although its input stays open", async () => {
  const child = spawn(process.execPath, [MAIN, "redact"]);
  let stderr = "";
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  child.stdout.destroy();
  await once(child.stdout, "close");
  child.stdin.write(`${LINE}\n`);
  const [status] = await once(child, "close");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});

test("the output is redactText of each line, wherever the chunks are split", async () => {
  const piece = fc.constantFrom(
    ...[LINE, "sig=", "x://u:", "@h", "é", "日本", "😀", "a", " ", '"', "\\", "\\n", "%40", "&"],
    ...["\x1b[1m", "\x1b[", "\n", "\r", "\r\n"],
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece), fc.integer({ min: 1, max: 99 }), async (pieces, size) => {
      const text = pieces.join("");
      const bytes = utf8(text);
      const chunks = [];
      for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size));
      const expected = text.replace(/[^\r\n]+/g, (line) => redactText(line));
      expect(String((await redact(chunks)).bytes)).toBe(expected);
    }),
    { seed: 25, numRuns: 300 },
  );
});

test("any bytes around a secret are copied exactly", async () => {
  const junk = fc.uint8Array({ min: 0x80, maxLength: 40 });
  await fc.assert(
    fc.asyncProperty(junk, junk, async (before, after) => {
      const line = (value) => Buffer.concat([utf8("a"), before, utf8(` sig=${value} `), after]);
      expect((await redact([line("1")])).bytes).toEqual(line("***"));
    }),
    { seed: 25, numRuns: 300 },
  );
});
