import { inspect } from "node:util";
import {
  assembleURL,
  decode,
  decodeQuery,
  divideURL,
  encode,
  encodeQuery,
  Murl,
  QueryKeyError,
  SAFE_CHARS,
  URIValueError,
} from "urikit/murl";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

const PROPERTIES = "scheme auth username password host domain port path queryString fragment".split(
  " ",
);

test("the manual's tour gives its result", () => {
  const url = new Murl("https://test.me?this=that");
  Object.assign(url, {
    scheme: "http",
    host: "google.com",
    auth: { username: "a", password: "b" },
  });
  Object.assign(url, {
    username: "scott",
    password: "tiger",
    port: 25,
    path: "more.html",
    fragment: "hello",
  });
  expect([url.queryString, url.getQuery("this")]).toEqual(["?this=that", ["that"]]);
  url.addQuery("this", "those");
  url.changeQuery("this", "not");
  expect(url.getQuery("this")).toEqual(["not"]);
  url.removeQuery("this");
  expect(String(url)).toBe("http://scott:tiger@google.com:25/more.html#hello");
});

test("a Murl can start empty and be filled in", () => {
  const url = new Murl();
  expect(PROPERTIES.map((name) => url[name])).toEqual(PROPERTIES.map(() => null));
  Object.assign(url, { path: "a b", scheme: "https", host: "::1", fragment: "100%" });
  expect(inspect(url)).toBe('Murl "https://[::1]/a%20b#100%25"');
});

test("getters decode, except the path and the query string", () => {
  const url = new Murl("http://a%40b:c%3Ad:e@ä.example:80/a%20b/c?x=%41#%C3%A4");
  expect(PROPERTIES.map((name) => url[name])).toEqual([
    "http",
    { username: "a@b", password: "c:d:e" },
    "a@b",
    "c:d:e",
    "ä.example",
    "ä.example",
    80,
    "/a%20b/c",
    "?x=%41",
    "ä",
  ]);
});

test.each(["?flag", "?K=V", "?a=1&b=2&a=3", "http://h/", "file:///x", "http://h//a"])(
  "%s prints unchanged",
  (text) => {
    expect(String(new Murl(text))).toBe(text);
  },
);

test.each([
  "http://user@h",
  "http://u:@h",
  "http://",
  "http:///x",
  "//u:p@",
  "//[::1",
  "//::1]",
  "//h:0",
  "//h:65536",
  "//h:1:2",
  "//h:x",
  "1a:b",
])("%s is a URIValueError", (text) => {
  expect(() => new Murl(text)).toThrow(URIValueError);
  expect(() => divideURL(text)).toThrow(URIValueError);
});

test.each([
  ["//h", "scheme", "1a"],
  ["//h", "auth", { username: "u" }],
  ["//h", "auth", "u:p"],
  ["/a", "auth", { username: "u", password: "p" }],
  ["/a", "username", "u"],
  ["//h", "username", "u"],
  ["/a", "password", "p"],
  ["//h", "password", "p"],
  ["//h", "host", "[::1"],
  ["//h", "host", "::1]"],
  ["//h", "host", ""],
  ["//h", "path", "//a"],
  ["/a", "port", 80],
  ...[0, 65536, 1.5, "80"].map((port) => ["//h", "port", port]),
  ["?a", "queryDelim", "#"],
])("on %s, setting %s to %j is a URIValueError and changes nothing", (text, name, value) => {
  const url = new Murl(text);
  expect(thrownBy(() => Object.assign(url, { [name]: value })).name).toBe("URIValueError");
  expect(String(url)).toBe(text);
});

test.each([
  ["path", "/a%20b", "//u:p@h/a%20b"],
  ["path", "/a%20b c", "//u:p@h/a%2520b%20c"],
  ["username", "a%40b", "//a%40b:p@h"],
  ["username", "a:b", "//a%3Ab:p@h"],
  ["password", "50%/", "//u:50%25%2F@h"],
  ["fragment", "a?%41", "//u:p@h#a?%41"],
  ["auth", null, "//h"],
])("%s set to %j is encoded only if it has to be", (name, value, result) => {
  expect(String(Object.assign(new Murl("//u:p@h"), { [name]: value }))).toBe(result);
});

