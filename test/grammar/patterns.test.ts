import { formatPatterns, getCompiledPattern, patterns, patternsNoNames } from "urikit/grammar";
import { expect, test } from "vitest";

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

test("a colon before a reference is not mistaken for the end of its scheme", () => {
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
