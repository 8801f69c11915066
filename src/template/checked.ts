/** Expansion that refuses the values with which a URI would name another resource than was meant. */

import { endOfHead, endOfPath } from "../core/syntax/boundaries.js";
import { URIKitError } from "../core/syntax/errors.js";
import { expand, expandVariable, ownValue, type Variables } from "./expand.js";
import { checkOrigin } from "./origin.js";
import {
  isQuery,
  isReserved,
  nameOf,
  type Operator,
  type Part,
  type Stretch,
  type Variable,
} from "./syntax.js";

/** Servers and clients decode a dot before they look for dot segments. */
const DOTS = /(?<![^/])(?:\.|%2e){1,2}(?![^/])/gi;

const EMPTY_SEGMENT = /^\/|\/\//;

/** Whether a value has no text, or as a list of segments an empty one before its last. */
function isEmpty(value: unknown, variable: Variable, operator: Operator): boolean {
  if (typeof value === "string" && !variable.explode) return value === "";
  const text = expandVariable(value, variable, { ...operator, named: false, separator: "/" }) ?? "";
  if (operator.separator === "/" && variable.explode && EMPTY_SEGMENT.test(text)) return true;
  return text === "" || (Array.isArray(value) && value.every((member) => `${member ?? ""}` === ""));
}

/** Throws if a value is part of a dot segment of the path, or of a slash around one. */
function checkSegments(uri: string, stretches: readonly Stretch[]): void {
  const root = endOfHead(uri);
  const path = uri.slice(root, endOfPath(uri));
  if (path.search(DOTS) < 0) return;
  let next = 0;
  for (const { 0: dots, index } of path.matchAll(DOTS)) {
    const start = root + index;
    while ((stretches[next]?.end ?? start) < start) next++;
    const stretch = stretches[next];
    if (stretch && stretch.start <= start + dots.length) {
      throw new URIKitError(
        "dot-segment",
        `${nameOf(stretch.variable)} makes a "." or ".." segment`,
      );
    }
  }
}

/** `open` names the variables whose values only stand in for ones that are yet to be given. */
export function expandChecked(
  parts: readonly Part[],
  values: Variables,
  open?: ReadonlySet<string>,
): string {
  const stretches: Stretch[] = [];
  const reserved: Stretch[] = [];
  const uri = expand(parts, values, (text, start, variable, expression) => {
    if (isQuery(expression)) return;
    if (text === null || isEmpty(ownValue(values, variable.name), variable, expression.operator)) {
      const problem = text === null ? "has no value" : "is empty";
      throw new URIKitError("missing-variable", `${nameOf(variable)} ${problem}`);
    }
    const stretch = { start, end: start + text.length, variable };
    stretches.push(stretch);
    if (isReserved(expression)) reserved.push(stretch);
  });
  checkSegments(uri, stretches);
  if (reserved.length > 0) checkOrigin(uri, reserved, open);
  return uri;
}
