import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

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
  // After a literal host, the value must start the path, query or fragment.
  ["https://api.test{+p}.json", { p: ".other.test/a" }],
  ["https://api.test{+p}.json", { p: "@other.test/a" }],
  ["https://api.test{+p}.json", { p: ":1/a" }],
  ["https://api.test{+p}.json", { p: "\\a" }],
  // The host before the value is not all literal, or is not complete, or is userinfo.
  ["https://{tenant}{+p}.corp.test/", { tenant: "other.test", p: "/" }],
  ["https://{+tenant}{+p}.corp.test/", { tenant: "other.test", p: "/" }],
  ["https://{tenant}.eu{+p}.corp.test/", { tenant: "other", p: "/" }],
  ["https://api{.zone}{+p}.corp.test/", { zone: "other", p: "#" }],
  ["https://api{&zone}{+p}.corp.test/", { zone: ".other", p: "/" }],
  ["https://api.{+p}.corp.test/", { p: "/" }],
  ["https://api-{+p}.corp.test/", { p: "/" }],
  ["https://api.test:{+p}443/", { p: "/" }],
  ["https://[2001:db8::1{+p}]/", { p: "/" }],
  ["https://user{+p}@api.test/", { p: "/" }],
  ["https://user:1{+p}{id}@api.test/", { p: "?", id: "a" }],
  // Only a literal file:// may be followed by a path, and only with one slash.
  ["file://{+p}.md", { p: "//server/share/a" }],
  ["file://{+p}.md", { p: "server/share/a" }],
  ["file://{+p}.md", { p: "?a" }],
  ["file://{+p}{+rest}.md", { p: "/", rest: "/server/a" }],
  ["file://{+p}@server/", { p: "/a" }],
  ["https://{+p}.md", { p: "/a" }],
  ["{scheme}://{+p}.corp.test/", { scheme: "file", p: "/a#" }],
])("%s rejects %j, which would change its origin", (text, values) => {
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
  ["file://{+server}.corp.test/a", { server: "files" }],
  ["/a/{+p}", { p: "/b//c:d" }],
])("%s accepts %j, which stays where the template puts it", (text, values) => {
  const template = new URITemplate(text);
  expect(template.expandChecked(values)).toBe(template.expand(values));
});

const TEXT_AFTER_PATH = [
  ["https://api.test{+p}.json", { p: "/a" }, "https://api.test/a.json"],
  ["https://api.test{+p}.json", { p: "?a" }, "https://api.test?a.json"],
  ["https://api.test{+p}.json", { p: "#a" }, "https://api.test#a.json"],
  ["https://api.test{+p}{.ext}{?q}", { p: "/a", ext: "csv", q: 1 }, "https://api.test/a.csv?q=1"],
  ["https://api.test{+p}{id}/x", { p: "/users/", id: 7 }, "https://api.test/users/7/x"],
  ["https://api.test{+p}{+q}.png", { p: "/a/", q: "b/c" }, "https://api.test/a/b/c.png"],
  ["https://api.test{+p}:get", { p: "/v1/a" }, "https://api.test/v1/a:get"],
  ["https://api.test{+p};v=1/@me", { p: "/a" }, "https://api.test/a;v=1/@me"],
  ["https://api.test:8443{+p}.json", { p: "/a" }, "https://api.test:8443/a.json"],
  ["http://localhost:{port}{+p}.json", { port: 81, p: "/a" }, "http://localhost:81/a.json"],
  ["http://[::1]{+p}.json", { p: "/a" }, "http://[::1]/a.json"],
  ["https://é.test{+p}.json", { p: "/a" }, "https://%C3%A9.test/a.json"],
  ["https://{user}@api.test{+p}.json", { user: "u", p: "/a" }, "https://u@api.test/a.json"],
  ["{scheme}://api.test{+p}.json", { scheme: "wss", p: "/a" }, "wss://api.test/a.json"],
  ["//api.test{+p}.json", { p: "/a" }, "//api.test/a.json"],
  ["{+base}{+p}.json", { base: "https://api.test", p: "/a" }, "https://api.test/a.json"],
  ["file://{+p}.md", { p: "/a/b" }, "file:///a/b.md"],
  ["FILE://{+p}{name}.md", { p: "/C:/a/", name: "b" }, "FILE:///C:/a/b.md"],
  ["file://{+p}{+q}.md", { p: "/", q: "a/b" }, "file:///a/b.md"],
  ["file://server{+p}.md", { p: "/share/a" }, "file://server/share/a.md"],
];

test.each(TEXT_AFTER_PATH)("in %s, the text after %j is not authority", (text, values, uri) => {
  const template = new URITemplate(text);
  expect(template.expandChecked(values)).toBe(uri);
  for (const [name, value] of Object.entries(values)) {
    expect(template.partial({ [name]: value }).expandChecked(values)).toBe(uri);
  }
});

test.each([
  ["https://api.test{+p}.json", "https://api.test/a/b.json", { p: "/a/b" }],
  ["https://api.test{+p}.json", "https://api.test.other.test/a.json", null],
  ["file://{+p}.md", "file:///a/b.md", { p: "/a/b" }],
  ["file://{+p}.md", "file:////server/a.md", null],
  ["https://user{+p}@api.test/", "https://user/@api.test/", null],
])("%s matches %s, and matchChecked returns %j", (text, uri, values) => {
  const template = new URITemplate(text);
  expect(template.match(uri)).not.toBeNull();
  expect(template.matchChecked(uri)).toEqual(values);
});

test.each([
  ["https://{first}{+p}.corp.test/", "other.test", "/"],
  ["https://{+first}{+p}.corp.test/", "other.test", "/"],
  ["https://{first}:{port}{+p}.corp.test/", "other.test", "/"],
  ["https://{first}{&q}{+p}.corp.test/", "other.test", "/"],
  ["{first}://{+p}.corp.test/", "file", "/a#"],
  ["file://{+first}{+p}.md", "/", "/server/a"],
])("in %s, a value given to partial does not count as literal text", (text, first, p) => {
  const template = new URITemplate(text);
  const remaining = template.partial({ first }).partial({});
  const rest = { port: 1, p };
  expect(thrownBy(() => remaining.expandChecked(rest)).code).toBe("invalid-host");
  expect(thrownBy(() => remaining.partial(rest)).code).toBe("invalid-host");
  expect(remaining.matchChecked(remaining.expand(rest))).toBeNull();
});

test("a host that partial leaves incomplete can be completed", () => {
  const remaining = new URITemplate("{+start}{+port}/").partial({ start: "http://localhost:" });
  expect(remaining.expandChecked({ port: 81 })).toBe("http://localhost:81/");
});
