import { inspect } from "node:util";
import { Murl } from "urikit/murl";
import { expect, test } from "vitest";

const PROPERTIES = "scheme auth username password host domain port path queryString fragment".split(
  " ",
);

test("the example in the Python library's manual has the same result", () => {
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
  ["", "addQuery", ["a b", "100%"], "?a+b=100%25"],
  ["", "addQuery", ["a b", "x%20y", false], "?a%20b=x%20y"],
  ["", "addQuery", ["a", "1+%41"], "?a=1%2B%2541"],
  ["?a=1&b&a=2", "changeQuery", ["a", "x y"], "?a=x+y&b"],
  ["?a=1&a=2&a=2", "changeQuery", ["a", "x y", "2", false], "?a=1&a=x%20y&a=2"],
  ["?a+b=1&c&a%20b=2", "removeQuery", ["a b"], "?c"],
  ["?a=x+y&a=2", "removeQuery", ["a", "x%20y"], "?a=2"],
])("on %j, %s(%j) results in %s", (text, method, values, result) => {
  const url = new Murl(text);
  url[method](...values);
  expect(String(url)).toBe(result);
});

test("changing the delimiter keeps the same pairs", () => {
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
