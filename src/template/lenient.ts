/** Matches the URIs that servers get, which no expansion need have written. */

import { PLUS_SIGN, rawKey, splitPairs } from "../core/operations/pairs.js";
import { checkLength } from "../core/syntax/arguments.js";
import { endAt, endOfHead, endOfPath } from "../core/syntax/boundaries.js";
import { ALLOWED, type CharacterSet, NOTHING, RESERVED, setOf } from "../core/syntax/characters.js";
import { decode, escapeByte } from "../core/syntax/percent-coding.js";
import { skipPattern } from "../core/syntax/runs.js";
import { replaceEach, Splicer } from "../core/syntax/text-writer.js";
import { Matcher } from "./match.js";
import { parametersOf } from "./parameters.js";
import { type Expression, isQuery, isReserved, type Part, variablesOf } from "./syntax.js";

type Values = Record<string, string | string[]>;

/** What no URI may hold but clients leave raw, as `URL` does. Before the query, "\" is a slash to it. */
const LEFT_RAW = /[{}|^`]/g;
const LEFT_RAW_IN_QUERY = /[{}|^`\\]/g;
/** Clients leave these raw too, which after the authority are the delimiters of nothing. */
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

function sketchExpression({ operator, variables }: Expression): string {
  return (
    operator.first + variables.map(() => (operator.named ? "x=x" : "x")).join(operator.separator)
  );
}

/** An expansion with "x" for every name and value, and where each part starts in it. */
function sketch(parts: readonly Part[]): { text: string; starts: number[] } {
  let text = "";
  const starts = parts.map((part) => {
    const start = text.length;
    if (typeof part === "string") text += part;
    else text += sketchExpression(part);
    return start;
  });
  return { text, starts };
}

/** What a component allows raw, less the delimiters that a template has `used` in it. */
function freeIn(component: keyof typeof ALLOWED, used: string): CharacterSet {
  return (
    (ALLOWED[component] | (component === "host" ? NOTHING : BRACKETS)) & RESERVED & ~setOf(used)
  );
}

/** Gives, for ascending offsets in a sketch's query, what is free in the key or value that is there. */
function freeInQuery(text: string, pathEnd: number): (at: number) => CharacterSet {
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
      inKey = freeIn("query", `&${text.slice(start, equals)}`) | setOf("?=");
      inValue = freeIn("query", `&${text.slice(equals, end)}`) | setOf("?=");
    }
    return at > equals ? inValue : inKey;
  };
}

/** The same template, whose values may hold raw what their component allows but for its delimiters. */
function widen(parts: readonly Part[]): Part[] {
  const { text, starts } = sketch(parts);
  const root = endOfHead(text);
  const pathEnd = endOfPath(text);
  const queryEnd = endAt(text, "#");
  const inHead = freeIn("host", text.slice(0, root));
  const inPath = freeIn("path", text.slice(root, pathEnd));
  const inQuery = freeInQuery(text, pathEnd);
  const inFragment = freeIn("fragment", text.slice(queryEnd));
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
    if (isQuery(part)) raw = freeIn("query", "&");
    return { ...part, operator: { ...part.operator, allowed: part.operator.allowed | raw } };
  });
}

export class LenientMatcher {
  readonly #strict: Matcher;
  readonly #widened: Matcher;
  /** How the template spells each name of a parameter, and each whole one, by its decoded text. */
  readonly #names = new Map<string, string>();
  readonly #literalPairs = new Map<string, string>();
  /** The decoded names that are variables, which a bare key gives the empty value. */
  readonly #variables = new Set<string>();
  /** The variables of `{+…}`, into which a strict match may have put the whole query. */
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

  /** A pair with its name as the template spells it, or `null` if the template does not name it. */
  #respell(pair: string): string | null {
    const raw = rawKey(pair);
    const key = decode(raw);
    const name = this.#names.get(key);
    if (name === undefined) return null;
    if (this.#variables.has(key)) return `${name}=${pair.slice(raw.length + 1)}`;
    return this.#literalPairs.get(decode(pair)) ?? name + pair.slice(raw.length);
  }

  match(uri: string): Values | null {
    const strictly = this.#strict.match(uri);
    if (strictly && !this.#reserved.some((name) => `${strictly[name]}`.includes("?")))
      return strictly;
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
    const respelt = pairs.map((pair) => this.#respell(pair));
    const named = respelt.filter((pair) => pair !== null);
    const values = matchWith(named) ?? strictly;
    if (values !== null || named.length === pairs.length) return values;
    // A template such as `?{key}={value}` takes parameters that it does not name.
    return matchWith(pairs.map((pair, index) => respelt[index] ?? pair));
  }
}
