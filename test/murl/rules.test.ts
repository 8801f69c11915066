import { divideURL, Murl, URIValueError } from "urikit/murl";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

test.each([
  "http://user@h",
  "http://u:@h",
  "http://",
  "http:///x",
  "//u:p@",
  "//[::1",
  "//::1]",
  "//h:0",
  "//h:65536",
  "//h:1:2",
  "//h:x",
  "1a:b",
])("parsing %s throws a URIValueError", (text) => {
  expect(() => new Murl(text)).toThrow(URIValueError);
  expect(() => divideURL(text)).toThrow(URIValueError);
});

test.each([
  ["//h", "scheme", "1a"],
  ["//h", "auth", { username: "u" }],
  ["//h", "auth", "u:p"],
  ["/a", "auth", { username: "u", password: "p" }],
  ["/a", "username", "u"],
  ["//h", "username", "u"],
  ["/a", "password", "p"],
  ["//h", "password", "p"],
  ["//h", "host", "[::1"],
  ["//h", "host", "::1]"],
  ["//h", "host", ""],
  ["//h", "path", "//a"],
  ["/a", "port", 80],
  ...[0, 65536, 1.5, "80"].map((port) => ["//h", "port", port]),
  ["?a", "queryDelim", "#"],
])("on %s, setting %s to %j throws a URIValueError and changes nothing", (text, name, value) => {
  const url = new Murl(text);
  expect(thrownBy(() => Object.assign(url, { [name]: value })).name).toBe("URIValueError");
  expect(String(url)).toBe(text);
});
