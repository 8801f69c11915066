import { Query, URIBuilder } from "urikit";
import { flattenPairs, nestPairs } from "urikit/query";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

const nest = (text) => nestPairs(new Query(text));

test.each([
  ["a[]=1&b=1&b=2&b[]=3&c=", { a: ["1"], b: ["1", "2", "3"], c: "" }],
  ["a[1][b]=2&a[0]=1", { a: ["1", { b: "2" }] }],
  [
    "a[1]=x&b[0]=x&b[01]=y&c[999999999]=x",
    { a: { 1: "x" }, b: { 0: "x", "01": "y" }, c: { 999999999: "x" } },
  ],
  ["0=x&=y", { 0: "x", "": "y" }],
  [
    "a[=1&a]=2&a[b]c=3&a[b[c]]=4&[d]=5",
    { "a[": "1", "a]": "2", "a[b]c": "3", "a[b[c]]": "4", "[d]": "5" },
  ],
  [
    "constructor[prototype][x]=1&toString=2",
    { constructor: { prototype: { x: "1" } }, toString: "2" },
  ],
])("the query %s becomes a nested object", (text, object) => {
  expect(JSON.stringify(nest(text))).toBe(JSON.stringify(object));
  expect(Object.getPrototypeOf(nest("a[b]=1").a)).toBe(null);
});

test.each([
  "a=1&a[b]=2",
  "a[b]=2&a=1",
  "a[]=1&a[0]=2",
  "a[][b]=1",
  "a[][]=1",
  "__proto__=1",
  "a[__proto__][b]=1",
  `a${"[b]".repeat(33)}=1`,
])("%s cannot be nested", (text) => {
  expect(thrownBy(() => nest(text)).code).toBe("invalid-key");
});

test("an array of 100,000 items stays an array, and the builder accepts the pairs", () => {
  const list = Array.from({ length: 100_000 }, (_, index) => `${index}`);
  expect(nestPairs(flattenPairs({ list }, { arrays: "indices" }).reverse()).list).toEqual(list);
  expect(new URIBuilder().addQueryFrom(flattenPairs({ a: { b: 1 } })).geturl()).toBe("?a%5Bb%5D=1");
  expect(() => nestPairs("a=1")).toThrow(TypeError);
});
