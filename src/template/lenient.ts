/** Matches the URIs that servers get, which no expansion need have written. */

import { rawKey, splitPairs } from "../core/operations/pairs.js";
import { checkLength } from "../core/syntax/arguments.js";
import { endAt, endOfHead, endOfPath } from "../core/syntax/boundaries.js";
import { ALLOWED, ASCII, type CharacterSet, RESERVED, setOf } from "../core/syntax/characters.js";
import { decode, encode, normalizeEscapes } from "../core/syntax/percent-coding.js";
import { Matcher } from "./match.js";
import { rankParameters } from "./parameters.js";
import { type Expression, isQuery, type Part, variablesOf } from "./syntax.js";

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

/** The same template, whose values may hold raw what their component allows but for its delimiters. */
function widen(parts: readonly Part[]): Part[] {
  const { text, starts } = sketch(parts);
  const root = endOfHead(text);
  const pathEnd = endOfPath(text);
  const queryEnd = endAt(text, "#");
  const free = (component: keyof typeof ALLOWED, used: string): CharacterSet =>
    ALLOWED[component] & RESERVED & ~setOf(used);
  const inHead = free("host", text.slice(0, root));
  const inPath = free("path", text.slice(root, pathEnd));
  // Only the first "?" of a query and the first "=" of a pair are delimiters.
  const inQuery = free("query", `&${text.slice(pathEnd, queryEnd)}`) | setOf("?=");
  const inFragment = free("fragment", text.slice(queryEnd));
  return parts.map((part, index) => {
    const start = starts[index] ?? 0;
    if (typeof part === "string") {
      const [from, to] = [Math.max(pathEnd - start, 0), Math.max(queryEnd - start, 0)];
      return part.slice(0, from) + part.slice(from, to).replaceAll("+", "%20") + part.slice(to);
    }
    const at = start + part.operator.first.length;
    let raw = at < root ? inHead : inPath;
    if (at > pathEnd) raw = at > queryEnd ? inFragment : inQuery;
    if (isQuery(part)) raw = free("query", "&");
    return { ...part, operator: { ...part.operator, allowed: part.operator.allowed | raw } };
  });
}

export class LenientMatcher {
  readonly #strict: Matcher;
  readonly #widened: Matcher;
  /** The parameters that the template names, in its literals too. */
  readonly #named: ReadonlyMap<string, number>;
  readonly #variables: ReadonlySet<string>;
  /** The variables of `{+…}`, into which a strict match may have put the whole query. */
  readonly #reserved: readonly string[];

  constructor(parts: readonly Part[]) {
    this.#strict = new Matcher(parts);
    this.#widened = new Matcher(widen(parts), decode);
    this.#named = rankParameters(parts);
    const queries = parts.filter((part) => typeof part !== "string" && isQuery(part));
    this.#variables = new Set(variablesOf(queries).map(({ name }) => normalizeEscapes(name)));
    const reserved = parts.filter(
      (part) =>
        typeof part !== "string" && part.operator.allowed & RESERVED && !part.operator.first,
    );
    this.#reserved = variablesOf(reserved).map(({ name }) => name);
  }

  match(uri: string): Record<string, string | string[]> | null {
    const strictly = this.#strict.match(uri);
    if (strictly && !this.#reserved.some((name) => `${strictly[name]}`.includes("?")))
      return strictly;
    const pathEnd = endOfPath(uri);
    const queryEnd = endAt(uri, "#");
    const pairs = splitPairs(uri.slice(pathEnd + 1, queryEnd).replaceAll("+", "%20"), "&");
    const matchWith = (kept: readonly string[]): Record<string, string | string[]> | null => {
      const query = kept.length > 0 ? `?${kept.join("&")}` : "";
      return this.#widened.match(checkLength(uri.slice(0, pathEnd) + query + uri.slice(queryEnd)));
    };
    const named = pairs.flatMap((pair) => {
      const key = normalizeEscapes(encode(rawKey(pair), ASCII));
      if (!this.#named.has(key)) return [];
      return this.#variables.has(key) && !pair.includes("=") ? `${pair}=` : pair;
    });
    // A template such as `?{key}={value}` takes parameters that it does not name.
    return matchWith(named) ?? strictly ?? (named.length < pairs.length ? matchWith(pairs) : null);
  }
}
