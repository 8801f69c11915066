import fc from "fast-check";
import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";
import { traverse } from "../../src/template/automaton.js";
import { compile } from "../../src/template/graph.js";
import { parseTemplate } from "../../src/template/syntax.js";
import { joined, oneOf } from "../support/arbitraries.js";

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
])("matching %s with %j returns %j", (text, uri, values) => {
  expect(new URITemplate(text).match(uri)).toEqual(values);
});

test("a variable named __proto__ is matched like any other", () => {
  expect(Object.entries(new URITemplate("{__proto__*}").match("a"))).toEqual([
    ["__proto__", ["a"]],
  ]);
});

test("a long URI that would make a regular expression backtrack does not match", () => {
  expect(new URITemplate("{+a}/{+b}/{+c}/end").match("a/".repeat(500_000))).toBeNull();
});

test("the fast paths accept the same text as the automaton alone", () => {
  const templates = fc.subarray("/a {b} /x {+c} . {.d} x {/e*} %20 {;f} /".split(" "));
  const texts = joined(oneOf("/a /x / . x y ;f %20"), 5);
  let matches = 0;
  const property = fc.property(templates, texts, (pieces, text) => {
    const source = pieces.join("");
    // The extra expression matches nothing, but stops the automaton from checking the first literal early.
    const steps = compile([...parseTemplate(`{;unused}${source}`)]);
    const values = new URITemplate(source).match(text);
    if (values !== null) matches++;
    expect(values !== null).toBe(traverse(steps, text) !== null);
    // An unnecessary escape changes no result, but forces the text to be normalised.
    expect(new URITemplate(source).match(text.replaceAll("x", "%78"))).toEqual(values);
  });
  fc.assert(property, { seed: 6570, numRuns: 5000 });
  expect(matches).toBeGreaterThan(100);
});
