import {
  isValidIRI,
  isValidURI,
  MAX_LENGTH,
  parseIRI,
  parseURI,
  tryParseURI,
  URISyntaxError,
} from "urikit";
import { match } from "urikit/grammar";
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
])("%s is a URI", (text) => {
  expect(isValidURI(text)).toBe(true);
});

test.each([
  [
    "http://h/a b",
    "invalid-character",
    "path",
    10,
    /^a space is not allowed in the path \(offset 10\); write it as %20$/,
  ],
  ["http://h/100%", "invalid-escape", "path", 12, /"%" is not allowed in the path.*%25/],
  ["http://h/?%4g", "invalid-escape", "query", 10, /%25/],
  ["http://h/#a#b", "invalid-character", "fragment", 11, /"#".*%23/],
  ["https://example.com/menü", "invalid-character", "path", 23, /"ü".*%C3%BC/],
  ["http://h/😀", "invalid-character", "path", 9, /%F0%9F%98%80/],
  ["http://h/\n", "invalid-character", "path", 9, /U\+000A.*%0A/],
  ["http://h/\ud800", "lone-surrogate", "path", 9, /U\+D800.*surrogate/],
  ["1a:b", "invalid-scheme", "scheme", 0, /"1"/],
  ["ht tp://h", "invalid-scheme", "scheme", 2, /a space/],
  [":a", "invalid-character", "path", 0, /%3A/],
  ["http://a@b@c/", "invalid-character", "userinfo", 8, /%40/],
  ["http://a b/", "invalid-character", "host", 8, /a space/],
  ["http://h:8x/", "invalid-port", "port", 10, /"x"/],
  ["http://::1/", "invalid-port", "port", 8, /brackets/],
  ["https://u:pa/ss@h", "invalid-port", "port", 10, /^the port is not a number.*%2F/],
  ["http://[::1/", "invalid-host", "host", 7, /IP literal/],
  ["http://[::1]x/", "invalid-host", "host", 12, /"x"/],
  ["http://[::g]/", "invalid-host", "host", 10, /"g"/],
  ["http://[::ffff:192.0.2.07]/", "invalid-host", "host", 7, /IP literal/],
  ["http://[1:2:3:4::5:6:7:8]/", "invalid-host", "host", 7, /IP literal/],
  ["http://[fe80::1%25eth0]/", "invalid-host", "host", 15, /zoneId/],
])("%j is refused with its position and a remedy", (text, code, component, offset, message) => {
  const error = thrownBy(() => parseURI(text));
  expect(error).toBeInstanceOf(URISyntaxError);
  expect(error).toBeInstanceOf(URIError);
  expect(error).toMatchObject({ name: "URISyntaxError", code, component, offset });
  expect(error.message).toMatch(message);
  expect(isValidURI(text, { requireScheme: false })).toBe(false);
  expect(tryParseURI(text)).toBeNull();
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
])("%s with %j is valid: %s", (text, options, valid) => {
  expect(isValidURI(text, options)).toBe(valid);
});

test("the scanner and the grammar put every code point in the same class", () => {
  const codes = Array.from({ length: 0x10000 }, (_, code) => code);
  for (let plane = 1; plane <= 16; plane++) {
    codes.push(...[0, 0xfff, 0x1000, 0xfffd, 0xfffe, 0xffff].map((low) => plane * 0x10000 + low));
  }
  const texts = codes.flatMap((code) =>
    ["x://h/", "x:?"].map((start) => start + String.fromCodePoint(code)),
  );
  expect(texts.filter((text) => isValidIRI(text) !== (match(text, "IRI") !== null))).toEqual([]);
});

test("the scanner and the grammar agree on every shape of IPv6 address", () => {
  const groups = (count) => Array(count).fill("a1").join(":");
  const hosts = Array.from({ length: 100 }, (_, index) => [
    groups(index % 10),
    groups(Math.floor(index / 10)),
  ])
    .flatMap(([head, tail]) => ["::", ":", ":::"].map((between) => head + between + tail))
    .flatMap((address) =>
      ["", ":1.2.3.4", "1.2.3.4", ":", "::"].map((end) => `[${address}${end}]`),
    );
  expect(hosts.filter((host) => isValidURI(`x://${host}`))).toEqual(
    hosts.filter((host) => match(host, "IP_literal")),
  );
});

test("a wrong type is a TypeError, except to a predicate", () => {
  expect(() => parseURI(1)).toThrow(TypeError);
  expect(() => tryParseURI(null)).toThrow(TypeError);
  expect([undefined, null, 1, {}].map((value) => isValidURI(value))).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

test("text is read up to MAX_LENGTH, and refused past it", () => {
  const longest = `data:,${"%41a".repeat(MAX_LENGTH / 4).slice(0, MAX_LENGTH - 8)}aa`;
  expect(parseIRI(longest).path).toHaveLength(MAX_LENGTH - 5);
  expect(isValidURI(`${longest}a`)).toBe(false);
  expect(tryParseURI(`${longest}a`)).toBeNull();
  expect(thrownBy(() => parseURI(`${longest}a`)).code).toBe("too-long");
});

test.each([
  ["escapes", "%41"],
  ["dots", "a."],
  ["astral characters", "\u{10300}"],
])("a run that stops after too many %s goes on in every component", (_name, unit) => {
  const many = unit.repeat(10_000);
  const text = `x://${many}@${many}/${many}?${many}#${many}`;
  expect(parseIRI(text)).toMatchObject({ userinfo: many, host: many, query: many, fragment: many });
  for (const end of ["#", "^", "\ue000"]) expect(isValidIRI(text + end)).toBe(false);
});