test.each([
  ["", "addQuery", ["a b", "100%"], "?a+b=100%25"],
  ["", "addQuery", ["a b", "x%20y", false], "?a%20b=x%20y"],
  ["", "addQuery", ["a", "1+%41"], "?a=1%2B%2541"],
  ["?a=1&b&a=2", "changeQuery", ["a", "x y"], "?a=x+y&b"],
  ["?a=1&a=2&a=2", "changeQuery", ["a", "x y", "2", false], "?a=1&a=x%20y&a=2"],
  ["?a+b=1&c&a%20b=2", "removeQuery", ["a b"], "?c"],
  ["?a=x+y&a=2", "removeQuery", ["a", "x%20y"], "?a=2"],
])("on %j, %s(%j) gives %s", (text, method, values, result) => {
  const url = new Murl(text);
  url[method](...values);
  expect(String(url)).toBe(result);
});

test("look-ups try the raw spelling, then the decoded one", () => {
  const url = new Murl("?%41=raw&%2541=other&a+b=x+%79");
  expect([url.getQuery("%41"), url.getQuery("A"), url.getQuery("a b")]).toEqual([
    ["raw"],
    ["raw"],
    ["x y"],
  ]);
  expect([url.getQuery("a+b", false), url.getQuery("a+b", true, false)]).toEqual([
    ["x+%79"],
    ["x+y"],
  ]);
  for (const method of ["getQuery", "changeQuery", "removeQuery"]) {
    expect(() => url[method]("none", "x")).toThrow(QueryKeyError);
  }
  expect(() => url.getQuery("a b", true, false)).toThrow(QueryKeyError);
  expect(() => url.changeQuery("A", "x", "none")).toThrow(URIValueError);
  expect(() => url.removeQuery("A", "none")).toThrow(URIValueError);
});

test("a new delimiter joins the same pairs", () => {
  const url = new Murl("?a=1&2;b=3", ";");
  url.queryDelim = "&";
  expect([String(url), url.queryDelim, url.getQuery("a")]).toEqual(["?a=1%262&b=3", "&", ["1&2"]]);
});

test.each([
  ["www.amazon.com.mx", "amazon.com.mx"],
  ["a.b.foo.ck", "b.foo.ck"],
  ["WWW.EXAMPLE.COM", "example.com"],
  ["a.b.github.io", "b.github.io"],
  ...["a.b.unlisted", "co.uk", "1.2.3.4", "[::1]"].map((host) => [host, host]),
])("the domain of %s is %s", (host, domain) => {
  expect(new Murl(`http://${host}/`).domain).toBe(domain);
});

test("a URL is divided, and assembled again", () => {
  const text = "http://u:p%40@h:81/a%20b?k=1;k=a+b;__proto__=x#f";
  const sections = divideURL(text, ";");
  expect(sections).toMatchObject({ scheme: "http", path: "/a%20b", fragment: "f" });
  expect(sections.authority).toEqual({ username: "u", password: "p%40", host: "h", port: 81 });
  expect(Object.entries(sections.query)).toEqual([
    ["k", ["1", "a+b"]],
    ["__proto__", ["x"]],
  ]);
  expect(Object.getPrototypeOf(sections.query)).toBeNull();
  expect(assembleURL(sections, ";")).toBe(text);
  const authority = { username: "", password: "", host: "", port: "" };
  expect(divideURL("")).toEqual({ scheme: "", authority, path: "", query: {}, fragment: "" });
  expect(assembleURL(divideURL("file:///x"))).toBe("file:///x");
  expect(assembleURL({ authority: { host: "h" }, path: "a?b", query: { "a=": "b&c" } })).toBe(
    "//h/a%3Fb?a%3D=b%26c",
  );
  expect(() => assembleURL({ authority: { port: 80 } })).toThrow(URIValueError);
});

test("the coders follow the manual", () => {
  expect([...SAFE_CHARS].sort().join("")).toBe(
    "-.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz~",
  );
  expect([encode("X/ä %"), encode("a/b:| ", ":|")]).toEqual(["X/%C3%A4%20%25", "a%2Fb:|%20"]);
  expect([encodeQuery("a b+/"), encodeQuery("a b/", false, "/")]).toEqual(["a+b%2B%2F", "a%20b/"]);
  expect([decode("a+%C3%A4%"), decodeQuery("a+%2B"), decodeQuery("a+b", false)]).toEqual([
    "a+ä%",
    "a +",
    "a+b",
  ]);
});
