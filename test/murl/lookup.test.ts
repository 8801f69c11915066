import { Murl, QueryKeyError, URIValueError } from "urikit/murl";
import { expect, test } from "vitest";

test("a key is looked up as written first, and then decoded", () => {
  const url = new Murl("?%41=raw&%2541=other&a+b=x+%79");
  expect([url.getQuery("%41"), url.getQuery("A"), url.getQuery("a b")]).toEqual([
    ["raw"],
    ["raw"],
    ["x y"],
  ]);
  expect([url.getQuery("a+b", false), url.getQuery("a+b", true, false)]).toEqual([
    ["x+%79"],
    ["x+y"],
  ]);
  for (const method of ["getQuery", "changeQuery", "removeQuery"]) {
    expect(() => url[method]("none", "x")).toThrow(QueryKeyError);
  }
  expect(() => url.getQuery("a b", true, false)).toThrow(QueryKeyError);
  expect(() => url.changeQuery("A", "x", "none")).toThrow(URIValueError);
  expect(() => url.removeQuery("A", "none")).toThrow(URIValueError);
});
