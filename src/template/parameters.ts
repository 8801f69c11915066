/** Lets query parameters match in any order, by sorting them into the template's order first. */

import { rawKey, splitPairs } from "../core/operations/pairs.js";
import { checkCount } from "../core/syntax/arguments.js";
import { before } from "../core/syntax/boundaries.js";
import { normalizeEscapes } from "../core/syntax/percent-coding.js";
import { isQuery, MAX_VARIABLES, type Part, type Variable } from "./syntax.js";

/** Matches a parameter in literal text, and captures its name. */
const LITERAL_PAIR = /(?<=[?&])([^?&=#]+)(?:=[^?&#]*)?/g;

/** Yields the name of each parameter in a template. For a literal one, it also yields the pair. */
export function* parametersOf(parts: readonly Part[]): Generator<{ name: string; pair?: string }> {
  let count = 0;
  for (const part of parts) {
    if (typeof part !== "string") {
      if (isQuery(part)) yield* part.variables;
      continue;
    }
    for (const [pair, name = ""] of part.matchAll(LITERAL_PAIR)) {
      checkCount(++count, "parameters in the template", MAX_VARIABLES);
      yield { name, pair };
    }
  }
}

/** Returns the position of each parameter among the template's parameters, by name. */
export function rankParameters(parts: readonly Part[]): ReadonlyMap<string, number> {
  const names = new Set(Array.from(parametersOf(parts), ({ name }) => normalizeEscapes(name)));
  return new Map([...names].map((name, rank) => [name, rank]));
}

/** Rewrites `{?a}{&b}` as `{?a,b}`, so that `b` can start the query when `a` is missing. */
export function mergeContinuations(parts: readonly Part[]): Part[] {
  const merged: Part[] = [];
  let query: Variable[] | null = null;
  for (const part of parts) {
    if (typeof part !== "string" && part.operator.first === "&" && query !== null) {
      for (const variable of part.variables) query.push(variable);
    } else if (typeof part !== "string" && part.operator.first === "?") {
      query = [...part.variables];
      merged.push({ operator: part.operator, variables: query });
    } else {
      query = null;
      merged.push(part);
    }
  }
  return merged;
}

/** Reports whether the template continues a query that starts elsewhere, as `{&a,b}` does. */
export function continuesQuery(parts: readonly Part[]): boolean {
  const hasLiteralAmpersand = parts.some((part) => typeof part === "string" && part.includes("&"));
  return (
    !hasLiteralAmpersand &&
    parts.some((part) => typeof part !== "string" && part.operator.first === "&")
  );
}

/**
 * Returns the offset of the "?" that starts the query, or -1. If there is no "?" and the template
 * continues a query, returns the offset of the first "&" instead.
 */
export function findParameters(uri: string, isContinuation: boolean): number {
  const beforeFragment = before(uri, "#");
  const question = beforeFragment.indexOf("?");
  return question < 0 && isContinuation ? beforeFragment.indexOf("&") : question;
}

/**
 * Sorts the parameters after `start` into the template's order. A parameter that the template does
 * not name stays after the one that preceded it.
 */
export function orderParameters(
  uri: string,
  start: number,
  ranks: ReadonlyMap<string, number>,
): string {
  const end = before(uri, "#").length;
  const groups = Array.from({ length: ranks.size + 1 }, (): string[] => []);
  let rank = -1;
  for (const pair of splitPairs(uri.slice(start + 1, end), "&")) {
    rank = ranks.get(rawKey(pair)) ?? rank;
    groups[rank + 1]?.push(pair);
  }
  return uri.slice(0, start + 1) + groups.flat().join("&") + uri.slice(end);
}
