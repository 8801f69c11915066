import { inspect } from "node:util";
import { IRIReference, iriReference, parseIRI, parseURI, URIReference, uriReference } from "urikit";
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
])("%s has its components and prints as it was read", (text, components) => {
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
])("%j is read forgivingly", (input, uri, iri) => {
  expect([String(uriReference(input)), String(iriReference(input))]).toEqual([uri, iri]);
});

test.each([
  ["1a:b", { scheme: "1a" }],
  ["http://a@b@c/", { userinfo: "a@b", host: "c" }],
  ["http://h:x/", { port: "x", portNumber: null }],
  ["http://a b/", { host: "a b" }],
  ["http://[::1/", { host: "[::1" }],
])("the bad start of %s stays as written, also in a copy", (text, components) => {
  const reference = uriReference(text);
  expect(reference).toMatchObject(components);
  expect(reference.isValid()).toBe(false);
  expect(String(reference.copyWith({ query: "q" }))).toBe(`${text}?q`);
});

test("forgiving reading still refuses a lone surrogate and a wrong type", () => {
  expect(thrownBy(() => uriReference(" /é?\ud800"))).toMatchObject({
    code: "lone-surrogate",
    component: "query",
    offset: 4,
  });
  expect(() => uriReference({ href: "x:" })).toThrow(TypeError);
});

test("views decode after splitting, and leave what is not UTF-8", () => {
  const reference = parseURI("/a/b%2Fc/%FF+/?a=1&&b&c+d=%26%FF=");
  expect(reference.segments()).toEqual(["a", "b/c", "%FF+", ""]);
  expect(reference.queryPairs()).toEqual([
    ["a", "1"],
    ["b", ""],
    ["c d", "&%FF="],
  ]);
  expect([parseURI("").segments(), parseURI("/").segments()]).toEqual([[], [""]]);
});

test("a reference answers questions about itself", () => {
  const all = { requireScheme: true, requireAuthority: true, requirePath: true };
  expect(uriReference("http://localhost:8774/v2/resource").isValid(all)).toBe(true);
  expect(uriReference("mailto:user@example.com").isValid({ requireAuthority: true })).toBe(false);
  expect(uriReference("a").isValid({ requireScheme: true })).toBe(false);
  expect(uriReference("//[::1%25a]").isValid()).toBe(true);
  expect(uriReference("//[::1%25a]").isValid({ zoneId: false })).toBe(false);
  expect(["x:a", "x:a#", "a"].map((text) => parseURI(text).isAbsolute())).toEqual([
    true,
    false,
    false,
  ]);
  expect(["x:a", "//h"].map((text) => parseURI(text).isRelative())).toEqual([false, true]);
  expect(inspect(parseURI("x://h"))).toMatch(/^URIReference \{[^}]*host: 'h'/);
});

test("a normal form equals its source, and keeps the case of its path", () => {
  const mangled = uriReference("hTTp://exAMPLe.COM/Some/pAth");
  expect(mangled.normalize()).toMatchObject({ scheme: "http", authority: "example.com" });
  expect(mangled.normalize().equals(mangled)).toBe(true);
  expect(mangled.normalize().equals("http://example.com/some/path")).toBe(false);
});

test("operations keep the class, or convert to the one they name", () => {
  const target = parseURI("b").resolveWith("http://h/ä/");
  expect(target).toBeInstanceOf(URIReference);
  expect(target.path).toBe("/%C3%A4/b");
  expect(target.toIRI()).toBeInstanceOf(IRIReference);
  expect(target.toIRI().normalize().relativeTo("http://h/").path).toBe("ä/b");
  expect(target.toIRI().toURI()).toEqual(target);
});

test("a copy may be invalid, but prints within its boundaries", () => {
  const copy = parseURI("http://u@h:1/a?q#f").copyWith({ path: "/#x", query: null });
  expect([copy.path, copy.isValid(), String(copy)]).toEqual(["/#x", false, "http://u@h:1/%23x#f"]);
  expect(String(copy.copyWith({ authority: null }))).toBe("http:/%23x#f");
  expect(copy.copyWith({ path: "a", host: "[2001:db8::9]" })).toMatchObject({
    path: "/a",
    authority: "u@[2001:db8::9]:1",
  });
  expect(parseURI("x:a:b").copyWith({ scheme: null }).path).toBe("./a:b");
  expect(thrownBy(() => copy.copyWith({ host: null })).code).toBe("missing-host");
  expect(thrownBy(() => copy.copyWith({ port: "x" })).code).toBe("invalid-port");
});

test.each([
  ["https://u:secret@h/a:b@c", "https://u:***@h/a:b@c"],
  ["https://u:se@cr:et@h", "https://u:***@h"],
  ["https://u:se/cr?et@h/x", "https://u:***@h/x"],
  ["https:u:secret@h", "https:u:***@h"],
  ["https://u@h:8080/@x", "https://u@h:8080/@x"],
  ["mailto:a:b@c", "mailto:a:b@c"],
])("%s is redacted as %s", (text, redacted) => {
  expect(uriReference(text).redacted()).toBe(redacted);
});
