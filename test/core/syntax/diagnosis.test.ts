import {
  compose,
  isValidURI,
  parseURI,
  relativize,
  resolve,
  tryParseURI,
  URI,
  URISyntaxError,
  Validator,
} from "urikit";
import { parse } from "urikit/grammar";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  ["#", "%23"],
  ["?", "%3F"],
  ["/", "%2F"],
])("the error for a password that contains %s suggests writing %s", (mark, escaped) => {
  const { message } = thrownBy(() => parseURI(`postgres://app:pa${mark}ss@h/`));
  expect(message).toContain(`write "${mark}" as ${escaped}`);
  expect(parseURI(`postgres://app:pa${escaped}ss@h/`).host).toBe("h");
});

test("an error suggests zoneId or iriReference only if that would work for the call", () => {
  const zoned = "http://[fe80::1%25e]/a";
  const messageOf = (action) => thrownBy(action).message;
  expect(messageOf(() => resolve(zoned, "b"))).toMatch(/with zoneId$/);
  expect(messageOf(() => parseURI("b").relativeTo(zoned))).toMatch(/with zoneId$/);
  expect(String(parseURI("/b").relativeTo(zoned, { zoneId: true }))).toBe("b");
  expect(messageOf(() => new Validator().validate(zoned))).toMatch(/remove the zone$/);
  expect(messageOf(() => parse(zoned))).toMatch(/remove the zone$/);
  expect(messageOf(() => new URI("//[fe80::1%e]"))).toMatch(/like \[fe80::1%25eth0\]$/);
  expect(messageOf(() => compose({ host: "[fe80::1%e]" }))).not.toContain("zoneId");
  expect(messageOf(() => resolve("http://h", "//a b"))).not.toContain("iriReference");
  expect(messageOf(() => relativize("http://h", "a b"))).toMatch(/iriReference\(target\)$/);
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
])(
  "the error for %j has the code %s, and describes the position and the cause",
  (text, code, component, offset, message) => {
    const error = thrownBy(() => parseURI(text));
    expect(error).toBeInstanceOf(URISyntaxError);
    expect(error).toBeInstanceOf(URIError);
    expect(error).toMatchObject({ name: "URISyntaxError", code, component, offset });
    expect(error.message).toMatch(message);
    expect(isValidURI(text, { requireScheme: false })).toBe(false);
    expect(tryParseURI(text)).toBeNull();
  },
);
