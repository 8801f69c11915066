import {
  compose,
  formatPatterns,
  getCompiledPattern,
  match,
  parse,
  patterns,
  patternsNoNames,
  resolve,
} from "urikit/grammar";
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

test("parse gives the named parts under any rule", () => {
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

test("resolve passes its own test cases and the manual's", () => {
  expect(Object.keys(resolve.testCases)).toHaveLength(42);
  for (const [reference, target] of Object.entries(resolve.testCases)) {
    expect(resolve(resolve.testCasesBase, reference)).toBe(target);
  }
  expect(resolve("urn:rootless", "../../name")).toBe("urn:name");
  expect(resolve("urn:root/less", "../../name")).toBe("urn:/name");
  expect(resolve("http://a/b", "http:g")).toBe("http:g");
  expect(resolve("http://a/b", "http:g", { strict: false, returnParts: true })).toMatchObject({
    host: "a",
    path: "/g",
  });
});

test("templates compile, and keep the names of groups", () => {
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

test.each(Object.keys(patterns))("the patterns of %s are ASCII and compile", (rule) => {
  expect(patterns[rule] + patternsNoNames[rule]).toMatch(/^[ -~]*$/);
  expect(getCompiledPattern(rule).flags).toBe("u");
  expect(new RegExp(`${patternsNoNames[rule]}|`, "u").exec("")).toHaveLength(1);
});

test.each([
  ["URI_reference", "x:a:b", "a:b"],
  ["URI_reference", "//h/a", "/a"],
  ["IRI_reference", "ä/b", "ä/b"],
  ["absolute_IRI", "x:/a?q", "/a"],
  ["irelative_part", "", ""],
])("in %s, groups.path of %j is %j", (rule, text, path) => {
  expect(new RegExp(`^${patterns[rule]}$`, "u").exec(text).groups.path).toBe(path);
});

test("a colon before a reference is not taken for the end of its scheme", () => {
  const header = getCompiledPattern("^Location:%(URI_reference)s$");
  expect([header.test("Location:x:a:b"), header.test("Location:1a:b")]).toEqual([true, false]);
});

test("formatPatterns wraps rules, and numbers a name that repeats", () => {
  expect(formatPatterns()).toEqual(patternsNoNames);
  const { IPv4address } = formatPatterns({ dec_octet: "p" });
  expect({ ...new RegExp(IPv4address, "u").exec("1.2.3.44").groups }).toEqual({
    p: "1",
    p_2: "2",
    p_3: "3",
    p_4: "44",
  });
});

test.each([
  () => match("", "constructor"),
  () => getCompiledPattern("URI-reference"),
  () => getCompiledPattern("%(nope)s"),
  () => getCompiledPattern("("),
  () => getCompiledPattern("%(IRI)s".repeat(500)),
  () => formatPatterns({ nope: "a" }),
  () => formatPatterns({ port: "a>" }),
])("an unknown rule or a bad name is refused (case %#)", (call) => {
  expect(thrownBy(call).code).toBe("invalid-argument");
});

test.each(["a", "/", "%41", "😀", ":"])(
  "2^20 units of %s are matched, and more are refused",
  (unit) => {
    const text = `x://h/${unit.repeat(Math.floor((2 ** 20 - 7) / unit.length))}`;
    expect([match(text) !== null, match(`${text} `) !== null]).toEqual([true, false]);
    expect(thrownBy(() => match(`${text}aaaa`)).code).toBe("too-long");
  },
);
