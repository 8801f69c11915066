import { toASCII, toUnicode } from "urikit/idna";
import { expect, test } from "vitest";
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
])("%j is refused", (host) => {
  expect([toASCII, toUnicode].map((convert) => thrownBy(() => convert(host)).code)).toEqual([
    "invalid-idna",
    "invalid-idna",
  ]);
});

test("a host is converted up to 1,024 units, and refused past that", () => {
  expect(toASCII("A".repeat(1024))).toBe("a".repeat(1024));
  expect(thrownBy(() => toASCII("a".repeat(1025))).code).toBe("too-long");
});
