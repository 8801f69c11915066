import { URI } from "urikit";
import { isValidTemplate, URITemplate } from "urikit/template";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

const lenient = (text) => new URITemplate(text, { lenient: true });

test("a name may hold a hyphen only with the option, which the error names", () => {
  expect(lenient("/{a-b}{?api-version}").expand({ "a-b": 1, "api-version": 2 })).toBe(
    "/1?api-version=2",
  );
  expect(thrownBy(() => new URITemplate("/{a-b}"))).toMatchObject({
    offset: 3,
    message: expect.stringContaining("lenient"),
  });
  expect(isValidTemplate("{a-b}")).toBe(false);
});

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
])("leniently, %s matches %s", (text, uri, values) => {
  expect(lenient(text).match(uri)).toEqual(values);
  expect(new URITemplate(text.replace("-", "")).match(uri)).toBe(null);
});

test.each([
  ["/users/{id}/keys", {}, "missing-variable"],
  ["/users/{id}/keys", { id: null }, "missing-variable"],
  ["/users/{id}/keys", { id: "" }, "missing-variable"],
  ["/users/{id}/keys", { id: ["", ""] }, "missing-variable"],
  ["/a{;id}", { id: "" }, "missing-variable"],
  ["{/p*}", { p: ["a", "", "b"] }, "missing-variable"],
  ["/users/{id}/keys", { id: ".." }, "dot-segment"],
  ["/users{/id}?a", { id: "." }, "dot-segment"],
  ["/{a}{b}", { a: ".", b: "." }, "dot-segment"],
  ["/{.a}", { a: "." }, "dot-segment"],
  ["/{a:2}", { a: "..a" }, "dot-segment"],
  ["/{+p}", { p: "a/%2e%2E/b" }, "dot-segment"],
  ["{/p*}", { p: new URI("/a/../b").path }, "dot-segment"],
])("expandChecked refuses %s with %j", (text, values, code) => {
  expect(thrownBy(() => new URITemplate(text).expandChecked(values)).code).toBe(code);
});

test("expandChecked lets through what is harmless", () => {
  const template = new URITemplate("../{a}{/b*}{?c,d}{#e}");
  expect(template.expandChecked({ a: 0, b: ["...", ""], d: "..", e: "/../" })).toBe(
    "../0/.../?d=..#/../",
  );
});

test.each([
  ["/e{/id}/r{?page}", { id: 9 }, "/e/9/r{?page}"],
  ["{?a,b}", { b: 1 }, "?b=1{&a}"],
  ["{?a:2,b,c*}", { b: null, a: undefined }, "{?a:2,c*}"],
  ["{/a,b,c}{&d,e}", { b: "x y", e: ["1", "2"] }, "{/a}/x%20y{/c}{&d}&e=1,2"],
  ["{+a}/{a}{b,c}", { a: "{'/" }, "%7B'//%7B%27%2F{b,c}"],
])("%s with %j leaves %s", (text, values, left) => {
  expect(String(new URITemplate(text).partial(values))).toBe(left);
});

test.each([
  ["{a,b}", { a: 1 }, "invalid-argument"],
  ["{#a,b}", { b: 1 }, "invalid-argument"],
  ["{?a,b}x", { b: 1 }, "invalid-argument"],
  ["/{a}/{b}", { a: ".." }, "dot-segment"],
  ["/{a}/{b}", { a: null }, "missing-variable"],
])("%s cannot be filled with %j", (text, values, code) => {
  expect(thrownBy(() => new URITemplate(text).partial(values)).code).toBe(code);
});

test("what is left of a lenient template is lenient", () => {
  expect(lenient("/{a}{?b-c}").partial({ a: 1 }).match("/1?b-c=x+y&d")).toEqual({ "b-c": "x y" });
});

test.each([
  ["/s/{+p}{?q}", "/s/a/b?q=red+shoes", { p: "a/b", q: "red shoes" }],
  ["/s/{+p}{?q}", "/s/a/b?q=2&x=1", { p: "a/b", q: "2" }],
  ["/s/{+p}", "/s/a/b?trace=1", { p: "a/b" }],
])("leniently, %s does not put the query of %s into the path", (text, uri, values) => {
  expect(lenient(text).match(uri)).toEqual(values);
});
