import {
  iriReference,
  parseURI,
  ResolutionError,
  relativize,
  resolve,
  URI,
  uriReference,
  urlparse,
} from "urikit";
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
])("against the base %s, %j resolves to %s", (base, reference, target) => {
  expect(resolve(base, reference)).toBe(target);
});

test("resolve accepts a base with more segments than one match of a scan pattern covers", () => {
  const directory = `http://h/${"a/".repeat(5000)}`;
  expect(resolve(`${directory}b/c`, "../d")).toBe(`${directory}d`);
});

test("with strict: false, a reference that has the base's scheme is treated as relative", () => {
  expect(resolve("http://a/b", "http:g")).toBe("http:g");
  expect(resolve("http://a/b", "HTTP:g", { strict: false })).toBe("http://a/g");
  expect(resolve("http://a/b", "ftp:g", { strict: false })).toBe("ftp:g");
});

test("resolve rejects invalid syntax, and its error suggests iriReference", () => {
  const error = thrownBy(() => resolve("http://h/", "a b"));
  expect(error).toMatchObject({ name: "URISyntaxError", component: "path", offset: 1 });
  expect(error.message).toContain("resolve(base, iriReference(href))");
  expect(thrownBy(() => resolve("http://h/ ", "a")).message).toContain("iriReference(base)");
  expect(resolve("http://h/", iriReference("a b"))).toBe("http://h/a%20b");
});

test("resolve and relativize reject a base without a scheme", () => {
  expect(() => resolve("//h/a", "b")).toThrow(ResolutionError);
  expect(thrownBy(() => relativize("/a", "x:b"))).toMatchObject({
    name: "ResolutionError",
    code: "relative-base",
  });
});

test("resolve accepts an IPv6 zone only with zoneId or in a parsed reference", () => {
  const base = "http://[fe80::1%25eth0]/";
  expect(thrownBy(() => resolve(base, "a")).code).toBe("invalid-host");
  expect(resolve(base, "a", { zoneId: true })).toBe(`${base}a`);
  expect(resolve(uriReference(base), "a")).toBe(`${base}a`);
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
])("against the relative base %s, %s resolves to %s", (base, reference, target) => {
  expect(resolve(base, reference, { ...RELATIVE, strict: false })).toBe(target);
  expect(String(parseURI(reference).resolveWith(base, RELATIVE))).toBe(target);
  expect(String(new URI(base).resolve(reference, RELATIVE))).toBe(target);
  expect(thrownBy(() => resolve(base, reference)).code).toBe("relative-base");
});

test.each([
  ["10:20.png", "10:20.png"],
  [" shot 10:20.png ", "shot%2010:20.png"],
  ["127.0.0.1:8080/x", "127.0.0.1:8080/x"],
  ["my_file:1/../a?b#c", "a?b#c"],
  ["git@h.test:a/b.git", "git@h.test:a/b.git"],
  ["-a:/b", "-a:/b"],
  [":a", ":a"],
  ["é:1", "%C3%A9:1"],
])("forgiving resolution treats %j as a path, as the native URL does", (link, path) => {
  const base = "https://h/v/";
  const target = base + path;
  expect(new URL(link, base).href).toBe(target);
  expect(resolve(base, uriReference(link))).toBe(target);
  expect(resolve(base, urlparse(link))).toBe(target);
  expect(String(uriReference(link).resolveWith(base))).toBe(target);
  expect(String(new URI(base).resolve(link))).toBe(target);
  expect(resolve(base, iriReference(link))).toBe(target.replace("%C3%A9", "é"));
  expect(resolve(base, link, { asWritten: true })).toBe(decodeURI(target));
  expect(String(new URI(base, { asWritten: true }).resolve(link))).toBe(decodeURI(target));
});

test.each(["ht tp://h/a", "1http://h/a", "ht_tp://h"])(
  "the URL %s, whose scheme is invalid, is rejected instead of being treated as a path",
  (link) => {
    const calls = [
      () => resolve("https://h/", iriReference(link)),
      () => resolve("https://h/", link, { asWritten: true }),
      () => new URI("https://h/").resolve(link),
    ];
    for (const call of calls) expect(thrownBy(call).code).toBe("invalid-scheme");
  },
);

test("strict resolution rejects a colon in the first segment, and suggests a prefix", () => {
  const error = thrownBy(() => resolve("https://h/v/", "10:20.png"));
  expect([error.code, error.message.includes('"./"')]).toEqual(["invalid-scheme", true]);
  expect(resolve("https://h/v/", "./10:20.png")).toBe("https://h/v/10:20.png");
  expect(resolve("https://h/v/", iriReference("a10:20.png"))).toBe("a10:20.png");
  expect(uriReference("10:20.png").scheme).toBe("10");
});

test("an error in a path whose first segment has a colon has an offset into the original text", () => {
  expect(thrownBy(() => new URI("x:/").resolve(" 1:\ud800")).offset).toBe(3);
  expect(thrownBy(() => resolve("x:/", " 1:\x01", { asWritten: true })).offset).toBe(3);
});
