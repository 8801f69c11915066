/** Lets query parameters come in any order, by putting them in the template's before matching. */

import { rawKey, splitPairs } from "../core/operations/pairs.js";
import { checkCount } from "../core/syntax/arguments.js";
import { before } from "../core/syntax/boundaries.js";
import { normalizeEscapes } from "../core/syntax/percent-coding.js";
import { isQuery, MAX_VARIABLES, type Part, type Variable } from "./syntax.js";

/** A parameter in a literal, with its name. */
const LITERAL_PAIR = /(?<=[?&])([^?&=#]+)(?:=[^?&#]*)?/g;

/** Each parameter's name in a template, and for one in a literal its whole text. */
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

/** The place of each parameter's name in a template, whether in a literal or an expression. */
export function rankParameters(parts: readonly Part[]): ReadonlyMap<string, number> {
  const names = new Set(Array.from(parametersOf(parts), ({ name }) => normalizeEscapes(name)));
  return new Map([...names].map((name, rank) => [name, rank]));
}

/** `{?a}{&b}` as `{?a,b}`, so that `b` can start the query when `a` is missing. */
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

/** Whether the template is a piece of a query, such as `{&a,b}`, to be put after another's "?". */
export function continuesQuery(parts: readonly Part[]): boolean {
  const hasLiteralAmpersand = parts.some((part) => typeof part === "string" && part.includes("&"));
  return (
    !hasLiteralAmpersand &&
    parts.some((part) => typeof part !== "string" && part.operator.first === "&")
  );
}

/** The offset of the "?", or failing that of a continuation's first "&"; else -1. */
export function findParameters(uri: string, isContinuation: boolean): number {
  const beforeFragment = before(uri, "#");
  const question = beforeFragment.indexOf("?");
  return question < 0 && isContinuation ? beforeFragment.indexOf("&") : question;
}

/** Orders the parameters after `start`. One that the template does not name follows the one before. */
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
