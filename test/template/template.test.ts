import { parseURI, URI } from "urikit";
import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

test.each([
  ["{+p}", { p: "my docs/a%2Fb" }, "my%20docs/a%2Fb"],
  ["/{w:2}", { w: "éñe" }, "/%C3%A9%C3%B1"],
  ["{+p:2}{q:2}", { p: "%C3%A9%2Fx", q: "%41" }, "%C3%A9%2F%254"],
  ["{?a,b,c,d}", { a: 0, b: false, c: null, d: "" }, "?a=0&b=false&d="],
  ["{/list*}{;list}", { list: ["a/b", undefined, 1] }, "/a%2Fb/1;list=a%2Fb,1"],
  [
    "{?map*}{#map}",
    {
      map: new Map([
        ["a b", 1],
        ["c", null],
      ]),
    },
    "?a%20b=1#a%20b,1",
  ],
  ["{;map*}{&map*}", { map: { a: "" } }, ";a&a="],
  ["{?a,b}", { a: [], b: { c: undefined } }, ""],
  ["{constructor}{toString}{a}", Object.create({ a: "inherited" }), ""],
  ["it's/é", undefined, "it's/%C3%A9"],
])("%s with %j expands to %j", (text, values, uri) => {
  expect(new URITemplate(text).expand(values)).toBe(uri);
});

test("values that make no sense are refused", () => {
  expect(thrownBy(() => new URITemplate("{a:1}").expand({ a: ["b"] })).code).toBe(
    "invalid-argument",
  );
  for (const a of [[["nested"]], new Date(), () => {}]) {
    expect(() => new URITemplate("{a}").expand({ a })).toThrow(TypeError);
  }
});

test.each([parseURI("x://h/a"), new URI("x://h/a"), new URL("x://h/a")])(
  "a URI as a value is its text (case %#)",
  (base) => {
    expect(new URITemplate("{+base}/b").expand({ base })).toBe("x://h/a/b");
  },
);

test("a Map of variables is refused, not taken for none", () => {
  expect(() => new URITemplate("{a}").expand(new Map([["a", 1]]))).toThrow(TypeError);
});

test("a template lists its variables once each, and prints as written", () => {
  const template = new URITemplate("é{b:1}{?a*,b}");
  expect([template.variables, String(template)]).toEqual([["b", "a"], "é{b:1}{?a*,b}"]);
});

test.each([
  ["/users/{id}", "/users/a%20b", { id: "a b" }],
  ["/users/{id}", "/users/a/b", null],
  ["/users/{id}", "/users/", {}],
  ["/users/{id}", "/users/%FF", null],
  ["/users/{id}", "/users/a,b%2C", { id: ["a", "b,"] }],
  ["/~é/{id}", "/%7e%c3%a9/é", { id: "é" }],
  ["{+path}", "a%2Fb%25%20c,d", { path: "a%2Fb%25 c,d" }],
  ["{#a,b}", "#x/y,z", { a: "x/y", b: "z" }],
  ["{name}{.ext*}", "a.tar.gz", { name: "a", ext: ["tar", "gz"] }],
  ["{/path*}{/last}", "/a/b/c", { path: ["a", "b"], last: "c" }],
  ["{;a,b,c*}", ";a;c=1;c", { a: "", c: ["1", ""] }],
  ["{hash:2}{rest}", "abcd", { hash: "ab", rest: "cd" }],
  ["{a:2}", "abc", null],
  ["/{id}{+rest}", "/12/x/y", { id: "12", rest: "/x/y" }],
  ["{+a}/{+b}/{+c}/end", "1/2/3/4/end", { a: "1", b: "2", c: "3/4" }],
  ["/s{?q,tag*,page}", "/s?tag=a&page=2&tag=b", { tag: ["a", "b"], page: "2" }],
  ["/s{?q}", "/s", {}],
  ["/s{?q}", "/s?q=1&other=2", null],
  ["/s{?q}", "/s?q=1&q=2", null],
  ["/s{?a}{&b}{#f}", "/s?b=2&a=1#x", { a: "1", b: "2", f: "x" }],
  ["/s{?a}{&b}", "/s?b=2", { b: "2" }],
  ["/s?v=1&k={k}{&a}", "/s?a=2&k=3&v=1", { a: "2", k: "3" }],
  ["{+path}{?a,b}", "/p?b=1&a=2", { path: "/p", a: "2", b: "1" }],
  ["{+path}{?a,b}", "/p?b=1&z&a=2", { path: "/p?b=1&z&a=2" }],
  ["{&a,b}", "&b=1&a=2", { a: "2", b: "1" }],
  ["/a&b&c", "/a&c&b", null],
  ["/{x}&b=1/{y}&c=1", "/1&c=1&b=1/2", null],
  ["/{term:1}/{term}", "/c/cat", { term: "cat" }],
  ["/{term:1}/{term}", "/d/cat", null],
])("%s reads %j as %j", (text, uri, values) => {
  expect(new URITemplate(text).match(uri)).toEqual(values);
});

test("a variable called __proto__ is an ordinary one", () => {
  expect(Object.entries(new URITemplate("{__proto__*}").match("a"))).toEqual([
    ["__proto__", ["a"]],
  ]);
});

test("a long URI that invites backtracking is refused", () => {
  expect(new URITemplate("{+a}/{+b}/{+c}/end").match("a/".repeat(500_000))).toBeNull();
});

test.each([
  ["/r/a/b/i?p=2&l=x&s=&l=y,z", null],
  ["/r/a/b/i?p=2&l=x&s=&l=%2C", { a: "a", b: "b", s: "", l: ["x", ","], p: "2" }],
  ["/r/%7e,é//i", { a: ["~", "é"] }],
  ["/r/a/b/i?", null],
  ["/r/a/b/i?s", null],
  ["/r/a/b/i?s=1&s=2", null],
  ["/r/%FF/b/i", null],
])("cutting %s at its delimiters gives what the automaton does", (uri, values) => {
  const text = "/r/{a}/{b}/i{?s,l*,p}";
  expect(new URITemplate(text).match(uri)).toEqual(values);
  // A last expression that matches nothing here takes the template away from the cutter.
  expect(new URITemplate(`${text}{#f}`).match(uri)).toEqual(values);
});
