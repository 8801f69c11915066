/** Expansion that rejects values which would make the URI name a different resource than intended. */

import { endOfHead, endOfPath } from "../core/syntax/boundaries.js";
import { URIKitError } from "../core/syntax/errors.js";
import { expand, expandVariable, ownValue, type Variables } from "./expand.js";
import { checkOrigin } from "./origin.js";
import {
  describeVariable,
  isQuery,
  type Operator,
  type Part,
  type ValueRange,
  type Variable,
} from "./syntax.js";

/** A "." or ".." segment. `%2e` counts as a dot, because servers and clients decode it first. */
const DOT_SEGMENT = /(?<![^/])(?:\.|%2e){1,2}(?![^/])/gi;

const EMPTY_SEGMENT = /^\/|\/\//;

/**
 * Reports whether a value contains no text. A list of path segments (`{/list*}`) also counts as
 * empty if any segment but the last is empty.
 */
function isEmpty(value: unknown, variable: Variable, operator: Operator): boolean {
  if (typeof value === "string" && !variable.explode) return value === "";
  const text = expandVariable(value, variable, { ...operator, named: false, separator: "/" }) ?? "";
  if (operator.separator === "/" && variable.explode && EMPTY_SEGMENT.test(text)) return true;
  return text === "" || (Array.isArray(value) && value.every((member) => `${member ?? ""}` === ""));
}

/** Throws if a value supplies part of a dot segment in the path, or a slash next to one. */
function checkDotSegments(uri: string, ranges: readonly ValueRange[]): void {
  const pathStart = endOfHead(uri);
  const path = uri.slice(pathStart, endOfPath(uri));
  if (path.search(DOT_SEGMENT) < 0) return;
  let next = 0;
  for (const { 0: dots, index } of path.matchAll(DOT_SEGMENT)) {
    const start = pathStart + index;
    while ((ranges[next]?.end ?? start) < start) next++;
    const range = ranges[next];
    if (range && range.start <= start + dots.length) {
      throw new URIKitError(
        "dot-segment",
        `${describeVariable(range.variable)} makes a "." or ".." segment`,
      );
    }
  }
}

/**
 * Expands a template, and returns the URI with the range of each value outside `{?…}` and `{&…}`.
 * Throws if one of those values is missing or empty.
 */
export function expandWithRanges(
  parts: readonly Part[],
  values: Variables,
): { uri: string; ranges: ValueRange[] } {
  const ranges: ValueRange[] = [];
  const uri = expand(parts, values, (text, start, variable, expression) => {
    if (isQuery(expression)) return;
    if (text === null || isEmpty(ownValue(values, variable.name), variable, expression.operator)) {
      const problem = text === null ? "has no value" : "is empty";
      throw new URIKitError("missing-variable", `${describeVariable(variable)} ${problem}`);
    }
    ranges.push({ start, end: start + text.length, variable, expression });
  });
  return { uri, ranges };
}

/**
 * Expands a template with all the checks of `URITemplate.expandChecked`. `unfilled` names the
 * variables whose values are only placeholders for values that will be given later.
 */
export function expandChecked(
  parts: readonly Part[],
  values: Variables,
  unfilled?: ReadonlySet<string>,
): string {
  const { uri, ranges } = expandWithRanges(parts, values);
  checkDotSegments(uri, ranges);
  checkOrigin(uri, ranges, unfilled);
  return uri;
}
