import { IRI, Query, URI } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  ["?page=2&q=red%20shoes", "delete", ["page"], "?q=red%20shoes"],
  ["?debug&v=1", "set", ["v", 2], "?debug&v=2"],
  ["?%74ag=1&x=2", "delete", ["tag"], "?x=2"],
  ["?%74ag=1&x&tag=3", "set", ["tag", "a b+&"], "?%74ag=a%20b%2B%26&x"],
  ["?a=1&&a=2", "delete", ["a", "2"], "?a=1&"],
  ["#f", "append", ["a", "é"], "?a=%C3%A9#f"],
  ["?a=1#f", "delete", ["a"], "#f"],
  ["?", "delete", ["a"], "?"],
  ["?b=2&&%61=+&b=1", "sort", [], "?%61=+&&b=2&b=1"],
  ["", "sort", [], ""],
])("on the query of %j, %s with the arguments %j produces %j", (text, method, values, result) => {
  const uri = new URI(text);
  uri.searchParams[method](...values);
  expect(String(uri)).toBe(result);
});

test("the methods that read a query return decoded keys and values", () => {
  const { query } = new URI("?sort+by=date&off=20%&x=%FF&flag&&x=2");
  expect(["sort by", "off", "flag", "none"].map((key) => query.get(key))).toEqual([
    "date",
    "20%",
    "",
    null,
  ]);
  expect([query.getAll("x"), query.size]).toEqual([["%FF", "2"], 5]);
  expect([query.has("x", 2), query.has("x", "3"), query.has("")]).toEqual([true, false, false]);
  const seen = [];
  query.forEach((value, key) => {
    seen.push([key, value]);
  });
  expect(seen).toEqual([...query.keys()].map((key, index) => [key, [...query.values()][index]]));
});

test("a query that was set to the empty string keeps its question mark", () => {
  const uri = new IRI("a");
  uri.query = "";
  uri.searchParams.append("é", "\ue000\u202e");
  expect([String(uri), uri.query === uri.searchParams]).toEqual(["a?é=\ue000%E2%80%AE", true]);
  uri.searchParams.delete("é");
  expect(String(uri)).toBe("a?");
});

test("delimiter and plusAsSpace change how a query is parsed, and invalid arguments are rejected", () => {
  const { query } = new URI("?a=1+2;b=3&4");
  Object.assign(query, { delimiter: ";", plusAsSpace: false });
  query.append("c", ";");
  expect([...query]).toEqual([
    ["a", "1+2"],
    ["b", "3&4"],
    ["c", ";"],
  ]);
  for (const delimiter of ["", "=", "+", "#", "a", "%", "&&"]) {
    expect(thrownBy(() => Object.assign(query, { delimiter })).code).toBe("invalid-argument");
  }
  expect(() => query.set("a", undefined)).toThrow(TypeError);
});

test("overriding toString in a subclass does not affect reading or editing the pairs", () => {
  class Search extends Query {
    toString() {
      return `?${super.toString()}`;
    }
  }
  const query = new Search("a=1&b=2");
  expect(query.get("a")).toBe("1");
  query.append("c", 3);
  query.delete("a");
  expect([`${query}`, [...query.keys()]]).toEqual(["?b=2&c=3", ["b", "c"]]);
});

const EDITS = [
  (query) => query.append("c", 3),
  (query) => query.set("a", 3),
  (query) => query.set("c", 3),
  (query) => query.delete("a"),
  (query) => query.sort(),
  (query) => Object.assign(query, { delimiter: ";" }),
];

test.each(EDITS)("editing a frozen query throws and changes nothing (case %#)", (edit) => {
  const uri = new URI("?b=2&a=1");
  for (const query of [new Query("b=2&a=1"), uri.searchParams]) {
    Object.freeze(query);
    expect(() => edit(query)).toThrow(TypeError);
    expect([String(query), query.get("a"), [...query.keys()]]).toEqual([
      "b=2&a=1",
      "1",
      ["b", "a"],
    ]);
  }
  expect(String(uri)).toBe("?b=2&a=1");
});

test("the pairs are parsed again after the query's text or settings change", () => {
  const uri = new URI("?a=1+2;b=3");
  const query = uri.searchParams;
  expect(query.get("a")).toBe("1 2;b=3");
  query.delimiter = ";";
  expect(query.get("a")).toBe("1 2");
  query.plusAsSpace = false;
  expect(query.get("a")).toBe("1+2");
  uri.query = "a=4";
  query.append("b", 5);
  expect([...query].flat()).toEqual(["a", "4", "b", "5"]);
});

test("a plus sign in a mailto: query is not decoded as a space", () => {
  const uri = new URI("MAILTO:a@h?subject=1+1");
  expect(uri.toReference().queryPairs()).toEqual([["subject", "1+1"]]);
  expect(uri.clone().searchParams.get("subject")).toBe("1+1");
  uri.scheme = "x";
  expect(uri.searchParams.get("subject")).toBe("1 1");
});

test.each([
  ["??a=1 #", "?a=1%20%23"],
  [{ a: [1, null], b: undefined, "c d": "&" }, "a=1&a&c%20d=%26"],
  [new URLSearchParams("a=1+2&a=3"), "a=1%202&a=3"],
  [new Query("a=%7e&&b"), "a=%7e&&b"],
  [undefined, ""],
])("new Query(%j) prints as %j", (init, text) => {
  expect(String(new Query(init))).toBe(text);
});

test("a query can be set from an object, and a null value writes a key without an equals sign", () => {
  const uri = new IRI("/?x");
  uri.searchParams.delimiter = ";";
  uri.query = { a: "é", b: 1 };
  uri.query.append("c", null);
  uri.query.set("b", null);
  expect(String(uri)).toBe("/?a=é;b;c");
  expect(String(Object.assign(uri, { query: "?a" }))).toBe("/??a");
  expect(String(Object.assign(uri, { query: [] }))).toBe("/");
});
