import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";

const bytesOf = (before, hex, after) =>
  Buffer.concat([Buffer.from(before), Buffer.from(hex, "hex"), Buffer.from(after)]);
const oneByOne = (bytes) => Array.from(bytes, (byte) => Buffer.of(byte));
const printed = (text) => ({ stdout: `https://h/${text}\n`, stderr: "", status: 0 });

/** A label, some bytes in that encoding, and their text according to the Encoding Standard. */
const SAMPLES = [
  ["euc-kr", "8c63b0a1", "똠가"],
  ["ks_c_5601-1987", "8c63", "똠"],
  ["big5", "87408862", "䏰\u00ca\u0304"],
  ["gbk", "a2e381308130d6d0", "€%C2%80中"],
  ["gb18030", "95328236", "𠀀"],
  ["shift_jis", "955c8740", "表①"],
  ["euc-jp", "c6fc8fb0a1", "日丂"],
  ["iso-2022-jp", "1b2442467c4b5c1b2842", "日本"],
  ["koi8-u", "ae", "ў"],
  ["iso-8859-16", "ba", "ș"],
  ["Latin1", "80e9", "€é"],
];

test.each(SAMPLES)("--encoding %s decodes %s as %s in any chunks", async (label, hex, text) => {
  const bytes = bytesOf("https://h/", hex, "\n");
  for (const input of [[bytes], oneByOne(bytes)]) {
    const result = await urikit(["get", "{url}", "--encoding", label], { input });
    expect(result).toEqual(printed(text));
  }
});

test.each(SAMPLES)("a document that declares %s has %s decoded as %s", async (label, hex, text) => {
  const documents = {
    html: bytesOf(`<meta charset=${label}>\n<a href="https://h/`, hex, '">'),
    xml: bytesOf(`<?xml version="1.0" encoding="${label}"?>\n<loc>https://h/`, hex, "</loc>"),
    css: bytesOf(`@charset "${label}";\na{b:url("https://h/`, hex, '")}'),
  };
  for (const [format, bytes] of Object.entries(documents)) {
    for (const input of [[bytes], oneByOne(bytes)])
      expect(await urikit(["extract", "--from", format], { input })).toEqual(printed(text));
  }
});

test.each([
  ["euc-kr", "8c63", "똠"],
  ["gb18030", "95328236", "𠀀"],
  ["euc-jp", "8fb0a1", "丂"],
])("a long line in %s survives the reuse of a file's buffer", async (label, hex, text) => {
  const count = 60_001;
  const files = {
    list: bytesOf("https://h/a", hex.repeat(count), "\n"),
    page: bytesOf(`<meta charset=${label}><a href="https://h/a`, hex.repeat(count), '">'),
  };
  const expected = printed(`a${text.repeat(count)}`);
  const args = ["get", "{url}", "--encoding", label, "-f", "list"];
  expect(await urikit(args, { files })).toEqual(expected);
  expect(await urikit(["extract", "-f", "page"], { files })).toEqual(expected);
});

test("a character that is truncated by the end of the input is not dropped silently", async () => {
  const input = [bytesOf("https://h/", "b0a1b0", "")];
  expect(await urikit(["get", "{url}", "--encoding", "euc-kr"], { input })).toEqual({
    stdout: "",
    stderr: "stdin:1:12: the line is not valid euc-kr\n",
    status: 1,
  });
  const page = [bytesOf("<meta charset=euc-kr><p>https://h/", "b0a1b0", "")];
  expect((await urikit(["extract"], { input: page })).stdout).not.toBe("https://h/가\n");
});

test.each(["iso-2022-jp", "euc-kr", "unicode"])(
  "a page that declares %s but was saved as UTF-8 is read as UTF-8",
  async (label) => {
    const input = `<meta charset=${label}><a href="https://h/日本">`;
    expect(await urikit(["extract"], { input })).toEqual(printed("日本"));
  },
);

test.each(["iso-2022-kr", "replacement", "ebcdic"])("--encoding %s is rejected", async (label) => {
  expect(await urikit(["parse", "--encoding", label])).toMatchObject({ stdout: "", status: 2 });
});
