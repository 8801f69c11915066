import * as urikit from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

const {
  compose,
  equals,
  isValidURI,
  join,
  normalizeIRI,
  normalizeURI,
  parseURI,
  relativize,
  resolve,
  toIRI,
  URI,
  URIBuilder,
  urlparse,
} = urikit;

test.each([
  "data:text/plain,a/../b",
  "data:,./a/.",
  "mailto:a/../b@h",
  "urn:a:b/../c",
  "javascript:a/../b",
])("%s has no dot segments, but for resolve", (text) => {
  expect([normalizeURI(text), normalizeIRI(text.replace(/\w/, (c) => c.toUpperCase()))]).toEqual([
    text,
    text,
  ]);
  expect(normalizeURI(text.replaceAll(".", "%2e"))).toBe(text);
  expect(equals(text, resolve("x:", text))).toBe(false);
});

test("a host with an escaped slash keeps its case", () => {
  const text = "postgres://%2FUsers%2FAda/db";
  expect(normalizeURI(text.replace("%2F", "%2f"))).toBe(text);
  expect(URIBuilder.fromURI(text).geturl()).toBe(text);
  expect(new URIBuilder().addHost("%2FA").geturl()).toBe("//%2FA");
  expect(equals(text, text.toLowerCase())).toBe(false);
});

test("in a mailto: query a plus is a plus", () => {
  const uri = new URI("MAILTO:a@h?subject=1+1");
  expect(uri.toReference().queryPairs()).toEqual([["subject", "1+1"]]);
  expect(uri.clone().searchParams.get("subject")).toBe("1+1");
  uri.scheme = "x";
  expect(uri.searchParams.get("subject")).toBe("1 1");
});

test.each([..."\u00a0\u3000\u200b\ufeff\u00ad\u2028\u2060\u3164\u2800"])(
  "%j stays escaped in an IRI, or raw",
  (character) => {
    const around = (text) => `x://${text}@a${text}/${text}?${text}#${text}`;
    for (const convert of [toIRI, normalizeIRI]) {
      expect(convert(around(encodeURI(character).toLowerCase()))).toBe(
        around(encodeURI(character)),
      );
      expect(convert(around(character))).toBe(around(character));
    }
  },
);

test.each(["می\u200cخ", "👩\u200d💻", "❤\ufe0f"])(
  "the joiner or selector of %s is decoded",
  (text) => {
    expect(toIRI(encodeURI(`/${text}`))).toBe(`/${text}`);
  },
);

test.each(["[FF02::3::5]", "FF02::3::5", "[::1", "[::1]x", "[a/b]", "[::1]:80", "[]"])(
  "the bad literal %s is never written as a name",
  (host) => {
    expect(thrownBy(() => compose({ scheme: "http", host })).code).toBe("invalid-host");
    const copy = parseURI("http://h/p").copyWith({ host });
    expect([copy.isValid(), isValidURI(String(copy))]).toEqual([false, false]);
    expect(urikit.uriReference(copy)).toMatchObject({ port: null, path: "/p" });
  },
);

test("a bare IPv6 address gets its brackets, and an open bracket takes no port", () => {
  expect(compose({ host: "::1", port: 80 })).toBe("//[::1]:80");
  expect(parseURI("//h").copyWith({ host: "::1" })).toEqual(parseURI("//[::1]"));
  expect(thrownBy(() => parseURI("//h:1").copyWith({ host: "[a" })).code).toBe("invalid-host");
});

test("urlparse tells a bad port from none", () => {
  const [bad, none] = [urlparse("https://h:abc/"), urlparse("https://h/")];
  expect([bad.port, bad.authority, bad.isValid(), none.isValid()]).toEqual([
    null,
    "h:abc",
    false,
    true,
  ]);
  expect(none.isValid({ requireQuery: true })).toBe(false);
});

test.each([
  [["https://h/v1?k=1", "users", 7, "posts?page=2"], "https://h/v1/users/7/posts?k=1&page=2"],
  [["https://h", "/a/", "//evil.test/b/"], "https://h/a/evil.test/b/"],
  [["https://h/a#x", "", "?b c", "#y", "?"], "https://h/a?b%20c#y"],
  [["/api/", "https://g/é"], "/api/https://g/%C3%A9"],
  [["", "a:b"], "./a:b"],
  [["", "//g"], "/g"],
  [["docs", "a/../b", "\\.."], "docs/a/../b/%5C.."],
  [["HTTP://H/%7e"], "HTTP://H/%7e"],
])("%j are joined as %s", (parts, joined) => {
  expect(join(...parts)).toBe(joined);
});

test.each([
  [["https://h/a", ".."], "dot-segment"],
  [["https://h/a", "b", "/c//%2e%2E/../d"], "dot-segment"],
  [["https://", "evil.test"], "missing-host"],
  [["https:", "/evil.test"], "missing-host"],
  [["//", "evil.test"], "missing-host"],
  [["https://h:x", "a"], "invalid-port"],
])("joining %j is refused", (parts, code) => {
  expect(thrownBy(() => join(...parts)).code).toBe(code);
  expect(() => join("/", undefined)).toThrow(TypeError);
});

const RELATIVE = { relativeBase: true };

test.each([
  ["/docs/a/", "../b", "/docs/b"],
  ["a/b", "../../c", "../c"],
  ["../a/..", "b", "../b"],
  ["a/b", "..", "./"],
  ["a/b", "../c:d", "./c:d"],
  ["//h", "a", "//h/a"],
  ["?q", "#f", "?q#f"],
  ["a", "x:b", "x:b"],
])("on the relative base %s, %s leads to %s", (base, reference, target) => {
  expect(resolve(base, reference, { ...RELATIVE, strict: false })).toBe(target);
  expect(String(parseURI(reference).resolveWith(base, RELATIVE))).toBe(target);
  expect(String(new URI(base).resolve(reference, RELATIVE))).toBe(target);
  expect(thrownBy(() => resolve(base, reference)).code).toBe("relative-base");
});

test.each([
  ["docs/a.md", "docs/b.md", "b.md"],
  ["a/b/c/d", "x", "../../../x"],
  ["../a", "../../b", "../b"],
  ["./", "./a:b", "./a:b"],
  ["/a/b", "/a/b#f", "#f"],
  ["a", "/b", "/b"],
  ["a", "https://h/", "https://h/"],
])("from %s to %s is %s", (base, target, way) => {
  expect(relativize(base, target, RELATIVE)).toBe(way);
  expect(String(parseURI(target).relativeTo(base, RELATIVE))).toBe(way);
});

test.each([
  ["../a", "b"],
  ["/a", "b"],
  ["//h/a", "/b"],
  ["a", ""],
  ["?q", "#f"],
])("no reference leads from %j to %j", (base, target) => {
  expect(thrownBy(() => relativize(base, target, RELATIVE))).toBeInstanceOf(urikit.ResolutionError);
});
