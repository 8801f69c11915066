import { iriReference, parseIRI, parseURI, uriReference } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  ["http://example.com", { scheme: "http", path: "", query: null }],
  ["mailto:user@domain.com", { path: "user@domain.com", authority: null, host: null }],
  [
    "ssh://user@git.openstack.org:29418/openstack/keystone.git",
    {
      userinfo: "user",
      host: "git.openstack.org",
      port: "29418",
      portNumber: 29418,
      hostKind: "name",
    },
  ],
  ["hTTp://exAMPLe.COM", { scheme: "hTTp", authority: "exAMPLe.COM" }],
  ["file:///etc/x", { host: "", authority: "", path: "/etc/x" }],
  ["//@:?#", { userinfo: "", host: "", port: "", portNumber: null, query: "", fragment: "" }],
  ["http://h:0/", { port: "0", portNumber: 0 }],
  ["http://[::1]:80/", { host: "[::1]", hostKind: "ipv6" }],
  ["//[V1.a]", { hostKind: "ipvfuture" }],
  ["//1.2.3.4", { hostKind: "ipv4" }],
  ["//999.1.1.1", { hostKind: "name" }],
  ["a", { hostKind: null }],
])("%s is parsed into its components, and prints unchanged", (text, components) => {
  for (const reference of [
    parseURI(text),
    uriReference(text),
    parseIRI(text),
    iriReference(text),
  ]) {
    expect(reference).toMatchObject(components);
    expect([String(reference), reference.unsplit(), reference.toJSON()]).toEqual([
      text,
      text,
      text,
    ]);
    expect(reference.isValid()).toBe(true);
  }
});

test.each([
  [
    "\n /a b/100%/%41?[é]#a#b\t",
    "/a%20b/100%25/%41?%5B%C3%A9%5D#a%23b",
    "/a%20b/100%25/%41?%5Bé%5D#a%23b",
  ],
  ["//ü@ä.example", "//%C3%BC@%C3%A4.example", "//ü@ä.example"],
  ["/\ue000\u202e?\ue000", "/%EE%80%80%E2%80%AE?%EE%80%80", "/%EE%80%80%E2%80%AE?\ue000"],
  [":a", "./:a", "./:a"],
  [
    Buffer.from("http://httpbin.org/get?utf8=☃"),
    "http://httpbin.org/get?utf8=%E2%98%83",
    "http://httpbin.org/get?utf8=☃",
  ],
  [Uint8Array.of(47, 0xe9, 0xc3, 0xa9), "/%E9%C3%A9", "/%E9é"],
  [new URL("http://h/a|b"), "http://h/a%7Cb", "http://h/a%7Cb"],
])("forgiving parsing converts %j to a valid URI or IRI", (input, uri, iri) => {
  expect([String(uriReference(input)), String(iriReference(input))]).toEqual([uri, iri]);
});

test.each([
  ["1a:b", { scheme: "1a" }],
  ["http://a@b@c/", { userinfo: "a@b", host: "c" }],
  ["http://h:x/", { port: "x", portNumber: null }],
  ["http://a b/", { host: "a b" }],
  ["http://[::1/", { host: "[::1" }],
])("forgiving parsing and copyWith keep the invalid head of %s unchanged", (text, components) => {
  const reference = uriReference(text);
  expect(reference).toMatchObject(components);
  expect(reference.isValid()).toBe(false);
  expect(String(reference.copyWith({ query: "q" }))).toBe(`${text}?q`);
});

test("forgiving parsing rejects a lone surrogate and a wrong type", () => {
  expect(thrownBy(() => uriReference(" /é?\ud800"))).toMatchObject({
    code: "lone-surrogate",
    component: "query",
    offset: 4,
  });
  expect(() => uriReference({ href: "x:" })).toThrow(TypeError);
});
