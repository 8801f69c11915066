import { pctDecode, pctEncode } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  ["100%", 3],
  ["a%4", 1],
  ["%41%FF", 3],
  ["%C0%AF", 0],
  ["%ED%A0%80", 0],
  ["%E2%82", 0],
])("pctDecode rejects %s at offset %i, unless it is lenient", (text, offset) => {
  expect(thrownBy(() => pctDecode(text))).toMatchObject({
    code: "invalid-escape",
    offset,
    component: null,
  });
  expect(pctDecode(text, { lenient: true })).toBe(text.replace("%41", "A"));
});

test("pctEncode and pctDecode return bytes for bytes, which do not have to be UTF-8", () => {
  expect(pctEncode(Uint8Array.of(255, 37, 97))).toEqual(new TextEncoder().encode("%FF%25a"));
  expect(pctDecode(Buffer.from("%ff+"))).toEqual(Uint8Array.of(255, 43));
  expect(pctDecode(Buffer.from("%f"), { lenient: true })).toEqual(Uint8Array.of(37, 102));
  expect(thrownBy(() => pctDecode(Buffer.from("a%f"))).offset).toBe(1);
});
