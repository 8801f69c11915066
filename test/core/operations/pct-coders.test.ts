import { MAX_LENGTH, pctDecode, pctEncode } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  ["size=9&up", {}, "size%3D9%26up"],
  ["!'()*~%41", {}, "%21%27%28%29%2A~%2541"],
  ["a/b?c", { safe: "/" }, "a/b%3Fc"],
  ["é😀", {}, "%C3%A9%F0%9F%98%80"],
  ["é\u202e\ue000\u0085", { iri: true }, "é%E2%80%AE%EE%80%80%C2%85"],
])("%j with %j is encoded as %s", (text, options, encoded) => {
  expect(pctEncode(text, options)).toBe(encoded);
  expect(pctDecode(encoded)).toBe(text);
});

test("a long run of astral characters is never cut inside a pair", () => {
  const text = `é${"😀".repeat(5000)}`;
  expect(pctEncode(text)).toBe(encodeURIComponent(text));
});

test.each([" ", "%", "a", "\\", "é"])("safe cannot hold %j", (safe) => {
  expect(thrownBy(() => pctEncode("", { safe })).code).toBe("invalid-argument");
});

test.each([
  ["100%", 3],
  ["a%4", 1],
  ["%41%FF", 3],
  ["%C0%AF", 0],
  ["%ED%A0%80", 0],
  ["%E2%82", 0],
])("%s is refused at %i unless decoding is lenient", (text, offset) => {
  expect(thrownBy(() => pctDecode(text))).toMatchObject({
    code: "invalid-escape",
    offset,
    component: null,
  });
  expect(pctDecode(text, { lenient: true })).toBe(text.replace("%41", "A"));
});

test("bytes give bytes, with no regard to UTF-8", () => {
  expect(pctEncode(Uint8Array.of(255, 37, 97))).toEqual(new TextEncoder().encode("%FF%25a"));
  expect(pctDecode(Buffer.from("%ff+"))).toEqual(Uint8Array.of(255, 43));
  expect(pctDecode(Buffer.from("%f"), { lenient: true })).toEqual(Uint8Array.of(37, 102));
  expect(thrownBy(() => pctDecode(Buffer.from("a%f"))).offset).toBe(1);
});

test("a lone surrogate, a wrong type and a result that is too long are refused", () => {
  expect(thrownBy(() => pctEncode("é\udc00"))).toMatchObject({ code: "lone-surrogate", offset: 1 });
  expect(thrownBy(() => pctDecode("\udc00")).code).toBe("lone-surrogate");
  expect(() => pctEncode(1)).toThrow(TypeError);
  expect(thrownBy(() => pctEncode("日".repeat(MAX_LENGTH))).code).toBe("too-long");
});

test.each([0, 1, 2, 3])("bytes of many batches are read whole, after %i of ASCII", (count) => {
  const text = `${"a".repeat(count)}${"😀".repeat(3000)}${"日é".repeat(3000)}`;
  const bytes = Buffer.concat([Buffer.from(text), Buffer.alloc(5000, 0x80), Buffer.from("é")]);
  const encoded = Buffer.from(pctEncode(bytes, { iri: true })).toString();
  expect(encoded).toBe(`${text}${"%80".repeat(5000)}é`);
});
