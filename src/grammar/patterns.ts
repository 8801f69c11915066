/** Turns the rules into the sources of regular expressions, with and without named groups. */

import { checkString, wrongType } from "../core/syntax/arguments.js";
import { describeNamed, URIKitError } from "../core/syntax/errors.js";
import { RULES, type RuleName } from "./rules.js";

/** A pattern for each rule. All are ASCII, unanchored, and meant for the `u` flag. */
export type Patterns = Readonly<Record<RuleName, string>>;

/** A string for any of the rules. {@link formatPatterns} accepts the names of groups in this form. */
export type ByRule = Readonly<Partial<Record<RuleName, string>>>;

/** A back reference, an escape, a class, or the start of a named group. */
const TOKEN = /\\k<([^>]+)>|\\.|\[(?:\\.|[^\]\\])*\]|\(\?<([^>=!]+)>/gs;
const WHITE_SPACE = /\s/g;
const OTHER_RULE = /(?<!\(\?|\\k)<(\w+)>/g;
const ONE_CLASS = /^\[(?:\\.|[^\]\\])*\]$/;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

function isRuleName(name: string): name is RuleName {
  return Object.hasOwn(RULES, name);
}

export function checkRuleName(name: string): RuleName {
  checkString(name, "a rule name");
  if (isRuleName(name)) return name;
  const message = `${describeNamed("name", name)} is no rule; names are like URI_reference`;
  throw new URIKitError("invalid-argument", message);
}

/** Node 20 allows a group's name only once, so later ones become `name_2`, `name_3` and so on. */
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

/** Expands every rule, taking `rewritten` in place of the RFC's text where it has one. */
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
 * The patterns, with the rules that `names` lists wrapped in named groups. A name that then occurs
 * more than once in a pattern is numbered: `p`, `p_2`.
 *
 * @throws URIKitError for an unknown rule, or a name that no group can have.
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
        `the group name for ${rule} is no ASCII identifier`,
      );
    }
  }
  return expandAll(names);
}

/** The patterns with no groups that capture. */
export const patternsNoNames: Patterns = /* @__PURE__ */ expandAll({});

/**
 * The RFCs have the path in each of four alternatives, and the authority in each of two, but a
 * group's name can be used once. So here each reference rule is one sequence that accepts the same
 * text. `(?=\k<slashes>)` fails after an authority, where no segment may start without a slash.
 * `(?<!\k<scheme>)` fails with no scheme, where the first segment may not have a colon.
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
 * The patterns with a group for each component: `scheme`, `authority`, `userinfo`, `host`, `port`,
 * `path`, `query` and `fragment`. The group `slashes` is the `//` before an authority.
 */
export const patterns: Patterns = /* @__PURE__ */ namedPatterns();
