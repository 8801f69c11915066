import { iriReference, ResolutionError, relativize, resolve, uriReference } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  ["urn:rootless", "name", "urn:name"],
  ["http://h", "../", "http://h/"],
  ["http://h", "g", "http://h/g"],
  ["http://h/a/ä/b", "../c", "http://h/a/c"],
  ["x:/a", ".//b", "x:/.//b"],
  ["https://example.com/cache//v1/x", "y", "https://example.com/cache//v1/y"],
  ["https://example.com/ns?v=1#top", "", "https://example.com/ns?v=1"],
  ["http://Example.COM:80/a/", "%7Eb", "http://Example.COM:80/a/%7Eb"],
  ["http://h/a/b?x/y#z/w", "../../c", "http://h/c"],
  ["http://h/a/b", "%2E%2E/c", "http://h/a/%2E%2E/c"],
  ["http://h/a", "//g/./b", "http://g/b"],
  ["http://h/a/.b/c/d", "../e", "http://h/a/.b/e"],
  ["http://h/a/b/../c/d", "../../e", "http://h/e"],
  ["http://h/a/b/..", "c", "http://h/a/b/c"],
  ["http://h/a/b/c", "./.././/d", "http://h/a//d"],
])("on %s, %j leads to %s", (base, reference, target) => {
  expect(resolve(base, reference)).toBe(target);
});

test("a base keeps more segments than one run takes", () => {
  const directory = `http://h/${"a/".repeat(5000)}`;
  expect(resolve(`${directory}b/c`, "../d")).toBe(`${directory}d`);
});

test("without strict, a reference in the base's scheme is relative", () => {
  expect(resolve("http://a/b", "http:g")).toBe("http:g");
  expect(resolve("http://a/b", "HTTP:g", { strict: false })).toBe("http://a/g");
  expect(resolve("http://a/b", "ftp:g", { strict: false })).toBe("ftp:g");
});

test("bad syntax is refused, with the way to be forgiving", () => {
  const error = thrownBy(() => resolve("http://h/", "a b"));
  expect(error).toMatchObject({ name: "URISyntaxError", component: "path", offset: 1 });
  expect(error.message).toContain("resolve(base, iriReference(href))");
  expect(thrownBy(() => resolve("http://h/ ", "a")).message).toContain("iriReference(base)");
  expect(resolve("http://h/", iriReference("a b"))).toBe("http://h/a%20b");
});

test("a base needs a scheme", () => {
  expect(() => resolve("//h/a", "b")).toThrow(ResolutionError);
  expect(thrownBy(() => relativize("/a", "x:b"))).toMatchObject({
    name: "ResolutionError",
    code: "relative-base",
  });
});

test("a zone needs the option, or a parsed value", () => {
  const base = "http://[fe80::1%25eth0]/";
  expect(thrownBy(() => resolve(base, "a")).code).toBe("invalid-host");
  expect(resolve(base, "a", { zoneId: true })).toBe(`${base}a`);
  expect(resolve(uriReference(base), "a")).toBe(`${base}a`);
});

test.each([
  ["http://h/docs/intro", "http://h/docs/", "./"],
  ["http://h/docs/a/b", "http://h/docs/c", "../c"],
  ["http://h/a/b/c/d", "http://h/e", "/e"],
  ["http://h/a?q#f", "http://h/a?q", ""],
  ["http://h/a?q", "http://h/a?q#g", "#g"],
  ["http://h/a?q", "http://h/a?r", "?r"],
  ["http://h/a?q", "http://h/a", "a"],
  ["http://h/long/a", "http://h/long/b:c", "./b:c"],
  ["http://h/long/a", "http://h/long//b", ".//b"],
  ["http://h/a", "http://h", "//h"],
  ["http://h/a", "http://g/a", "//g/a"],
  ["http://h/a", "https://h/a/../b", "https://h/a/../b"],
  ["x:a/a/a/a", "x:a/a", "x:a/a"],
])("from %s, %s is %j", (base, target, reference) => {
  expect(relativize(base, target)).toBe(reference);
});
