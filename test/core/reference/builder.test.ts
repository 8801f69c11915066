import { URI, URIBuilder } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

const empty = new URIBuilder();
const site = empty.addScheme("https").addHost("h");
const users = site.addPath("/users");

test.each([
  [site, "https://h"],
  [URIBuilder.fromURI("http://github.com").addScheme("https"), "https://github.com"],
  [users.addPath("/repos/a/b"), "https://h/repos/a/b"],
  [users.extendPath("lukasa"), "https://h/users/lukasa"],
  [site.addCredentials("us3r", "p@ssw0rd"), "https://us3r:p%40ssw0rd@h"],
  [site.addCredentials("a:b", "c/d"), "https://a%3Ab:c%2Fd@h"],
  [site.addCredentials("a"), "https://a@h"],
  [
    site.addPath("_search").addQueryFrom([
      ["q", "repo:a/b"],
      ["sort", "created_at:asc"],
    ]),
    "https://h/_search?q=repo%3Aa%2Fb&sort=created_at%3Aasc",
  ],
  [
    empty.fromURI("https://h/_search?q=a%2Fb").extendQueryWith([["sort", "a:b"]]),
    "https://h/_search?q=a%2Fb&sort=a%3Ab",
  ],
  [site.addPath("/html/rfc3986").addFragment("section-3.5"), "https://h/html/rfc3986#section-3.5"],
  [site.addQuery("flag&e=").extendQueryWith({ a: "b c" }), "https://h?flag&e=&a=b%20c"],
  [site.addQueryFrom({ a: [1, true], b: undefined, c: null }), "https://h?a=1&a=true&c"],
  [site.addQueryFrom(new Map([["a", "%41"]])), "https://h?a=%2541"],
  [site.addQuery("a").addQueryFrom({}), "https://h"],
  [site.addQuery("a").addFragment("b").addQuery(null).addFragment(null), "https://h"],
  [empty.addPath("a@b:c").addScheme("MAILTO"), "mailto:a@b:c"],
  [empty.addPath("a:b"), "./a:b"],
  [empty.addPort("080").addHost("2001:DB8::1"), "//[2001:db8::1]:80"],
  [URIBuilder.fromURI("HTTP://U@Ä.Example/A"), "http://U@%C3%84.example/A"],
  [site.addPath("/a/").extendPath("//b c/../d%2F"), "https://h/a/b%20c/../d%2F"],
  [site.extendPath("assets"), "https://h/assets"],
  [users.extendPathWith("a/b", "%2E", ""), "https://h/users/a%2Fb/%252E/"],
  [users, "https://h/users"],
])("the builder produces the valid reference %s", (builder, text) => {
  expect(builder.geturl()).toBe(text);
  expect(builder.finalize().unsplit()).toBe(text);
  expect(builder.finalize().isValid()).toBe(true);
});

test.each([
  ["addScheme", "1a", "invalid-scheme"],
  ["addHost", "a/b", "invalid-character"],
  ["addHost", "h:80", "invalid-character"],
  ["addPort", 65536, "invalid-port"],
  ["addPort", "65536", "invalid-port"],
  ["addPort", "", "invalid-port"],
  ["addPort", -1, "invalid-port"],
  ["extendPath", "../x", "dot-segment"],
  ["extendPath", "/a/%2e%2E/..", "dot-segment"],
  ["extendPath", "a//../..", "dot-segment"],
  ["extendPathWith", ".", "dot-segment"],
  ["extendPathWith", "..", "dot-segment"],
  ["fromURI", "//a b", "invalid-character"],
])("%s(%j) throws %s", (method, value, code) => {
  expect(thrownBy(() => users[method](value)).code).toBe(code);
});

test("finalize and geturl throw if there is a port or credentials but no host", () => {
  expect(thrownBy(() => empty.addPort(1).finalize()).code).toBe("missing-host");
  expect(thrownBy(() => empty.addCredentials("u").geturl()).code).toBe("missing-host");
});

test.each([["a=b"], [["ab"]], [{ a: {} }]])(
  "addQueryFrom throws a TypeError for %j, which is not a collection of pairs",
  (pairs) => {
    expect(() => empty.addQueryFrom(pairs)).toThrow(TypeError);
  },
);

test("a subclass can override toString with a method that calls geturl", () => {
  class Bracketed extends URIBuilder {
    toString() {
      return `<${this.geturl()}>`;
    }
  }
  const builder = new Bracketed({ scheme: "x", path: "a" });
  expect([`${builder}`, builder.toJSON(), `${builder.finalize()}`]).toEqual([
    "<x:a>",
    "x:a",
    "x:a",
  ]);
});

test("a builder can be created from components, and a path segment can be a number", () => {
  const builder = new URIBuilder({ scheme: "HTTP", authority: "U@H", port: 1, path: "a b" });
  expect(builder.extendPathWith("users", 7).geturl()).toBe("http://U@h:1/a%20b/users/7");
  expect(new URIBuilder({ port: 1 }).addHost("::1").geturl()).toBe("//[::1]:1");
  const { path } = new URI("/a");
  path.push(7);
  path.insert(0, 0);
  expect([String(path), path.startsWith([0, "a"])]).toEqual(["/0/a/7", true]);
});
