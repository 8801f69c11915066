import { parseURI, ResolutionError, relativize } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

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
])("the reference from %s to %s is %j", (base, target, reference) => {
  expect(relativize(base, target)).toBe(reference);
});

const RELATIVE = { relativeBase: true };

test.each([
  ["docs/a.md", "docs/b.md", "b.md"],
  ["a/b/c/d", "x", "../../../x"],
  ["../a", "../../b", "../b"],
  ["./", "./a:b", "./a:b"],
  ["/a/b", "/a/b#f", "#f"],
  ["a", "/b", "/b"],
  ["a", "https://h/", "https://h/"],
])("with relativeBase, the reference from %s to %s is %s", (base, target, reference) => {
  expect(relativize(base, target, RELATIVE)).toBe(reference);
  expect(String(parseURI(target).relativeTo(base, RELATIVE))).toBe(reference);
});

test.each([
  ["../a", "b"],
  ["/a", "b"],
  ["//h/a", "/b"],
  ["a", ""],
  ["?q", "#f"],
])("relativize throws because no reference leads from %j to %j", (base, target) => {
  expect(thrownBy(() => relativize(base, target, RELATIVE))).toBeInstanceOf(ResolutionError);
});

test.each([
  ["http://h/a/b/c/d", "http://h/x", "../../../x"],
  ["http://h/a/b/c/d", "http://h/", "../../../"],
  ["http://h/a/b/c/d", "http://h/a/b/c/d", "d"],
  ["http://h/a/b/c/d", "/x?q#f", "../../../x?q#f"],
  ["http://h/a/", "http://h/a/", "./"],
  ["http://h/a?q#f", "http://h/a?q", "?q"],
  ["http://h/a", "http://h/a#f", "#f"],
  ["http://h/a:b", "http://h/a:b", "./a:b"],
  ["http://h/a", "http://h//b", ".//b"],
  ["http://h", "http://h/a", "a"],
  ["http://h/a", "http://h", "http://h"],
  ["http://h/a", "http://g/a", "http://g/a"],
  ["/docs/a/index.html", "/style.css", "../../style.css"],
  ["docs/a.md", "docs/a.md", "a.md"],
])("with pathRelative, the reference from %s to %s is %s", (base, target, reference) => {
  const options = { pathRelative: true, relativeBase: true };
  expect(relativize(base, target, options)).toBe(reference);
  expect(String(parseURI(target).relativeTo(base, options))).toBe(reference);
});

test("with asWritten, invalid characters are kept", () => {
  expect(relativize("http://h/a|b/c", "http://h/a|b/d e", { asWritten: true })).toBe("d e");
  expect(thrownBy(() => relativize("http://h/a|b/c", "http://h/")).code).toBe("invalid-character");
});
