import { inspect } from "node:util";
import { IRIReference, parseURI, URIReference, uriReference } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test("segments and queryPairs decode after splitting, and keep escapes that are not UTF-8", () => {
  const reference = parseURI("/a/b%2Fc/%FF+/?a=1&&b&c+d=%26%FF=");
  expect(reference.segments()).toEqual(["a", "b/c", "%FF+", ""]);
  expect(reference.queryPairs()).toEqual([
    ["a", "1"],
    ["b", ""],
    ["c d", "&%FF="],
  ]);
  expect([parseURI("").segments(), parseURI("/").segments()]).toEqual([[], [""]]);
});

test("isValid, isAbsolute, isRelative and inspect describe a reference", () => {
  const all = { requireScheme: true, requireAuthority: true, requirePath: true };
  expect(uriReference("http://localhost:8774/v2/resource").isValid(all)).toBe(true);
  expect(uriReference("mailto:user@example.com").isValid({ requireAuthority: true })).toBe(false);
  expect(uriReference("a").isValid({ requireScheme: true })).toBe(false);
  expect(uriReference("//[::1%25a]").isValid()).toBe(true);
  expect(uriReference("//[::1%25a]").isValid({ zoneId: false })).toBe(false);
  expect(["x:a", "x:a#", "a"].map((text) => parseURI(text).isAbsolute())).toEqual([
    true,
    false,
    false,
  ]);
  expect(["x:a", "//h"].map((text) => parseURI(text).isRelative())).toEqual([false, true]);
  expect(inspect(parseURI("x://h"))).toMatch(/^URIReference \{[^}]*host: 'h'/);
});

test("a normalised reference equals the original, and keeps the case of its path", () => {
  const mangled = uriReference("hTTp://exAMPLe.COM/Some/pAth");
  expect(mangled.normalize()).toMatchObject({ scheme: "http", authority: "example.com" });
  expect(mangled.normalize().equals(mangled)).toBe(true);
  expect(mangled.normalize().equals("http://example.com/some/path")).toBe(false);
});

test("methods return the class of the reference, except that toIRI and toURI convert it", () => {
  const target = parseURI("b").resolveWith("http://h/ä/");
  expect(target).toBeInstanceOf(URIReference);
  expect(target.path).toBe("/%C3%A4/b");
  expect(target.toIRI()).toBeInstanceOf(IRIReference);
  expect(target.toIRI().normalize().relativeTo("http://h/").path).toBe("ä/b");
  expect(target.toIRI().toURI()).toEqual(target);
});

test("copyWith can return an invalid reference, but each component still prints in its own place", () => {
  const copy = parseURI("http://u@h:1/a?q#f").copyWith({ path: "/#x", query: null });
  expect([copy.path, copy.isValid(), String(copy)]).toEqual(["/#x", false, "http://u@h:1/%23x#f"]);
  expect(String(copy.copyWith({ authority: null }))).toBe("http:/%23x#f");
  expect(copy.copyWith({ path: "a", host: "[2001:db8::9]" })).toMatchObject({
    path: "/a",
    authority: "u@[2001:db8::9]:1",
  });
  expect(parseURI("x:a:b").copyWith({ scheme: null }).path).toBe("./a:b");
  expect(thrownBy(() => copy.copyWith({ host: null })).code).toBe("missing-host");
  expect(thrownBy(() => copy.copyWith({ port: "x" })).code).toBe("invalid-port");
});

test.each([
  ["https://h", 443],
  ["HTTP://h:", 80],
  ["http://h:0", 0],
  ["x://h:08", 8],
  ["x://h", null],
  ["http://h:a", null],
])("the effective port of %s is %s", (text, port) => {
  expect(uriReference(text).effectivePort).toBe(port);
});
