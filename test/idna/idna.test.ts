import fc from "fast-check";
import { toASCII, toUnicode } from "urikit/idna";
import { expect, test } from "vitest";
import { joined, oneOf } from "../support/arbitraries.js";
import { thrownBy } from "../support/outcomes.js";

test.each([
  ["Maß.example", "xn--ma-hia.example", "maß.example"],
  ["b%C3%BCcher。example", "xn--bcher-kva.example", "bücher.example"],
  ...["r3---sn.example", "_dmarc.example", "example.com.", "[::1]", ""].map((host) => [
    host,
    host,
    host,
  ]),
])("%j is %j in ASCII and %j in Unicode", (host, ascii, unicode) => {
  expect([toASCII(host), toUnicode(host), toUnicode(ascii)]).toEqual([ascii, unicode, unicode]);
});

test.each([
  "a／b",
  "a＠b",
  "a：80",
  "a？b",
  "a＃b",
  "℀.com",
  "％41",
  "a%2Fb",
  "a b",
  "xn--a",
  "a\u200db",
  "àא",
  "\u00ad",
])("the host %j is rejected", (host) => {
  expect([toASCII, toUnicode].map((convert) => thrownBy(() => convert(host)).code)).toEqual([
    "invalid-idna",
    "invalid-idna",
  ]);
});

test("a host of 1,024 code units is converted, and a longer one is rejected", () => {
  expect(toASCII("A".repeat(1024))).toBe("a".repeat(1024));
  expect(thrownBy(() => toASCII("a".repeat(1025))).code).toBe("too-long");
});

test("the fast path for ASCII names returns the same results as the general path", () => {
  const property = fc.property(joined(oneOf("a Z 0 _ - -- . xn"), 8), (rest) => {
    fc.pre(!rest.includes("xn--"));
    // An escape changes no result, but forces the general path.
    for (const convert of [toASCII, toUnicode]) {
      expect(convert(`A${rest}`)).toBe(convert(`%41${rest}`));
    }
  });
  fc.assert(property, { seed: 3986, numRuns: 1000 });
});
