import { equals, normalizeIRI, normalizeURI, resolve, URIBuilder } from "urikit";
import * as idna from "urikit/idna";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  ["hTTp://exAMPLe.COM/Some/reallY/biZZare/pAth", "http://example.com/Some/reallY/biZZare/pAth"],
  ["eXAMPLE://a/./b/../b/%63/%7bfoo%7d", "example://a/b/c/%7Bfoo%7D"],
  ["/%7e", "/~"],
  ["http://U%73er@%45x%c3%a4.COM:/", "http://User@ex%C3%A4.com/"],
  ["http://h/a/%2E%2e/b", "http://h/b"],
  [
    "https://example.com/slots/09%3A30;room=4?next=%252Fhome",
    "https://example.com/slots/09%3A30;room=4?next=%252Fhome",
  ],
  ["http://h:80?#", "http://h:80?#"],
  [" http://h/a b/100%/%%34%31 ", "http://h/a%20b/100%25/%2541"],
  ["http://[FE80:0::1%25Eth0]/", "http://[fe80:0::1%25Eth0]/"],
  ["app:/x/..//y", "app:/.//y"],
  ["a/./b", "a/b"],
  ["../a", "../a"],
  ["a/../../b", "../b"],
  ["./a:b", "./a:b"],
  ["a/..", "./"],
  ["a/..//b", ".//b"],
  ["/../a", "/a"],
  ["x:.///a", "x:/.//a"],
  ["/a/b:./c", "/a/b:./c"],
  ["http://h/a/b/./.././../c", "http://h/c"],
  ["http://h/a/./b/../../c", "http://h/c"],
  ["http://h/a b/../c", "http://h/c"],
  ["http://h/a/.b/../c", "http://h/a/c"],
  ["http://h/a//../../../c", "http://h/c"],
])("%j is normalised to %j", (text, normal) => {
  expect(normalizeURI(text)).toBe(normal);
});

test.each([
  ["http://h:80", "http://h/"],
  ["https://h?q", "https://h/?q"],
  ["WSS://h:0443/", "wss://h/"],
  ["ftp://h:21", "ftp://h/"],
  ["https://h:80/", "https://h:80/"],
  ["x://h:80", "x://h:80"],
  ["//[2001:0DB8:0:0:1:0:0:1]", "//[2001:db8::1:0:0:1]"],
  ["//[2001:db8::1:1:1:1:1]", "//[2001:db8:0:1:1:1:1:1]"],
  ["//[2001:0:0:1:0:0:0:1]", "//[2001:0:0:1::1]"],
  ["//[0:0:0:0:0:ffff:c000:201]", "//[::ffff:192.0.2.1]"],
  ["//[0:0:1:0:0:0:10:0]", "//[0:0:1::10:0]"],
  ["//[0:0:0:0:0:0:0:0]", "//[::]"],
  ["//[::ffff:1:2:3]", "//[::ffff:1:2:3]"],
  ["//[::1.2.3.4%25Eth0]", "//[::102:304%25Eth0]"],
])("with schemeBased, %s is normalised to %s", (text, normal) => {
  expect(normalizeURI(text, { schemeBased: true })).toBe(normal);
});

test("normalizeIRI prefers Unicode, and with idna a host becomes Punycode in a URI and Unicode in an IRI", () => {
  expect(normalizeIRI("HTTP://h/%c3%a4é\u202e?%EE%80%80#%ee%80%80")).toBe(
    "http://h/äé%E2%80%AE?\ue000#%EE%80%80",
  );
  expect(normalizeURI("http://BÜcher.example/", { idna })).toBe("http://xn--bcher-kva.example/");
  expect(normalizeIRI("http://XN--bcher-kva.example/", { idna })).toBe("http://bücher.example/");
});

test("an invalid scheme or authority throws, with an offset into the original text", () => {
  expect(thrownBy(() => normalizeURI("  http://ää:x/"))).toMatchObject({
    component: "port",
    offset: 12,
  });
  expect(thrownBy(() => normalizeURI("1a:b")).component).toBe("scheme");
});

test.each([
  "data:text/plain,a/../b",
  "data:,./a/.",
  "mailto:a/../b@h",
  "urn:a:b/../c",
  "javascript:a/../b",
])("normalising keeps the dot segments of %s, although resolve removes them", (text) => {
  expect([normalizeURI(text), normalizeIRI(text.replace(/\w/, (c) => c.toUpperCase()))]).toEqual([
    text,
    text,
  ]);
  expect(normalizeURI(text.replaceAll(".", "%2e"))).toBe(text);
  expect(equals(text, resolve("x:", text))).toBe(false);
});

test("a host with an escaped slash keeps its case", () => {
  const text = "postgres://%2FUsers%2FAda/db";
  expect(normalizeURI(text.replace("%2F", "%2f"))).toBe(text);
  expect(URIBuilder.fromURI(text).geturl()).toBe(text);
  expect(new URIBuilder().addHost("%2FA").geturl()).toBe("//%2FA");
  expect(equals(text, text.toLowerCase())).toBe(false);
});
