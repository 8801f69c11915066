import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";

test.each([
  ["/r/a/b/i?p=2&l=x&s=&l=y,z", null],
  ["/r/a/b/i?p=2&l=x&s=&l=%2C", { a: "a", b: "b", s: "", l: ["x", ","], p: "2" }],
  ["/r/%7e,é//i", { a: ["~", "é"] }],
  ["/r/a/b/i?", null],
  ["/r/a/b/i?s", null],
  ["/r/a/b/i?s=1&s=2", null],
  ["/r/%FF/b/i", null],
])("the delimiter matcher and the automaton agree about %s", (uri, values) => {
  const text = "/r/{a}/{b}/i{?s,l*,p}";
  expect(new URITemplate(text).match(uri)).toEqual(values);
  // The extra expression matches nothing here, but forces the use of the automaton.
  expect(new URITemplate(`${text}{#f}`).match(uri)).toEqual(values);
});
