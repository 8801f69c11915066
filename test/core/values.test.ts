import assert from "node:assert/strict";
import { inspect } from "node:util";
import { expect as jestExpect } from "expect";
import * as urikit from "urikit";
import { registrableDomain } from "urikit/domain";
import { Murl } from "urikit/murl";
import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";

const { Authority, IRI, Path, parseURI, Query, URI, URIBuilder, urlparse, Validator } = urikit;

function after(value, change) {
  change(value);
  return value;
}

const CHECKS = [
  (a, b) => assert.deepEqual(a, b),
  (a, b) => expect(a).toEqual(b),
  (a, b) => expect(a).toStrictEqual(b),
  (a, b) => jestExpect(a).toEqual(b),
  (a, b) => jestExpect(a).toStrictEqual(b),
];

const withSemicolons = (uri) => Object.assign(uri.searchParams, { delimiter: ";" });

test.each([
  ["URI", new URI("/a"), new URI("/b")],
  ["IRI", new IRI("/é"), new IRI("/%C3%A9")],
  ["a URI's settings", new URI("?a"), after(new URI("?a"), withSemicolons)],
  ["URIBuilder", new URIBuilder().addPort(1), new URIBuilder().addPort(2)],
  ["Murl", new Murl("/a"), new Murl("/b")],
  ["a Murl's settings", new Murl("?a"), new Murl("?a", ";")],
  ["Path", new URI("/a").path, new URI("a").path],
  ["Query", new Query("a=%7e"), new Query("a=~")],
  ["a Query's settings", new Query("a"), Object.assign(new Query("a"), { plusAsSpace: false })],
  ["Authority", new URI("//a").authority, new URI("//b").authority],
  ["URITemplate", new URITemplate("/a{b}"), new URITemplate("/c{b}")],
  ["a template's settings", new URITemplate("/"), new URITemplate("/", { lenient: true })],
  ["Validator", new Validator().allowHosts("a"), new Validator().allowHosts("*.a")],
  ["ParseResult", urlparse("//h:a"), urlparse("//h:b")],
])("values of %s that differ are not deep-equal", (_name, a, b) => {
  for (const check of CHECKS) assert.throws(() => check(a, b));
});

test.each([
  [
    "URI",
    new URI("//h/a?b=1"),
    after(new URI("//h?"), (uri) => [
      uri.authority,
      uri.path.push("a"),
      uri.searchParams.set("b", 1),
    ]),
  ],
  [
    "a URI that became mailto:",
    new URI("mailto:a?+"),
    Object.assign(new URI("x:a?+"), { scheme: "mailto" }),
  ],
  [
    "URIBuilder",
    URIBuilder.fromURI("x://h/a"),
    new URIBuilder().addPath("a").addHost("H").addScheme("x"),
  ],
  ["Murl", new Murl("/a"), Object.assign(new Murl(), { path: "/a" })],
  ["Path", new URI("//g/a/b?c").path, after(new URI("/a").path, (path) => path.push("b"))],
  [
    "Query",
    new Query({ a: 1 }),
    after(new URI("//h/?z"), (uri) => Object.assign(uri, { query: "a=1" })).query,
  ],
  [
    "Authority",
    new URI("x://h:1/a").authority,
    Object.assign(new URI("//h").authority, { port: 1 }),
  ],
  [
    "URITemplate",
    new URITemplate("/1{b}"),
    after(new URITemplate("/{a}{b}").partial({ a: 1 }), (each) => each.match("/")),
  ],
  [
    "Validator",
    new Validator().allowPorts(1, 2).allowHosts("*.a", "*.b"),
    new Validator().allowHosts("*.B", "*.a").allowPorts("2", 1, 1),
  ],
])("values of %s with the same text and settings are deep-equal", (_name, a, b) => {
  for (const check of CHECKS) check(a, b);
});

test.each([
  [new IRI("//example.com")],
  [new URIBuilder().addHost("example.com")],
  [new Query("to=example.com")],
  [new URI("//example.com").authority],
  [new URITemplate("//example.com{/a}")],
  [new Validator().allowHosts("example.com")],
])("console.log shows what a value holds (%#)", (value) => {
  expect(inspect(value)).toContain("example.com");
});

test("clone keeps a subclass, whatever its constructor takes", () => {
  class Endpoint extends URI {
    calls = 0;
    constructor(name) {
      super(`https://h/${name}`);
    }
  }
  const original = Object.assign(new Endpoint("a"), { calls: 2, query: "b" });
  const copy = original.clone();
  assert.deepEqual(copy, original);
  copy.path.push("c");
  expect([copy instanceof Endpoint, String(copy), String(original)]).toEqual([
    true,
    "https://h/a/c?b",
    "https://h/a?b",
  ]);
});

