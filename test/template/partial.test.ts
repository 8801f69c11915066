import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

test.each([
  ["/e{/id}/r{?page}", { id: 9 }, "/e/9/r{?page}"],
  ["{?a,b}", { b: 1 }, "?b=1{&a}"],
  ["{?a:2,b,c*}", { b: null, a: undefined }, "{?a:2,c*}"],
  ["{/a,b,c}{&d,e}", { b: "x y", e: ["1", "2"] }, "{/a}/x%20y{/c}{&d}&e=1,2"],
  ["{+a}/{a}{b,c}", { a: "{'/" }, "%7B'//%7B%27%2F{b,c}"],
])("filling %s with %j leaves %s", (text, values, remaining) => {
  expect(String(new URITemplate(text).partial(values))).toBe(remaining);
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

test.each([
  ["https://api.test{+p}{?q}", { q: 1 }, "https://api.test{+p}?q=1"],
  ["{+base}{+p}", { base: "https://api.test" }, "https://api.test{+p}"],
  ["{+base}{+p}", { p: "a:b" }, "{+base}a:b"],
])("partial checks only the values that it is given: %s with %j", (text, values, remaining) => {
  expect(String(new URITemplate(text).partial(values))).toBe(remaining);
});

test("a value that partial cannot check yet is checked when the other values are given", () => {
  const template = new URITemplate("{+base}{+p}{/id}{?q}");
  const remaining = template.partial({ p: "@other.test" }).partial({ id: 1 });
  const base = "https://api.test";
  expect(thrownBy(() => remaining.expandChecked({ base })).code).toBe("invalid-host");
  expect(thrownBy(() => remaining.partial({ base })).code).toBe("invalid-host");
  expect(remaining.matchChecked("https://api.test@other.test/1")).toBeNull();
  expect(remaining.expandChecked({ base: `${base}/` })).toBe("https://api.test/@other.test/1");
});

test("the remainder of a lenient template is lenient", () => {
  const template = new URITemplate("/{a}{?b-c}", { lenient: true });
  expect(template.partial({ a: 1 }).match("/1?b-c=x+y&d")).toEqual({ "b-c": "x y" });
});

test.each([
  ["{+base}{+p}", { base: "https://api.test" }],
  ["{+base}{+p}.json", { base: "https://api.test" }],
  ["https://{host}{+p}{?q}", { host: "api.test" }],
  ["https://api.test{+p}{.ext}", { ext: "json" }],
  ["file://{+p}{.ext}", { ext: "md" }],
])("filling %s with %j returns a template that is deeply equal to a new one", (text, values) => {
  const remaining = new URITemplate(text).partial(values);
  expect(remaining).toStrictEqual(new URITemplate(String(remaining)));
});
