import { Query, URI, URIBuilder } from "urikit";
import { flattenPairs, nestPairs } from "urikit/query";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

const flat = (...values) =>
  flattenPairs(...values)
    .map((pair) => pair.join("="))
    .join("&");
const nest = (text) => nestPairs(new Query(text));

test.each([
  [{ f: { tag: ["a", "b"] } }, undefined, "f[tag][]=a&f[tag][]=b"],
  [{ a: [1, undefined, true] }, "indices", "a[0]=1&a[1]=true"],
  [{ a: [1, 2n] }, "repeat", "a=1&a=2"],
  [{ a: [{}, { b: 1 }, [2], 3] }, "repeat", "a[0][b]=1&a[1]=2&a[2]=3"],
  [{ a: undefined, b: [], c: { d: {} }, e: null }, undefined, "e="],
  [{ a: [new Date(0), new URI("x:y")] }, undefined, "a[]=1970-01-01T00:00:00.000Z&a[]=x:y"],
])("an object is flattened (%#)", (object, arrays, text) => {
  expect(flat(object, { arrays })).toBe(text);
});

test("what cannot be flattened is refused, and a value that is only shared is not", () => {
  const cycle = { a: [] };
  cycle.a.push(cycle);
  const deep = (depth) => (depth === 0 ? 1 : { a: deep(depth - 1) });
  for (const object of [
    cycle,
    { "": 1 },
    { a: { "b]": 1 } },
    { a: new Date(Number.NaN) },
    JSON.parse('{"__proto__":1}'),
    deep(34),
  ]) {
    expect(thrownBy(() => flattenPairs(object)).code).toBe("invalid-key");
  }
  for (const object of [{ a: new Map() }, { a: [new Set()] }, { a() {} }, [], new Map(), "a=1"]) {
    expect(() => flattenPairs(object)).toThrow(TypeError);
  }
  expect(thrownBy(() => flattenPairs({}, { arrays: "comma" })).code).toBe("invalid-argument");
  expect(nestPairs(flattenPairs(deep(33)))).toEqual(
    JSON.parse(JSON.stringify(deep(33)).replace("1", '"1"')),
  );
  const shared = [1];
  expect(flat({ a: shared, b: shared })).toBe("a[]=1&b[]=1");
});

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
])("%s is nested", (text, object) => {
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

test("a list of 100,000 stays a list, and pairs fit the builder", () => {
  const list = Array.from({ length: 100_000 }, (_, index) => `${index}`);
  expect(nestPairs(flattenPairs({ list }, { arrays: "indices" }).reverse()).list).toEqual(list);
  expect(new URIBuilder().addQueryFrom(flattenPairs({ a: { b: 1 } })).geturl()).toBe("?a%5Bb%5D=1");
  expect(() => nestPairs("a=1")).toThrow(TypeError);
});

test("an object that stands for a text is refused, and not dropped or taken apart", () => {
  class Id {
    #digits = "7";
    toString() {
      return this.#digits;
    }
  }
  expect(() => flattenPairs({ id: new Id() })).toThrow("not Id");
  expect(() => flattenPairs({ price: { cents: 1, toJSON: () => "0.01" } })).toThrow(TypeError);
  expect(() => new Query(new Id())).toThrow(TypeError);
});
