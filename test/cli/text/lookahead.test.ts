import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { urikit } from "../../support/command.js";
import { markdown, pages, tables } from "../generators.js";

const linesOf = (...lines) =>
  fc
    .tuple(
      fc.array(fc.constantFrom(...lines), { minLength: 1, maxLength: 8 }),
      fc.constantFrom("\n", "\r\n", "\r"),
    )
    .map(([some, ending]) => some.join(ending));

const lists = linesOf(
  "HTTP://h/é",
  "# note",
  "",
  "hello",
  "/old https://h/new",
  "x://h:p",
  "a.test/b",
  "url,n",
  "x://h/a # old, b",
  "#EXTM3U",
  '::1 - - [05/Jan/2024:10:00:00 +0000] "GET //é HTTP/1.1" 200 5',
  '::1 - - [05/Jan/2024:10:00:00 +0000] "GET" 400 5 "-" "a, b"',
  'http://h/a,"1',
);
const objects = linesOf(
  '{"u":"HTTP://h/é!"}',
  '{"U":"x://i","n":1}',
  '{"t":"see https:\\/\\/h\\/\\u00e9."}',
  "{}",
  "",
  "[",
);
const prose = linesOf(
  "see https://h/é.",
  "<https://h/?a=1|the page>",
  "<https://h/?a=1|b",
  "c> <https://h/Inc.>",
  "hxxps://a[.]test",
  "Content-Transfer-Encoding: quoted-printable",
  "",
  "https://h/lo=",
  "www.h.test/ng",
);
const feeds = linesOf(
  '<feed xml:base="https://h/a/">',
  "<link>/é&amp;&eacute;</link>",
  "<!-- a --><?pi a?b ?>",
  "<id>https://h/x!</id>",
  "<description><![CDATA[<a href='b'>https://h/c]]]></description>",
  '<e xml:base="b/"><a href="c&#38;"/></e>',
).map((text) => `<?xml version="1.0" encoding="iso-8859-2"?>${text}`);

const calls = fc.oneof(
  fc.tuple(
    fc.oneof(
      lists,
      objects,
      tables.map(({ text }) => text),
    ),
    fc.constantFrom(["normalize"], ["validate"], ["clean", "--table"], ["extract"]),
  ),
  fc.tuple(objects, fc.constant(["normalize", "--column", "u"])),
  fc.tuple(
    fc.oneof(prose, feeds, pages, markdown),
    fc.constantFrom(["extract"], ["extract", "--base", "https://h/d/"]),
  ),
);
const encodings = fc.constantFrom(
  (text) => Buffer.from(text),
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, "latin1"),
  (text) => Buffer.from(text, "utf16le"),
  (text) => gzipSync(text),
  (text) => Buffer.concat([gzipSync(text), Buffer.from("more")]),
  (text) => gzipSync(text).subarray(0, -12),
);

function* splitBytes(bytes, lengths) {
  for (let at = 0, index = 0; at < bytes.length; index++) {
    const length = lengths[index % lengths.length];
    yield bytes.subarray(at, at + length);
    at += length;
  }
}

test("the output, messages and status do not depend on how the input is split into chunks", async () => {
  const lengths = fc.array(fc.integer({ min: 1, max: 24 }), { minLength: 1, maxLength: 4 });
  // The first bytes are buffered to detect the encoding, so only the splits after them matter.
  const paddings = fc.constantFrom("", "\n".repeat(40), `${" ".repeat(4090)}\n`);
  await fc.assert(
    fc.asyncProperty(
      calls,
      encodings,
      lengths,
      paddings,
      async ([text, args], encode, sizes, padding) => {
        const bytes = encode(padding + text);
        const head = bytes.length > 4090 ? 4090 : 0;
        const whole = await urikit([...args, "--verbose"], { input: [bytes] });
        const input = [bytes.subarray(0, head), ...splitBytes(bytes.subarray(head), sizes)];
        expect(await urikit([...args, "--verbose"], { input })).toEqual(whole);
      },
    ),
    { seed: 21, numRuns: 500 },
  );
});

test("the chunks do not matter beyond the sample either, where a reader receives them directly", async () => {
  const padding = "\n".repeat(4200);
  const formats = fc.oneof(
    fc.tuple(pages, fc.constant("html")),
    fc.tuple(feeds, fc.constant("xml")),
    fc.tuple(objects, fc.constant("json")),
    fc.tuple(prose, fc.constant("text")),
    fc.tuple(
      fc.oneof(
        lists,
        tables.map(({ text }) => text),
      ),
      fc.constant("table"),
    ),
  );
  await fc.assert(
    fc.asyncProperty(formats, fc.integer({ min: 1, max: 9 }), async ([text, format], size) => {
      const args = [
        "extract",
        "--from",
        format,
        ...(format === "table" ? ["--delimiter", ","] : []),
      ];
      expect(
        await urikit(args, { input: [padding, ...splitBytes(Buffer.from(text), [size])] }),
      ).toEqual(await urikit(args, { input: padding + text }));
    }),
    { seed: 21, numRuns: 300 },
  );
});

test.each([
  ["of UTF-8 with a stray byte", ["decode"], [Buffer.from("é".repeat(100_000)), Buffer.of(0xe9)]],
  ["of links", ["extract"], [Buffer.from("<https://h/?a|b c> (https://h/d) ".repeat(9000))]],
])("a long line %s is read the same way in chunks of any size", async (_name, args, parts) => {
  const bytes = Buffer.concat(parts);
  const results = await Promise.all(
    [bytes.length, 70_001, 999].map((size) =>
      urikit(args, { input: [...splitBytes(bytes, [size])] }),
    ),
  );
  expect(new Set(results.map((result) => JSON.stringify(result))).size).toBe(1);
});
