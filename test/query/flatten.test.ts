import { Query, URI } from "urikit";
import { flattenPairs, nestPairs } from "urikit/query";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

const flat = (...values) =>
  flattenPairs(...values)
    .map((pair) => pair.join("="))
    .join("&");

test.each([
  [{ f: { tag: ["a", "b"] } }, undefined, "f[tag][]=a&f[tag][]=b"],
  [{ a: [1, undefined, true] }, "indices", "a[0]=1&a[1]=true"],
  [{ a: [1, 2n] }, "repeat", "a=1&a=2"],
  [{ a: [{}, { b: 1 }, [2], 3] }, "repeat", "a[0][b]=1&a[1]=2&a[2]=3"],
  [{ a: undefined, b: [], c: { d: {} }, e: null }, undefined, "e="],
  [{ a: [new Date(0), new URI("x:y")] }, undefined, "a[]=1970-01-01T00:00:00.000Z&a[]=x:y"],
])("an object is flattened in the requested array style (case %#)", (object, arrays, text) => {
  expect(flat(object, { arrays })).toBe(text);
});

test("cycles, invalid names and unsupported types are rejected, but a shared value is accepted", () => {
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

test("an object with its own toString or toJSON is rejected instead of being flattened", () => {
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
