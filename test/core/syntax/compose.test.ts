import { compose } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  [{}, ""],
  [{ scheme: "file", host: "", path: "/x", query: "", fragment: "" }, "file:///x?#"],
  [{ authority: "u@h:1", path: "a" }, "//u@h:1/a"],
  [{ authority: "u@h:1", port: 0, userinfo: null }, "//h:0"],
  [{ scheme: "x", path: "//a" }, "x:/.//a"],
  [{ path: "a:b" }, "./a:b"],
  [{ path: "a/b:c" }, "a/b:c"],
  [
    { userinfo: "a@b/c\\", host: "h/?#@:\\", path: "/?#", query: "#?", fragment: "#" },
    "//a%40b%2Fc%5C@h%2F%3F%23%40%3A%5C/%3F%23?%23?#%23",
  ],
  [{ host: "[::1]", port: "" }, "//[::1]:"],
  [{ path: "a b%" }, "a b%"],
])("%j is composed as %j", (parts, text) => {
  expect(compose(parts)).toBe(text);
});

test.each([
  [{ scheme: "" }, "invalid-scheme"],
  [{ scheme: "a:b" }, "invalid-scheme"],
  [{ host: "h", port: "1/" }, "invalid-port"],
  [{ host: "h", port: 65536 }, "invalid-port"],
  [{ host: "h", port: 1.5 }, "invalid-port"],
  [{ port: 80 }, "missing-host"],
  [{ userinfo: "u" }, "missing-host"],
  [{ path: "\ud800" }, "lone-surrogate"],
])("%j is refused as %s", (parts, code) => {
  expect(thrownBy(() => compose(parts)).code).toBe(code);
});

test.each([null, "text", { path: 1 }])("%j is a TypeError", (parts) => {
  expect(() => compose(parts)).toThrow(TypeError);
});
