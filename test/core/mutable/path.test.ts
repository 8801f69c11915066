import { MAX_LENGTH, URI } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test("a path is a list of decoded segments", () => {
  const { path } = new URI("/a/b%2Fc/");
  expect([...path]).toEqual(["a", "b/c", ""]);
  expect([path.length, path.at(-2), path.at(3), path.isAbsolute()]).toEqual([
    3,
    "b/c",
    undefined,
    true,
  ]);
});

test.each([
  ["/a/", "push", ["b"], "/a/b"],
  ["/%7e", "push", ["b/c", "%", ""], "/%7e/b%2Fc/%25/"],
  ["https://example.com?q", "push", ["assets"], "https://example.com/assets?q"],
  ["", "push", ["a:b"], "a%3Ab"],
  ["", "push", ["", "b"], ".//b"],
  ["/", "push", ["", "b"], "/.//b"],
  ["/a/b", "pop", [], "/a"],
  ["/a/", "pop", [], "/a"],
  ["//h/a", "pop", [], "//h"],
  ["/a", "pop", [], "/"],
  ["a", "pop", [], ""],
  ["/%7e/b", "insert", [1, "x y"], "/%7e/x%20y/b"],
  ["a/b", "insert", [-1, "x", "y"], "a/x/y/b"],
  ["//h", "insert", [0, "x"], "//h/x"],
])("on the path of %j, %s with the arguments %j produces %j", (text, method, values, result) => {
  const uri = new URI(text);
  uri.path[method](...values);
  expect(String(uri)).toBe(result);
});

test("pop returns the last segment decoded, or undefined if the path is empty", () => {
  const { path } = new URI("a%20b");
  expect([path.pop(), path.pop()]).toEqual(["a b", undefined]);
});

test.each([".", ".."])(
  "push and insert reject the segment %j, and add none of their arguments",
  (segment) => {
    const { path } = new URI("/a");
    expect(thrownBy(() => path.push("b", segment)).code).toBe("dot-segment");
    expect(thrownBy(() => path.insert(0, segment)).code).toBe("dot-segment");
    expect(String(path)).toBe("/a");
  },
);

test.each([
  ["/api/v1", "/api", true],
  ["/api/v1", "/api/", true],
  ["/api", "/api/", false],
  ["/api/v1", "/ap", false],
  ["/%61pi/v1", "/api/v1", true],
  ["/a%2Fb", "/a", false],
  ["/a%2Fb", ["a/b"], true],
  ["api", "/api", false],
  ["/api", "/", true],
])("for the path %s, startsWith(%j) returns %s", (text, prefix, starts) => {
  expect(new URI(text).path.startsWith(prefix)).toBe(starts);
});

test("push throws too-long even if the segments exceed the engine's maximum string length", () => {
  const segments = Array(17).fill("a".repeat(MAX_LENGTH));
  expect(thrownBy(() => new URI().path.push(...segments)).code).toBe("too-long");
});
