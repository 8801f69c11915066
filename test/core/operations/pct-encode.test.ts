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

test("pctEncode never splits a surrogate pair in long text", () => {
  const text = `é${"😀".repeat(5000)}`;
  expect(pctEncode(text)).toBe(encodeURIComponent(text));
});

test.each([" ", "%", "a", "\\", "é"])("the safe option cannot contain %j", (safe) => {
  expect(thrownBy(() => pctEncode("", { safe })).code).toBe("invalid-argument");
});

test("a lone surrogate, a wrong type and a result that is too long are rejected", () => {
  expect(thrownBy(() => pctEncode("é\udc00"))).toMatchObject({ code: "lone-surrogate", offset: 1 });
  expect(thrownBy(() => pctDecode("\udc00")).code).toBe("lone-surrogate");
  expect(() => pctEncode(1)).toThrow(TypeError);
  expect(thrownBy(() => pctEncode("日".repeat(MAX_LENGTH))).code).toBe("too-long");
});

test.each([0, 1, 2, 3])(
  "pctEncode does not split a character between batches of bytes, after %i ASCII bytes",
  (count) => {
    const text = `${"a".repeat(count)}${"😀".repeat(3000)}${"日é".repeat(3000)}`;
    const bytes = Buffer.concat([Buffer.from(text), Buffer.alloc(5000, 0x80), Buffer.from("é")]);
    const encoded = Buffer.from(pctEncode(bytes, { iri: true })).toString();
    expect(encoded).toBe(`${text}${"%80".repeat(5000)}é`);
  },
);
