import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";

const lenient = (text) => new URITemplate(text, { lenient: true });

test.each([
  ["/s{?q}", "/s?q=red+shoes&trace=1", { q: "red shoes" }],
  ["/s{?q,a-b}", "/s?x=a|b&a-b=1%2B1&&q", { q: "", "a-b": "1+1" }],
  ["/s{?at,to*}", "/s?at=03:04&to=/a?b=c,d&to=e", { at: "03:04", to: ["/a?b=c,d", "e"] }],
  ["/s?k=a+b&v={v}", "/s?v=1+2&z=3&k=a%20b", { v: "1 2" }],
  ["/s?{k}={v}", "/s?a+b=c:d", { k: "a b", v: "c:d" }],
  ["/users/{id}", "/users/ada+1@example.com?trace", { id: "ada+1@example.com" }],
  ["https://h/{id}", "https://h/urn:a", { id: "urn:a" }],
  ["/{id}/{id}", "/a@b/a%40b", { id: "a@b" }],
  ["/{id}:get", "/a@b:get", { id: "a@b" }],
  ["/{id}:get", "/a:b:get", null],
  ["/users/{id}", "/users/a/b", null],
  ["https://{sub}.example.com/", "https://a@b.example.com/", null],
  ["/s{?q}", "/s?q=1&q=2", null],
])("a strict %s does not match %s, and a lenient one returns %j", (text, uri, values) => {
  expect(lenient(text).match(uri)).toEqual(values);
  expect(new URITemplate(text.replace("-", "")).match(uri)).toBe(null);
});

test.each([
  ["/s/{+p}{?q}", "/s/a/b?q=red+shoes", { p: "a/b", q: "red shoes" }],
  ["/s/{+p}{?q}", "/s/a/b?q=2&x=1", { p: "a/b", q: "2" }],
  ["/s/{+p}", "/s/a/b?trace=1", { p: "a/b" }],
])("a lenient %s keeps the query of %s out of the path", (text, uri, values) => {
  expect(lenient(text).match(uri)).toEqual(values);
});

test.each([
  ["/p{?%24top}", "/p?$top=5", { "%24top": "5" }],
  ["/p{?$top,$skip}", "/p?%24skip=1&top=2&$top=5", { $top: "5", $skip: "1" }],
  ["/p{?$top}", "/p?top=5", {}],
  ["/p{?$select*}", "/p?$select=a&%24select=$b", { $select: ["a", "$b"] }],
  ["/{$id}/{$id}", "/a@b/a%40b", { $id: "a@b" }],
  ["/p{?page%5Bsize%5D}", "/p?page[size]=5", { "page%5Bsize%5D": "5" }],
  ["/p{?a%20b}", "/p?a+b", { "a%20b": "" }],
  ["/p{?q}", "/p?q=a|b[{^`\\}]", { q: "a|b[{^`\\}]" }],
  ["/p?page[size]={n}", "/p?page%5Bsize%5D=5", { n: "5" }],
  ["/p?kind=a:b{&q}", "/p?q=1&kind=a%3Ab", { q: "1" }],
  ["/p?f[a]={a}", "/p?f[a]=[1]", { a: "[1]" }],
  ["/p?$top={n}&r=/x&$filter={f}", "/p?$top=1&r=/x&$filter=$it/a", { n: "1", f: "$it/a" }],
  ["/p?$filter=id eq {id}", "/p?%24filter=id+eq+7", { id: "7" }],
  ["/p?at={h}:{m}", "/p?at=1:2:3", null],
  ["/p/{id}", "/p/a|b[1]", { id: "a|b[1]" }],
  ["/p/{id}", "/p/a\\b", null],
  ["/a|b/{id}", "/a|b/1", { id: "1" }],
  ["/my file/{id}", "/my+file/1", null],
])("matching a lenient %s with %s returns %j", (text, uri, values) => {
  expect(lenient(text).match(uri)).toEqual(values);
});
