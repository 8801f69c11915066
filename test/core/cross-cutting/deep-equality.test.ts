import assert from "node:assert/strict";
import { expect as jestExpect } from "expect";
import { IRI, Query, URI, URIBuilder, urlparse, Validator } from "urikit";
import { Murl } from "urikit/murl";
import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";

/** Applies `change` to a value, and returns the value. */
function modified(value, change) {
  change(value);
  return value;
}

/** The deep-equality assertions of Node, Vitest and Jest. */
const EQUALITY_ASSERTIONS = [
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
  ["a URI's settings", new URI("?a"), modified(new URI("?a"), withSemicolons)],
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
  for (const check of EQUALITY_ASSERTIONS) assert.throws(() => check(a, b));
});

test.each([
  [
    "URI",
    new URI("//h/a?b=1"),
    modified(new URI("//h?"), (uri) => [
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
  ["Path", new URI("//g/a/b?c").path, modified(new URI("/a").path, (path) => path.push("b"))],
  [
    "Query",
    new Query({ a: 1 }),
    modified(new URI("//h/?z"), (uri) => Object.assign(uri, { query: "a=1" })).query,
  ],
  [
    "Authority",
    new URI("x://h:1/a").authority,
    Object.assign(new URI("//h").authority, { port: 1 }),
  ],
  [
    "URITemplate",
    new URITemplate("/1{b}"),
    modified(new URITemplate("/{a}{b}").partial({ a: 1 }), (each) => each.match("/")),
  ],
  [
    "Validator",
    new Validator().allowPorts(1, 2).allowHosts("*.a", "*.b"),
    new Validator().allowHosts("*.B", "*.a").allowPorts("2", 1, 1),
  ],
])("values of %s with the same text and settings are deep-equal", (_name, a, b) => {
  for (const check of EQUALITY_ASSERTIONS) check(a, b);
});
