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

test.each([
  ["postgres:/app:S3@db", "postgres:/app:***@db"],
  ["app:S3@db:5432/shop", "app:***@db:5432/shop"],
  ["app:S/3@db", "app:***@db"],
  [":S3@db", "./:***@db"],
  ["my_app:S3@db", "my_app:***@db"],
  ["postgres://app:p@ss/S3@db.test/shop", "postgres://app:***@db.test/shop"],
  ["postgres://app:p@ss/S3@db:5432", "postgres://app:***@db:5432"],
  ["\\\\u:S3@h/", "\\\\u:***@h/"],
  ["/\\u:S3@h/", "/%5Cu:***@h/"],
  ["///u:S3@h/", "///u:***@h/"],
  ["https:/\t/u:S3@h/", "https:/%09/u:***@h/"],
  ["https:u:S3@h", "https:u:***@h"],
  ["sip:ada:S3@h", "sip:ada:***@h"],
  ["https://h/?next=https%3A%2F%2Fu%3AS3%40db%2F", "https://h/?next=https%3A%2F%2Fu%3A***%40db%2F"],
  ["/?a=https%253A%252F%252Fu%253AS3%2540db&b", "/?a=https%253A%252F%252Fu%253A***%2540db&b"],
  ["/?next=//u:S3@db&b", "/?next=//u:***@db&b"],
  ["/?dsn=app:S3@db:5432/shop", "/?dsn=app:***@db:5432/shop"],
  ["/?db=app:p@S3@[::1]:5432/x", "/?db=app:***@%5B::1%5D:5432/x"],
  ["/?db=app%3AS3%2F%26%40db%3A5432&b", "/?db=app%3A***%40db%3A5432&b"],
  ["/?u=sip:ada:S3@h", "/?u=sip:ada:***@h"],
  ["/?u=%20/%09/u:S3@db", "/?u=%20/%09/u:***@db"],
  ["https://h/2020/https:/u:S3@db/", "https://h/2020/https:/u:***@db/"],
  ["https://u:p%2Fx@h.test/@ada", "https://u:***@h.test/@ada"],
  [
    "sqlserver://db.test:1433;user=sa;password=S3;a=b",
    "sqlserver://db.test:1433;user=sa;password=***;a=b",
  ],
  ["/a;jsessionid=S3", "/a;jsessionid=***"],
  ["?x=1&amp;token=S3;4&y", "?x=1&amp;token=***&y"],
  ["?token=S3;4", "?token=***"],
  ["?next=%2F%3Ftoken%3DS3%26b%3D1&c", "?next=%2F%3Ftoken%3D***%26b%3D1&c"],
])("%j hides its secret as %j", (text, masked) => {
  const params = ["password", "jsessionid", "token"];
  expect(uriReference(text).redacted({ params })).toBe(masked);
});

test.each([
  ..."mailto sip sips xmpp acct im pres tag urn cid mid news data javascript pkg npm jsr"
    .split(" ")
    .map((scheme) => `${scheme}:ada@example.com`),
  "tag:ada@example.com,2020:a",
  "pkg:npm/%40scope/a@1.0",
  "view-source:https://example.com/@ada",
  "file:///C:/Users/a@b",
  "C:%5CUsers%5Ca@b",
  "example.com:8080/@ada",
  "git@example.com:a/b.git",
  "magnet:?dn=a@b",
  "/a:b/c@d",
  "https://ada%40corp.test@example.com/",
  "https://h/?next=https%3A%2F%2Fa.test%3A8080&email=a%40b.test",
  "https://h/?at=12:30&email=a@b.test",
  "https://h/?q=from:ada@b.test",
  `https://h/?${encodeURIComponent('{"u":"https://x.test","e":"a@x.test"}')}`,
  `https://h/?text=${encodeURIComponent("see https://x.test at 10:30 @ada")}`,
])("%s has no password", (text) => {
  expect(uriReference(text).redacted()).toBe(text);
});

test("what is escaped too often to be looked into is masked whole", () => {
  let text = "https://u:S3@db";
  for (let count = 0; count < 20; count++) text = encodeURIComponent(text);
  expect(uriReference(`/?a=1&next=${text}&b=2`).redacted()).toBe("/?a=1&***&b=2");
});

test("a part that a caller writes does not pass for the reference's own", () => {
  const reference = parseURI("https://evil.test/");
  Reflect.set(reference, "host", "good.test");
  const [error] = new Validator().allowHosts("good.test").check(reference);
  expect(error.message).toBe('the host "evil.test" is not allowed');
});
