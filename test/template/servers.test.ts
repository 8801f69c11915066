import { isValidTemplate, URITemplate } from "urikit/template";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

const LENIENT = { lenient: true };

test.each([
  ["/{+p}", { p: "/other.test/x" }],
  ["a{+p}", { p: "b:c" }],
  ["file:/{+p}", { p: "/server/share" }],
  ["https://api.test{+p}", { p: "@other.test" }],
  ["https://api.test{+p}", { p: ".other.test" }],
  ["https://api.test{+p}", { p: ":8443/" }],
  ["https://api.test:{+p}/", { p: "1@other.test" }],
  ["https://{+p}.api.test/", { p: "other.test/" }],
  ["https://{+p}@api.test/", { p: "other.test#" }],
  ["{+p}://api.test/", { p: "https:other.test" }],
  ["{+base}{+p}", { base: "https://api.test", p: "x" }],
  ["{+base}{+p}", { base: "https://api.test.", p: "other.test" }],
  ["{+base}{+p}", { base: "/", p: "/other.test" }],
])("%s does not give up its origin to %j", (text, values) => {
  const template = new URITemplate(text);
  for (const method of ["expandChecked", "partial"]) {
    const { code, message } = thrownBy(() => template[method](values));
    expect([code, message.startsWith('the variable "p"')]).toEqual(["invalid-host", true]);
  }
});

test.each([
  ["{+base}/users", { base: "https://api.test/v1" }],
  ["{+base}{+p}", { base: "https://api.test", p: "/x@y" }],
  ["{+base}{+p}", { base: "https://api.test/", p: "x" }],
  ["https://api.test{+p}{?q}", { p: "?a=//b" }],
  ["https://api.{+domain}/", { domain: "other.test" }],
  ["https://api-{+stage}.test/", { stage: "dev" }],
  ["https://api.test:{+port}/", { port: 8443 }],
  ["https://api{.domain*}{x}/", { domain: ["a", "b"], x: "c" }],
  ["https://{+host}/users", { host: "u:p@h:1/v1" }],
  ["https://u:{+password}@api.test/", { password: "a@b" }],
  ["{+scheme}://api.test/", { scheme: "git+ssh" }],
  ["https:{+rest}", { rest: "//h/a" }],
  ["file://{+folder}/a", { folder: "/home" }],
  ["/a/{+p}", { p: "/b//c:d" }],
])("%s leaves the place to %j", (text, values) => {
  const template = new URITemplate(text);
  expect(template.expandChecked(values)).toBe(template.expand(values));
});

test.each([
  ["https://api.test{+p}{?q}", { q: 1 }, "https://api.test{+p}?q=1"],
  ["{+base}{+p}", { base: "https://api.test" }, "https://api.test{+p}"],
  ["{+base}{+p}", { p: "a:b" }, "{+base}a:b"],
])("partial judges only what it is given: %s with %j", (text, values, left) => {
  expect(String(new URITemplate(text).partial(values))).toBe(left);
});

test("what partial could not yet judge is judged with the rest", () => {
  const template = new URITemplate("{+base}{+p}{/id}{?q}");
  const left = template.partial({ p: "@other.test" }).partial({ id: 1 });
  expect(thrownBy(() => left.expandChecked({ base: "https://api.test" })).code).toBe(
    "invalid-host",
  );
  expect(thrownBy(() => left.partial({ base: "https://api.test" })).code).toBe("invalid-host");
  expect(left.matchChecked("https://api.test@other.test/1")).toBeNull();
  expect(left.expandChecked({ base: "https://api.test/" })).toBe("https://api.test/@other.test/1");
});

test.each([
  ["/api/{id}", "/api/", null],
  ["/api/{id}", "/api/%2e%2e", null],
  ["/api/{id}", "/api/,", null],
  ["/api/{+p}", "/api/a/../b", null],
  ["/{+p}", "//other.test", null],
  ["/api/{id}{?q}", "/api/7", { id: "7" }],
  ["/api/{id}", "/api/..%2Fa", { id: "../a" }],
])("%s matches %s, and checked gives %j", (text, uri, values) => {
  const template = new URITemplate(text);
  expect(template.match(uri)).not.toBeNull();
  expect(template.matchChecked(uri)).toEqual(values);
});

test.each([
  ["/p{?%24top}", "/p?$top=5", { "%24top": "5" }],
  ["/p{?page%5Bsize%5D}", "/p?page[size]=5", { "page%5Bsize%5D": "5" }],
  ["/p{?a%20b}", "/p?a+b", { "a%20b": "" }],
  ["/p{?q}", "/p?q=a|b[{^`\\}]", { q: "a|b[{^`\\}]" }],
  ["/p?page[size]={n}", "/p?page%5Bsize%5D=5", { n: "5" }],
  ["/p?kind=a:b{&q}", "/p?q=1&kind=a%3Ab", { q: "1" }],
  ["/p?f[a]={a}", "/p?f[a]=[1]", { a: "[1]" }],
  ["/p?$top={n}&r=/x&$filter={f}", "/p?$top=1&r=/x&$filter=$it/a", { n: "1", f: "$it/a" }],
  ["/p?at={h}:{m}", "/p?at=1:2:3", null],
  ["/p/{id}", "/p/a|b[1]", { id: "a|b[1]" }],
  ["/p/{id}", "/p/a\\b", null],
])("leniently, %s reads %s as %j", (text, uri, values) => {
  expect(new URITemplate(text, LENIENT).match(uri)).toEqual(values);
});

test("isValidTemplate takes lenient too", () => {
  expect([isValidTemplate("{a-b}"), isValidTemplate("{a-b}", LENIENT)]).toEqual([false, true]);
});

test("a template with too many variables is refused", () => {
  for (const text of ["{a}".repeat(350000), `{${"a,".repeat(350000)}a}`]) {
    expect(thrownBy(() => new URITemplate(text, LENIENT)).code).toBe("too-long");
    expect(isValidTemplate(text)).toBe(false);
  }
});
