import { compose, formatPatterns, getCompiledPattern, match, parse } from "urikit/grammar";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

const URL_TEXT = "http://tools.ietf.org/html/rfc3986#appendix-A";
const PARTS = {
  scheme: "http",
  authority: "tools.ietf.org",
  path: "/html/rfc3986",
  fragment: "appendix-A",
};

test.each([
  ["%C7X", "pct_encoded", false],
  ["%C7", "pct_encoded", true],
  ["%c7", "pct_encoded", true],
  ["http://h/\n", "URI", false],
  ["01", "dec_octet", false],
  ["255", "dec_octet", true],
  ["f", "hexdig", true],
  ["\u{10300}", "ipchar", true],
  ["\ue000", "ifragment", false],
  ["x:a#", "absolute_URI", false],
  ["//h:80a", "relative_ref", false],
  ["ä", undefined, true],
])("%j matches %s: %s", (text, rule, matches) => {
  expect(match(text, rule) !== null).toBe(matches);
});

test("parse returns the components for any rule", () => {
  expect(parse(URL_TEXT, "URI")).toEqual({
    ...PARTS,
    userinfo: null,
    host: "tools.ietf.org",
    port: null,
    query: null,
  });
  expect(parse("a", "relative_part")).toMatchObject({ scheme: null, path: "a", query: null });
  expect(parse("u@h", "authority")).toEqual({
    authority: "u@h",
    userinfo: "u",
    host: "h",
    port: null,
  });
  expect(parse("a b?%", null)).toMatchObject({ path: "a b", query: "%" });
  expect(compose(parse(URL_TEXT))).toBe(URL_TEXT);
  expect(thrownBy(() => parse("x:ä", "URI"))).toMatchObject({ component: "path", offset: 2 });
  expect(thrownBy(() => parse("a", "IRI")).code).toBe("no-match");
});

test("getCompiledPattern compiles a template and keeps the group names", () => {
  const uri = getCompiledPattern("^%(URI)s$");
  expect(uri.exec(URL_TEXT).groups).toMatchObject({ ...PARTS, query: undefined });
  expect(getCompiledPattern("^%(relative_ref)s$").test("#f#g")).toBe(false);
  expect([
    uri.test("urn:\u{10300}"),
    getCompiledPattern("^%(IRI)s$").test("urn:\u{10300}"),
  ]).toEqual([false, true]);
  expect(getCompiledPattern("^%(URI)s,%(URI)s 1%%$").exec("x://h:1,y:b 1%").groups).toMatchObject({
    path: "",
    path_2: "b",
  });
  expect("see x://h/a or y:b".match(getCompiledPattern("URI", "g"))).toEqual(["x://h/a", "y:b"]);
});

test.each([
  () => match("", "constructor"),
  () => getCompiledPattern("URI-reference"),
  () => getCompiledPattern("%(nope)s"),
  () => getCompiledPattern("("),
  () => getCompiledPattern("%(IRI)s".repeat(500)),
  () => formatPatterns({ nope: "a" }),
  () => formatPatterns({ port: "a>" }),
])("an unknown rule or an invalid group name or template is rejected (case %#)", (call) => {
  expect(thrownBy(call).code).toBe("invalid-argument");
});

test.each(["a", "/", "%41", "😀", ":"])(
  "text of %s matches up to 2^20 code units, and longer text is rejected",
  (unit) => {
    const text = `x://h/${unit.repeat(Math.floor((2 ** 20 - 7) / unit.length))}`;
    expect([match(text) !== null, match(`${text} `) !== null]).toEqual([true, false]);
    expect(thrownBy(() => match(`${text}aaaa`)).code).toBe("too-long");
  },
);