test.each([
  ["??a=1 #", "?a=1%20%23"],
  [{ a: [1, null], b: undefined, "c d": "&" }, "a=1&a&c%20d=%26"],
  [new URLSearchParams("a=1+2&a=3"), "a=1%202&a=3"],
  [new Query("a=%7e&&b"), "a=%7e&&b"],
  [undefined, ""],
])("a Query by itself is made of %j", (init, text) => {
  expect(String(new Query(init))).toBe(text);
});

test("a query can be set from pairs, and null writes a bare key", () => {
  const uri = after(new IRI("/?x"), withSemicolons);
  uri.query = { a: "é", b: 1 };
  uri.query.append("c", null);
  uri.query.set("b", null);
  expect(String(uri)).toBe("/?a=é;b;c");
  expect(String(Object.assign(uri, { query: "?a" }))).toBe("/??a");
  expect(String(Object.assign(uri, { query: [] }))).toBe("/");
});

test("a builder starts from parts, and segments may be numbers", () => {
  const builder = new URIBuilder({ scheme: "HTTP", authority: "U@H", port: 1, path: "a b" });
  expect(builder.extendPathWith("users", 7).geturl()).toBe("http://U@h:1/a%20b/users/7");
  expect(new URIBuilder({ port: 1 }).addHost("::1").geturl()).toBe("//[::1]:1");
  const { path } = new URI("/a");
  path.push(7);
  path.insert(0, 0);
  expect([String(path), path.startsWith([0, "a"])]).toEqual(["/0/a/7", true]);
});

test("a template takes a query as a map, and a path as its segments or its text", () => {
  const uri = new URI("//h:1/a/b%2Fc?q=1+2&q=3");
  const values = {
    q: uri.searchParams,
    n: new URLSearchParams("a=1&a=2"),
    p: uri.path,
    h: uri.authority,
  };
  expect(new URITemplate("//{+h}{/p*}{?q*,n*}{#p}").expand(values)).toBe(
    "//h:1/a/b%2Fc?q=1%202&q=3&a=1&a=2#/a/b%2Fc",
  );
});

test.each([
  ["https://h", 443],
  ["HTTP://h:", 80],
  ["http://h:0", 0],
  ["x://h:08", 8],
  ["x://h", null],
  ["http://h:a", null],
])("the effective port of %s is %s", (text, port) => {
  expect(urikit.uriReference(text).effectivePort).toBe(port);
});

const BASE = "https://h/";

test.each(
  [
    () => new URI("a", BASE),
    () => new IRI("a", new URL(BASE)),
    () => parseURI("a", BASE),
    () => urikit.tryParseIRI("a", BASE),
    () => urikit.uriReference("a", BASE),
    () => urlparse("a", "https"),
    () => urikit.normalizeURI("a", true),
    () => urikit.resolve(BASE, "a", false),
    () => urikit.toIRI("a", BASE),
    () => urikit.pctEncode("a/b", "/"),
    () => URI.pctEncode("a/b", "/"),
    () => urikit.pctDecode("%", true),
    () => urikit.compose({ hostname: "h" }),
    () => urikit.compose(new URL(BASE)),
    () => parseURI(BASE).copyWith({ pathname: "/a" }),
    () => parseURI(BASE).redacted({ params: "token" }),
    () => new URIBuilder(BASE),
    () => new URIBuilder().addQuery("a", "b"),
    () => new URIBuilder().extendPath("a", "b"),
    () => new URIBuilder().addHost("h", 80),
    () => new URIBuilder().addQueryFrom(new URI("?a")),
    () => new URIBuilder().addQueryFrom(new Date()),
    () => new URIBuilder().extendPathWith(Number.NaN),
    () => new Query(new URL(BASE)),
    () => new Query(7),
    () => new Query("b&a").sort(() => 1),
    () => new Path("/a"),
    () => new Authority("h"),
    () => new URI("/a/b").path.pop(0),
    () => new URI("/a/b").path.at("b"),
    () => new Validator({ hosts: ["h"] }),
    () => new URITemplate("{a}", true),
    () => new URITemplate("{a}").expand(new URI()),
    () => registrableDomain("a.github.io", true),
  ].map((call) => [String(call), call]),
)("%s is refused, and not misread", (_source, call) => {
  expect(call).toThrow(TypeError);
});

test("the readers can still be given to map", () => {
  for (const read of [
    parseURI,
    urikit.uriReference,
    urlparse,
    urikit.normalizeURI,
    URIBuilder.fromURI,
  ]) {
    expect(["x:a", "x:b"].map(read).join()).toBe("x:a,x:b");
  }
});
