import {
  compose,
  IRI,
  iriReference,
  parseURI,
  relativize,
  resolve,
  URI,
  uriReference,
  Validator,
} from "urikit";
import { parse } from "urikit/grammar";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  "#ss",
  "?ss",
  "/ss",
  "12#ss",
  "12?ss",
  "p@ss#x",
  "p@ss?x",
  "p@/x",
  "p@s:s/x",
  "a/b?c#d",
  "#a@b",
  "",
])("the password %j is masked whole", (password) => {
  const reference = uriReference(`postgres://app:${password}@db.example.com/shop`);
  expect(reference.redacted()).toBe("postgres://app:***@db.example.com/shop");
  expect(reference.redacted({ username: true })).toBe("postgres://***@db.example.com/shop");
});

test.each([
  "https://example.com:8080/@ada",
  "https://u:***@example.com/@ada",
  "https://example.com:8080#/users/@ada",
  "https://example.com:8080?email=a@b.example",
  "https://example.com/a:b#/users/@ada",
  "https://example.com?to=a:b@c",
  "http://[::1]:80/@ada",
  "mailto:a:b@c",
])("%s stays readable", (text) => {
  expect(uriReference(text).redacted()).toBe(text);
});

test.each([
  ["jdbc:postgresql://u:p@h/", {}, "jdbc:postgresql://u:***@h/"],
  ["https://h/?to=ftp://u:p@g/", {}, "https://h/?to=ftp://u:***@g/"],
  ["https://token@h/@a", { username: true }, "https://***@h/@a"],
  [
    "https://h/key=1?KEY=2&%6Bey=3&keys=4&key#/a?key=5",
    { params: ["key"] },
    "https://h/key=1?KEY=***&%6Bey=***&keys=4&key#/a?key=***",
  ],
  [
    "https://u:p@h/?a=1#access_token=a=b&c=d",
    { params: ["*Token*"] },
    "https://u:***@h/?a=1#access_token=***&c=d",
  ],
])("%s with %j is redacted as %s", (text, options, redacted) => {
  expect(uriReference(text).redacted(options)).toBe(redacted);
});

test.each([
  ["#", "%23"],
  ["?", "%3F"],
  ["/", "%2F"],
])("the hint for a password with %s names it", (mark, escaped) => {
  const { message } = thrownBy(() => parseURI(`postgres://app:pa${mark}ss@h/`));
  expect(message).toContain(`write "${mark}" as ${escaped}`);
  expect(parseURI(`postgres://app:pa${escaped}ss@h/`).host).toBe("h");
});

test("a remedy names zoneId or iriReference only where that works", () => {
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
  ["//h", null],
  ["//@h", { username: "", password: null }],
  ["//a%3Ab:@h", { username: "a:b", password: "" }],
  ["//%C3%A9+:p:%40%FF@h", { username: "é+", password: "p:@%FF" }],
])("the credentials of %s are decoded", (text, credentials) => {
  for (const value of [uriReference(text), iriReference(text), new URI(text), new IRI(text)]) {
    expect(value.credentials()).toEqual(credentials);
  }
});

test("setCredentials takes plain text, and needs a host", () => {
  const [uri, iri] = [new URI("//old:x@h"), new IRI("//h")];
  uri.setCredentials("é:", "%41#");
  iri.setCredentials("é:");
  expect([String(uri), String(iri)]).toEqual(["//%C3%A9%3A:%2541%23@h", "//é%3A@h"]);
  expect(thrownBy(() => new URI("/a").setCredentials("u")).code).toBe("missing-host");
});

test.each([
  ["https://h:8080#token=ab@cd", { params: ["token"] }, "https://h:***@***"],
  ["/?next=/a?token=1&b=2", { params: ["token"] }, "/?next=/a?token=***&b=2"],
  ["/?token=a@b", { params: ["token"] }, "/?token=***"],
  ["https://tok#en@h/", { username: true }, "https://***@h/"],
])("%s with %j is masked as %s", (text, options, masked) => {
  expect(uriReference(text).redacted(options)).toBe(masked);
});

test("a list of keys in the place of the options is refused", () => {
  expect(() => uriReference("/?token=1").redacted(["token"])).toThrow(TypeError);
});
