import { IRI, URI } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  ["ä", "%C3%A4"],
  ["€", "%E2%82%AC"],
  ["日本", "%E6%97%A5%E6%9C%AC"],
])(
  "a URI escapes %s and an IRI keeps it, whether the input is a string or bytes",
  (text, escaped) => {
    for (const input of [`x:/${text}`, Buffer.from(`x:/${text}`)]) {
      expect([String(new URI(input).path), String(new IRI(input).path)]).toEqual([
        `/${escaped}`,
        `/${text}`,
      ]);
    }
    expect(Buffer.from(new IRI(text).toBytes()).toString()).toBe(text);
  },
);

test("the static pctEncode and pctDecode methods return the same results as Python's xri", () => {
  expect([URI.pctEncode("abc/def"), URI.pctEncode("abc/def", { safe: "/" })]).toEqual([
    "abc%2Fdef",
    "abc/def",
  ]);
  expect(URI.pctEncode("20% of $125 is $25")).toBe("20%25%20of%20%24125%20is%20%2425");
  const [plain, encoded] = ["20% of £125 is £25", "20%25%20of%20%C2%A3125%20is%20%C2%A325"];
  expect([URI.pctEncode(plain), IRI.pctEncode(plain)]).toEqual([
    encoded,
    "20%25%20of%20£125%20is%20£25",
  ]);
  expect(URI.pctDecode(encoded)).toBe(plain);
  expect(IRI.pctDecode(Buffer.from(encoded))).toEqual(new TextEncoder().encode(plain));
  const reserved = "!#$&'()*+,/:;=?@[]";
  expect(URI.pctEncode(reserved, { safe: reserved })).toBe(reserved);
  expect(thrownBy(() => URI.pctEncode("", { safe: "^" })).code).toBe("invalid-argument");
});
