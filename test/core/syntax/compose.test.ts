import { compose, isValidURI, parseURI, uriReference } from "urikit";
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
])("compose(%j) throws %s", (parts, code) => {
  expect(thrownBy(() => compose(parts)).code).toBe(code);
});

test.each([null, "text", { path: 1 }])("compose(%j) throws a TypeError", (parts) => {
  expect(() => compose(parts)).toThrow(TypeError);
});

test.each(["[FF02::3::5]", "FF02::3::5", "[::1", "[::1]x", "[a/b]", "[::1]:80", "[]"])(
  "the invalid IP literal %s is never escaped into a valid host name",
  (host) => {
    expect(thrownBy(() => compose({ scheme: "http", host })).code).toBe("invalid-host");
    const copy = parseURI("http://h/p").copyWith({ host });
    expect([copy.isValid(), isValidURI(String(copy))]).toEqual([false, false]);
    expect(uriReference(copy)).toMatchObject({ port: null, path: "/p" });
  },
);

test("brackets are added to a bare IPv6 address, and an unclosed bracket before a port is rejected", () => {
  expect(compose({ host: "::1", port: 80 })).toBe("//[::1]:80");
  expect(parseURI("//h").copyWith({ host: "::1" })).toEqual(parseURI("//[::1]"));
  expect(thrownBy(() => parseURI("//h:1").copyWith({ host: "[a" })).code).toBe("invalid-host");
});
