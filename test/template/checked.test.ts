import { URI } from "urikit";
import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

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
  ["https://api.test{+p}.json", { p: "/../a" }, "dot-segment"],
  ["{/p*}", { p: new URI("/a/../b").path }, "dot-segment"],
])("expandChecked rejects %s with %j", (text, values, code) => {
  expect(thrownBy(() => new URITemplate(text).expandChecked(values)).code).toBe(code);
});

test("expandChecked accepts 0, a final empty segment, and dots that are not a value's segment", () => {
  const template = new URITemplate("../{a}{/b*}{?c,d}{#e}");
  expect(template.expandChecked({ a: 0, b: ["...", ""], d: "..", e: "/../" })).toBe(
    "../0/.../?d=..#/../",
  );
});

test.each([
  ["/api/{id}", "/api/", null],
  ["/api/{id}", "/api/%2e%2e", null],
  ["/api/{id}", "/api/,", null],
  ["/api/{+p}", "/api/a/../b", null],
  ["/{+p}", "//other.test", null],
  ["/api/{id}{?q}", "/api/7", { id: "7" }],
  ["/api/{id}", "/api/..%2Fa", { id: "../a" }],
])("%s matches %s, and matchChecked returns %j", (text, uri, values) => {
  const template = new URITemplate(text);
  expect(template.match(uri)).not.toBeNull();
  expect(template.matchChecked(uri)).toEqual(values);
});
