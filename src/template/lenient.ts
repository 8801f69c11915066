/**
 * Lenient matching, for the URIs that servers receive. Those often differ from any expansion of the
 * template: they have extra parameters, `+` for a space, or unescaped reserved characters.
 */

import { PLUS_SIGN, rawKey, splitPairs } from "../core/operations/pairs.js";
import { checkLength } from "../core/syntax/arguments.js";
import { endAt, endOfHead, endOfPath } from "../core/syntax/boundaries.js";
import { ALLOWED, type CharacterSet, NOTHING, RESERVED, setOf } from "../core/syntax/characters.js";
import { skipPattern } from "../core/syntax/patterns.js";
import { decode, escapeByte } from "../core/syntax/percent-coding.js";
import { replaceEach, Splicer } from "../core/syntax/text-writer.js";
import { Matcher } from "./match.js";
import { parametersOf } from "./parameters.js";
import { type Expression, isQuery, isReserved, type Part, variablesOf } from "./syntax.js";

type Values = Record<string, string | string[]>;

/**
 * Characters that a URI may not contain, but that clients such as `URL` leave unescaped. A
 * backslash is included only from the query on, because `URL` treats an earlier one as a slash.
 */
const LEFT_RAW = /[{}|^`]/g;
const LEFT_RAW_IN_QUERY = /[{}|^`\\]/g;
/** Clients also leave brackets unescaped. After the authority, they are not delimiters. */
const BRACKETS = setOf("[]");
const PAIR = /[^&#]*/y;

function escapeEach(text: string, characters: RegExp): string {
  const output = new Splicer(text);
  for (characters.lastIndex = 0; characters.test(text); ) {
    const at = characters.lastIndex - 1;
    output.replace(at, at + 1, escapeByte(text.charCodeAt(at)));
  }
  return output.end();
}

function sampleExpression({ operator, variables }: Expression): string {
  return (
    operator.first + variables.map(() => (operator.named ? "x=x" : "x")).join(operator.separator)
  );
}

/**
 * Returns an expansion with "x" for every name and value, and the offset of each part in it. The
 * offsets show which component each part is in.
 */
function sampleExpansion(parts: readonly Part[]): { text: string; starts: number[] } {
  let text = "";
  const starts = parts.map((part) => {
    const start = text.length;
    if (typeof part === "string") text += part;
    else text += sampleExpression(part);
    return start;
  });
  return { text, starts };
}

/**
 * Returns the reserved characters that a value may contain unescaped in a component. They are those
 * that the component allows, except any that the template has `used` there as delimiters.
 */
function allowedIn(component: keyof typeof ALLOWED, used: string): CharacterSet {
  return (
    (ALLOWED[component] | (component === "host" ? NOTHING : BRACKETS)) & RESERVED & ~setOf(used)
  );
}

/**
 * Returns a function that applies {@link allowedIn} to the key or value at an offset in the query
 * of a sample expansion. The function must be called with ascending offsets.
 */
function allowedInQuery(text: string, pathEnd: number): (at: number) => CharacterSet {
  let equals = 0;
  let end = pathEnd;
  let inKey = NOTHING;
  let inValue = NOTHING;
  return (at) => {
    while (at > end) {
      const start = end + 1;
      end = skipPattern(text, start, PAIR);
      equals = start + rawKey(text.slice(start, end)).length;
      // Only the first "?" of a query and the first "=" of a pair are delimiters.
      inKey = allowedIn("query", `&${text.slice(start, equals)}`) | setOf("?=");
      inValue = allowedIn("query", `&${text.slice(equals, end)}`) | setOf("?=");
    }
    return at > equals ? inValue : inKey;
  };
}

/**
 * Returns a copy of the template whose values may contain more unescaped characters, as
 * {@link allowedIn} defines. A "+" in the literal text of the query becomes `%20`, because `match`
 * makes the same replacement in the URI.
 */
function widen(parts: readonly Part[]): Part[] {
  const { text, starts } = sampleExpansion(parts);
  const root = endOfHead(text);
  const pathEnd = endOfPath(text);
  const queryEnd = endAt(text, "#");
  const inHead = allowedIn("host", text.slice(0, root));
  const inPath = allowedIn("path", text.slice(root, pathEnd));
  const inQuery = allowedInQuery(text, pathEnd);
  const inFragment = allowedIn("fragment", text.slice(queryEnd));
  return parts.map((part, index) => {
    const start = starts[index] ?? 0;
    if (typeof part === "string") {
      const [from, to] = [Math.max(pathEnd - start, 0), Math.max(queryEnd - start, 0)];
      return (
        part.slice(0, from) + replaceEach(part.slice(from, to), PLUS_SIGN, "%20") + part.slice(to)
      );
    }
    const at = start + part.operator.first.length;
    let raw = at < root ? inHead : inPath;
    if (at > pathEnd) raw = at > queryEnd ? inFragment : inQuery(at);
    if (isQuery(part)) raw = allowedIn("query", "&");
    return { ...part, operator: { ...part.operator, allowed: part.operator.allowed | raw } };
  });
}

/** Tries a strict match first, and then matches a cleaned-up URI against the widened template. */
export class LenientMatcher {
  readonly #strict: Matcher;
  readonly #widened: Matcher;
  /** The template's spelling of each parameter name, by the decoded name. */
  readonly #names = new Map<string, string>();
  /** The template's spelling of each literal `name=value` pair, by the decoded pair. */
  readonly #literalPairs = new Map<string, string>();
  /** The decoded parameter names that are variables. A key without "=" sets one to `""`. */
  readonly #variables = new Set<string>();
  /** The `{+…}` variables. A strict match may have put the whole query into one of them. */
  readonly #reserved: readonly string[];

  constructor(parts: readonly Part[]) {
    const widened = widen(parts);
    this.#strict = new Matcher(parts);
    this.#widened = new Matcher(widened, decode);
    for (const { name, pair } of parametersOf(widened)) {
      if (!this.#names.has(decode(name))) this.#names.set(decode(name), name);
      if (pair === undefined) this.#variables.add(decode(name));
      else this.#literalPairs.set(decode(pair), pair);
    }
    const reserved = parts.filter((part) => typeof part !== "string" && isReserved(part));
    this.#reserved = variablesOf(reserved).map(({ name }) => name);
  }

  /**
   * Rewrites a pair in the template's spelling. Returns `null` if the template does not name it.
   */
  #toTemplateSpelling(pair: string): string | null {
    const raw = rawKey(pair);
    const key = decode(raw);
    const name = this.#names.get(key);
    if (name === undefined) return null;
    if (this.#variables.has(key)) return `${name}=${pair.slice(raw.length + 1)}`;
    return this.#literalPairs.get(decode(pair)) ?? name + pair.slice(raw.length);
  }

  match(uri: string): Values | null {
    const strictValues = this.#strict.match(uri);
    if (strictValues && !this.#reserved.some((name) => `${strictValues[name]}`.includes("?")))
      return strictValues;
    const pathEnd = endOfPath(uri);
    const queryEnd = endAt(uri, "#");
    const start = escapeEach(uri.slice(0, pathEnd), LEFT_RAW);
    const query = escapeEach(uri.slice(pathEnd + 1, queryEnd), LEFT_RAW_IN_QUERY);
    const fragment = escapeEach(uri.slice(queryEnd), LEFT_RAW_IN_QUERY);
    const matchWith = (kept: readonly string[]): Values | null =>
      this.#widened.match(
        checkLength(start + (kept.length > 0 ? `?${kept.join("&")}` : "") + fragment),
      );
    const pairs = splitPairs(replaceEach(query, PLUS_SIGN, "%20"), "&");
    const rewritten = pairs.map((pair) => this.#toTemplateSpelling(pair));
    const named = rewritten.filter((pair) => pair !== null);
    const values = matchWith(named) ?? strictValues;
    if (values !== null || named.length === pairs.length) return values;
    // Try again with all the parameters, because a template such as `?{key}={value}` accepts
    // parameters that it does not name.
    return matchWith(pairs.map((pair, index) => rewritten[index] ?? pair));
  }
}
