import { isValidURI, MAX_LENGTH, parseIRI, parseURI, tryParseURI } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  "http://999.1.1.1/",
  "http://[V1.a]",
  "http://[2001:db8::]/",
  "http://[1:2:3:4:5:6:7::]",
  "http://[::2:3:4:5:6:1.2.3.4]",
  "http://@:/?#",
  "http://h:99999999999",
  "x:",
  "file:///etc/x",
  "hTTp://exAMPLe.COM/Some/reallY/biZZare/pAth",
])("isValidURI accepts %s", (text) => {
  expect(isValidURI(text)).toBe(true);
});

test.each([
  ["hello", {}, false],
  ["hello", { requireScheme: false }, true],
  [
    "http://localhost:8774/v2/resource",
    { requireScheme: true, requireAuthority: true, requirePath: true },
    true,
  ],
  ["mailto:user@example.com", { requireAuthority: true }, false],
  ["file:///x", { requireAuthority: true }, true],
  ["http://h?/", { requirePath: true }, false],
  ["x:", { requirePath: true }, false],
  ["http://h?", { requireQuery: true }, true],
  ["http://h#?", { requireQuery: true }, false],
  ["http://h#", { requireFragment: true }, true],
  ["http://h", { requireFragment: true }, false],
  ["http://[fe80::1%25eth0]", { zoneId: true }, true],
  ["http://[fe80::1%eth0]", { zoneId: true }, false],
  ["http://[fe80::1%25]", { zoneId: true }, false],
  ["http://[v1.a%25b]", { zoneId: true }, false],
])("isValidURI(%j, %j) returns %s", (text, options, valid) => {
  expect(isValidURI(text, options)).toBe(valid);
});

test("for a wrong type, the parsers throw a TypeError and isValidURI returns false", () => {
  expect(() => parseURI(1)).toThrow(TypeError);
  expect(() => tryParseURI(null)).toThrow(TypeError);
  expect([undefined, null, 1, {}].map((value) => isValidURI(value))).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

test("text is accepted up to MAX_LENGTH, and longer text is rejected", () => {
  const longest = `data:,${"%41a".repeat(MAX_LENGTH / 4).slice(0, MAX_LENGTH - 8)}aa`;
  expect(parseIRI(longest).path).toHaveLength(MAX_LENGTH - 5);
  expect(isValidURI(`${longest}a`)).toBe(false);
  expect(tryParseURI(`${longest}a`)).toBeNull();
  expect(thrownBy(() => parseURI(`${longest}a`)).code).toBe("too-long");
});
