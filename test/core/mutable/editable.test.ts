import assert from "node:assert/strict";
import { inspect } from "node:util";
import { Authority, IRI, IRIReference, MAX_LENGTH, Path, Query, URI, URIReference } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test("components can be read, set and deleted", () => {
  const uri = new URI("http://alice@example.com/a/b/c?q=x#z");
  expect([uri.authority, uri.path, uri.query].map((view) => view.constructor)).toEqual([
    Authority,
    Path,
    Query,
  ]);
  expect([uri.authority, uri.path, uri.query].map(String)).toEqual([
    "alice@example.com",
    "/a/b/c",
    "q=x",
  ]);
  expect(inspect(uri)).toMatch(/^URI \{[^}]*userinfo: 'alice'/);
  expect(inspect(uri.path)).toBe('Path "/a/b/c"');
  uri.scheme = "https";
  expect(String(uri)).toBe("https://alice@example.com/a/b/c?q=x#z");
  Object.assign(uri, { scheme: null, authority: null, path: null, query: null, fragment: null });
  expect([String(uri), uri.authority, uri.query]).toEqual(["", null, null]);
});

test.each([
  "https://example.com/a",
  "https://example.com/a?",
  "/a%2Bb",
  "./a:b",
  "http://[::1]:80/",
])("a URI or IRI serialises %s to JSON unchanged", (text) =>
  expect(JSON.stringify([new URI(text), new IRI(text)])).toBe(JSON.stringify([text, text])),
);

test.each([
  ["x:a", "host", "::1", "x://[::1]/a"],
  ["x://h//a", "authority", null, "x:/.//a"],
  ["x://h", "authority", "u@ä:1", "x://u@%C3%A4:1"],
  ["x://h", "userinfo", "a@b:c", "x://a%40b:c@h"],
  ["x://h", "port", 0, "x://h:0"],
  ["x:a:b", "scheme", null, "./a:b"],
  ["x://h", "path", "a b?%41%", "x://h/a%20b%3F%41%25"],
  ["x:", "query", "a#b", "x:?a%23b"],
  ["x:", "fragment", "", "x:#"],
  ["x:", "path", new URI("/p").path, "x:/p"],
])("on %s, setting %s to %j produces %s", (text, name, value, result) => {
  expect(String(Object.assign(new URI(text), { [name]: value }))).toBe(result);
});

test.each([
  ["x://h", "scheme", "", "invalid-scheme"],
  ["x://h", "host", "a/b", "invalid-character"],
  ["x://h", "host", "[::1", "invalid-host"],
  ["x://h", "authority", "h/x", "invalid-character"],
  ["x://h", "port", "x", "invalid-port"],
  ["x://h:1", "host", null, "missing-host"],
  ["x:a", "port", 1, "missing-host"],
  ["x:a", "userinfo", "u", "missing-host"],
  ["x:a", "path", "\ud800", "lone-surrogate"],
])("on %s, setting %s to %j throws %s and changes nothing", (text, name, value, code) => {
  const uri = new URI(text);
  expect(thrownBy(() => Object.assign(uri, { [name]: value })).code).toBe(code);
  expect(String(uri)).toBe(text);
});

test("an edit that is too long or has the wrong type throws and changes nothing", () => {
  const uri = new URI("x:a");
  expect(thrownBy(() => Object.assign(uri, { query: "a".repeat(MAX_LENGTH) })).code).toBe(
    "too-long",
  );
  expect(() => Object.assign(uri, { path: undefined })).toThrow(TypeError);
  expect(String(uri)).toBe("x:a");
  expect(thrownBy(() => new URI("http://h:x")).code).toBe("invalid-port");
});

test.each([
  ["host", "ää b", 2],
  ["authority", "ää:x", 3],
])(
  "the offset of an error in an assigned %s refers to the text before escaping",
  (name, value, offset) => {
    expect(thrownBy(() => Object.assign(new URI("x://h"), { [name]: value })).offset).toBe(offset);
  },
);

test("resolve, clone and toReference return new values that are independent of the original", () => {
  const uri = new URI("http://h");
  expect(uri.resolve("g h")).toBeInstanceOf(URI);
  expect(String(uri.resolve("g h"))).toBe("http://h/g%20h");
  uri.searchParams.delimiter = ";";
  const [copy, frozen] = [uri.clone(), uri.toReference()];
  copy.host = "g";
  expect([copy.searchParams.delimiter, uri.equals("HTTP://h:80/"), uri.equals(copy)]).toEqual([
    ";",
    true,
    false,
  ]);
  uri.path = "a";
  expect([frozen.constructor, String(frozen)]).toEqual([URIReference, "http://h"]);
  expect(new IRI("ä").toReference()).toBeInstanceOf(IRIReference);
});

test("clone returns an instance of the same subclass, even if its constructor has other parameters", () => {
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
