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
])("%s prints as it was read", (text) =>
  expect(JSON.stringify([new URI(text), new IRI(text)])).toBe(JSON.stringify([text, text])),
);

test.each([
  ["ä", "%C3%A4"],
  ["€", "%E2%82%AC"],
  ["日本", "%E6%97%A5%E6%9C%AC"],
])("a URI escapes %s and an IRI keeps it, from text or bytes", (text, escaped) => {
  for (const input of [`x:/${text}`, Buffer.from(`x:/${text}`)]) {
    expect([String(new URI(input).path), String(new IRI(input).path)]).toEqual([
      `/${escaped}`,
      `/${text}`,
    ]);
  }
  expect(Buffer.from(new IRI(text).toBytes()).toString()).toBe(text);
});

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
])("on %s, setting %s to %j gives %s", (text, name, value, result) => {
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
])("on %s, setting %s to %j is refused and changes nothing", (text, name, value, code) => {
  const uri = new URI(text);
  expect(thrownBy(() => Object.assign(uri, { [name]: value })).code).toBe(code);
  expect(String(uri)).toBe(text);
});

test("an edit that would be too long, or has a wrong type, changes nothing", () => {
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
])("a fault in a new %s is placed in the text as given", (name, value, offset) => {
  expect(thrownBy(() => Object.assign(new URI("x://h"), { [name]: value })).offset).toBe(offset);
});

test("more segments than a string can hold are too long, like fewer", () => {
  const segments = Array(17).fill("a".repeat(MAX_LENGTH));
  expect(thrownBy(() => new URI().path.push(...segments)).code).toBe("too-long");
});

test("the authority is live", () => {
  const uri = new URI("http://[::1]:80/");
  const { authority } = uri;
  expect([authority.host, authority.port, authority.portNumber]).toEqual(["[::1]", "80", 80]);
  Object.assign(authority, { userinfo: "u", host: "h", portNumber: 1 });
  expect(String(uri)).toBe("http://u@h:1/");
  uri.authority = "g";
  expect([authority.userinfo, authority.host, authority.port]).toEqual([null, "g", null]);
});

test("resolving, cloning and freezing leave the value alone", () => {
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

test("the static coders give xri's results", () => {
  expect([URI.pctEncode("abc/def"), URI.pctEncode("abc/def", { safe: "/" })]).toEqual([
    "abc%2Fdef",
    "abc/def",
  ]);
  expect(URI.pctEncode("20% of $125 is $25")).toBe("20%25%20of%20%24125%20is%20%2425");
  const [plain, encoded] = ["20% of £125 is £25", "20%25%20of%20%C2%A3125%20is%20%C2%A325"];
  expect([URI.pctEncode(plain), IRI.pctEncode(plain)]).toEqual([
    encoded,
    "20%25%20of%20£125%20is%20£25",
  ]);
  expect(URI.pctDecode(encoded)).toBe(plain);
  expect(IRI.pctDecode(Buffer.from(encoded))).toEqual(new TextEncoder().encode(plain));
  const reserved = "!#$&'()*+,/:;=?@[]";
  expect(URI.pctEncode(reserved, { safe: reserved })).toBe(reserved);
  expect(thrownBy(() => URI.pctEncode("", { safe: "^" })).code).toBe("invalid-argument");
});
