/** Matches and parses text with the rules of the grammar. */

import { checkLength, checkString } from "../core/syntax/arguments.js";
import { ASCII, IRI_READ } from "../core/syntax/characters.js";
import { joinAuthority, split } from "../core/syntax/components.js";
import { findSyntaxErrors } from "../core/syntax/diagnosis.js";
import { URIKitError } from "../core/syntax/errors.js";
import { NEVER_ZONE } from "../core/syntax/ip.js";
import { checkRuleName, numberRepeatedNames, patterns } from "./patterns.js";
import type { RuleName } from "./rules.js";

/** The regular expression engine keeps a stack entry for each character that a rule matches. */
const MAX_MATCH_LENGTH = 2 ** 20;
/** Each rule that a template names expands to several kilobytes. */
const MAX_TEMPLATE_LENGTH = 2 ** 14;

const RULE_NAME = /^[\w-]+$/;
const PLACEHOLDER = /%%|%\(([^()]*)\)s/g;
const IRI_RULE_NAME = /^i|IRI/;

/** The components of a reference. They are still percent-encoded, and `null` if absent. */
export interface ReferenceParts {
  scheme: string | null;
  authority: string | null;
  userinfo: string | null;
  host: string | null;
  port: string | null;
  path: string;
  query: string | null;
  fragment: string | null;
}

const REFERENCE_RULES = [
  "URI",
  "URI_reference",
  "absolute_URI",
  "relative_ref",
  "relative_part",
  "IRI",
  "IRI_reference",
  "absolute_IRI",
  "irelative_ref",
  "irelative_part",
] as const;

type ReferenceRule = (typeof REFERENCE_RULES)[number];

/** A cache of the compiled pattern that matches a whole text, for each rule. */
const anchored = new Map<RuleName, RegExp>();

/**
 * Returns a new `RegExp` for a rule or for a template. A rule's pattern is not anchored. In a
 * template, `%(rule)s` is replaced by the pattern of that rule, and `%%` by a percent sign. The
 * result always has the `u` flag.
 *
 * @throws URIKitError if a rule is unknown, if the template is longer than 2^14 characters, or if
 * the template and flags do not compile.
 * @example
 * getCompiledPattern("^%(URI)s$").test("urn:a"); // true
 */
export function getCompiledPattern(ruleOrTemplate: RuleName | (string & {}), flags = ""): RegExp {
  const template = checkLength(
    checkString(ruleOrTemplate, "a rule or template"),
    MAX_TEMPLATE_LENGTH,
  );
  const source = RULE_NAME.test(template)
    ? patterns[checkRuleName(template)]
    : template.replace(PLACEHOLDER, (_, name?: string) =>
        name === undefined ? "%" : patterns[checkRuleName(name)],
      );
  const allFlags = `${checkString(flags, "the flags").replace("u", "")}u`;
  try {
    const pattern = new RegExp(numberRepeatedNames(source), allFlags);
    pattern.test(""); // The engine reports a pattern that is too large only when it first runs.
    return pattern;
  } catch {
    // The engine's own message would quote the whole expanded pattern.
    throw new URIKitError(
      "invalid-argument",
      "the template and flags do not compile with the u flag",
    );
  }
}

/**
 * Matches the whole text against a rule, and returns the match or `null`.
 *
 * @throws URIKitError if the rule is unknown, or if the text is longer than 2^20 UTF-16 code units.
 * @example
 * match("%C7", "pct_encoded")?.[0]; // "%C7"
 */
export function match(text: string, rule: RuleName = "IRI_reference"): RegExpExecArray | null {
  checkLength(checkString(text, "the text"), MAX_MATCH_LENGTH);
  const pattern = anchored.get(rule) ?? new RegExp(`^${patterns[checkRuleName(rule)]}$`, "u");
  anchored.set(rule, pattern);
  return pattern.exec(text);
}

/** Splits any text into components without checking it. */
export function splitParts(text: string): ReferenceParts {
  const parts = split(text);
  const { scheme, userinfo, host, port, path, query, fragment } = parts;
  return { scheme, authority: joinAuthority(parts), userinfo, host, port, path, query, fragment };
}

/**
 * Matches the whole text against a rule, and returns its components. If the rule is `null`, it
 * splits the text without checking it.
 *
 * @throws URIKitError if the text does not match, and in the same cases as {@link match}. For an
 * invalid character in a reference, the error is a URISyntaxError with the offset.
 * @example
 * parse("http://example.com/a#b", "URI").path; // "/a"
 */
export function parse(text: string, rule?: ReferenceRule | null): ReferenceParts;
/**
 * Parses text with any rule, and returns only the components that the rule contains.
 *
 * @throws URIKitError if the text does not match, and in the same cases as {@link match}.
 */
export function parse(text: string, rule: RuleName | null): Partial<ReferenceParts>;
export function parse(
  text: string,
  rule: RuleName | null = "IRI_reference",
): Partial<ReferenceParts> {
  if (rule === null) return splitParts(checkString(text, "the text"));
  const isReference = REFERENCE_RULES.some((name) => name === rule);
  const found = match(text, rule);
  if (found === null) {
    const repertoire = IRI_RULE_NAME.test(rule) ? IRI_READ : ASCII;
    const [error] = isReference ? findSyntaxErrors(split(text), repertoire, NEVER_ZONE) : [];
    throw error ?? new URIKitError("no-match", `the text does not match the rule ${rule}`);
  }
  const groups = found.groups ?? {};
  if (!isReference) {
    const named = Object.entries(groups).filter(([name]) => name !== "slashes");
    return Object.fromEntries(named.map(([name, value]) => [name, value ?? null]));
  }
  const { scheme = null, authority = null, userinfo = null, host = null, port = null } = groups;
  const { path = "", query = null, fragment = null } = groups;
  return { scheme, authority, userinfo, host, port, path, query, fragment };
}
