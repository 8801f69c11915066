/** Builds the source text of a regular expression for each rule, with or without named groups. */

import { checkString, wrongType } from "../core/syntax/arguments.js";
import { describeNamed, URIKitError } from "../core/syntax/errors.js";
import { RULES, type RuleName } from "./rules.js";

/**
 * The source of a pattern for each rule. Each is ASCII, is not anchored, and needs the `u` flag.
 */
export type Patterns = Readonly<Record<RuleName, string>>;

/** A string for each of some rules. {@link formatPatterns} accepts group names in this form. */
type ByRule = Readonly<Partial<Record<RuleName, string>>>;

/** Matches a back reference, an escape, a character class, or the start of a named group. */
const TOKEN = /\\k<([^>]+)>|\\.|\[(?:\\.|[^\]\\])*\]|\(\?<([^>=!]+)>/gs;
const WHITE_SPACE = /\s/g;
const OTHER_RULE = /(?<!\(\?|\\k)<(\w+)>/g;
const ONE_CLASS = /^\[(?:\\.|[^\]\\])*\]$/;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

function isRuleName(name: string): name is RuleName {
  return Object.hasOwn(RULES, name);
}

/** Returns `name` if it is the name of a rule, and throws otherwise. */
export function checkRuleName(name: string): RuleName {
  checkString(name, "a rule name");
  if (isRuleName(name)) return name;
  const message = `${describeNamed("name", name)} is not a rule; use a name such as URI_reference`;
  throw new URIKitError("invalid-argument", message);
}

/**
 * Renames repeated groups to `name_2`, `name_3` and so on, because Node 20 allows each group name
 * only once. A back reference is changed to refer to the latest group with its name.
 */
export function numberRepeatedNames(pattern: string): string {
  const taken = new Set<string>();
  const latest = new Map<string, { name: string; count: number }>();
  return pattern.replace(TOKEN, (text, reference?: string, group?: string) => {
    if (reference !== undefined) return `\\k<${latest.get(reference)?.name ?? reference}>`;
    if (group === undefined) return text;
    let { name, count } = latest.get(group) ?? { name: group, count: 1 };
    while (taken.has(name)) name = `${group}_${++count}`;
    taken.add(name);
    latest.set(group, { name, count });
    return `(?<${name}>`;
  });
}

/**
 * Expands every rule into a pattern. `groups` gives the group name for each rule that is captured,
 * and `rewritten` replaces the RFC's definition of some rules.
 */
function expandAll(groups: ByRule, rewritten: ByRule = {}): Patterns {
  const expand = (rule: RuleName): string => {
    const body = (rewritten[rule] ?? RULES[rule])
      .replace(WHITE_SPACE, "")
      .replace(OTHER_RULE, (_, name: string) => expand(checkRuleName(name)));
    const group = groups[rule];
    if (group !== undefined) return `(?<${group}>${body})`;
    return ONE_CLASS.test(body) ? body : `(?:${body})`;
  };
  const expanded = { ...RULES };
  for (const rule of Object.keys(RULES).filter(isRuleName)) {
    expanded[rule] = numberRepeatedNames(expand(rule));
  }
  return Object.freeze(expanded);
}

/**
 * Returns the patterns of all rules, with each rule listed in `names` wrapped in a named group. If
 * a name then occurs more than once in a pattern, the later groups are numbered: `p`, `p_2`.
 *
 * @throws URIKitError if a rule is unknown, or if a group name is not an ASCII identifier.
 * @example
 * new RegExp(formatPatterns({ port: "p" }).authority, "u").exec("h:80")?.groups?.p; // "80"
 */
export function formatPatterns(names: ByRule = {}): Patterns {
  if (typeof names !== "object" || !names) throw wrongType("the names", "an object", names);
  for (const [rule, name] of Object.entries(names)) {
    checkRuleName(rule);
    if (name !== undefined && !IDENTIFIER.test(checkString(name, "a group name"))) {
      throw new URIKitError(
        "invalid-argument",
        `the group name for ${rule} is not an ASCII identifier`,
      );
    }
  }
  return expandAll(names);
}

/** The pattern of each rule, without capturing groups. */
export const patternsNoNames: Patterns = /* @__PURE__ */ expandAll({});

/**
 * Returns equivalent definitions of the reference rules, in which each component appears once. The
 * prefix `i` selects the rules for IRIs.
 *
 * The RFCs repeat the path in four alternatives and the authority in two, but a group name can be
 * used only once. So each rule is rewritten as one sequence with two conditions. Both rely on the
 * fact that a back reference to a group that did not match is the empty string:
 *
 * - `(?=\k<slashes>)` fails after an authority, where the path must be empty or start with a slash.
 * - `(?<!\k<scheme>)` fails if there is no scheme, where the first segment may not contain a colon.
 */
function singleSequences(i: "" | "i"): ByRule {
  const part = (firstSegment: string): string =>
    `(?: (?<slashes>//) <${i}authority> | (?!//) )
     (?<path> (?: (?=\\k<slashes>) (?: ${firstSegment} ) )? (?: / <${i}segment> )* )`;
  const eitherPart = part(`(?<!\\k<scheme>) <${i}segment_nz> | <${i}segment_nz_nc>`);
  return {
    [`${i}hier_part`]: part(`<${i}segment_nz>`),
    [`${i}relative_part`]: part(`<${i}segment_nz_nc>`),
    [i ? "IRI_reference" : "URI_reference"]:
      `(?: <scheme> : )? ${eitherPart} (?: \\? <${i}query> )? (?: # <${i}fragment> )?`,
    [`${i}path`]: `(?<path> <${i}segment> (?: / <${i}segment> )* )`,
  };
}

function namedPatterns(): Patterns {
  const groups: Record<string, string> = { scheme: "scheme", port: "port" };
  for (const name of ["authority", "userinfo", "host", "query", "fragment"]) {
    groups[name] = groups[`i${name}`] = name;
  }
  for (const kind of ["abempty", "absolute", "noscheme", "rootless", "empty"]) {
    groups[`path_${kind}`] = groups[`ipath_${kind}`] = "path";
  }
  return expandAll(groups, { ...singleSequences(""), ...singleSequences("i") });
}

/**
 * The pattern of each rule, with a named group for each component: `scheme`, `authority`,
 * `userinfo`, `host`, `port`, `path`, `query` and `fragment`. The group `slashes` captures the `//`
 * before an authority.
 */
export const patterns: Patterns = /* @__PURE__ */ namedPatterns();
