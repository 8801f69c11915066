/** Expansion that refuses the values with which a URI would name another resource than was meant. */

import { endOfHead, endOfPath } from "../core/syntax/boundaries.js";
import { URIKitError } from "../core/syntax/errors.js";
import { expand, expandVariable, ownValue, type Variables } from "./expand.js";
import { isQuery, type Operator, type Part, type Variable } from "./syntax.js";

/** Servers and clients decode a dot before they look for dot segments. */
const DOTS = /(?<![^/])(?:\.|%2e){1,2}(?![^/])/gi;

function nameOf(variable: Variable): string {
  return `the variable "${variable.name.slice(0, 40)}"`;
}

/** Whether a value has no text, or as a list of segments an empty one before its last. */
function isEmpty(value: unknown, variable: Variable, operator: Operator): boolean {
  const text = expandVariable(value, variable, { ...operator, named: false, separator: "/" }) ?? "";
  if (operator.separator === "/" && variable.explode && /^\/|\/\//.test(text)) return true;
  return text === "" || (Array.isArray(value) && value.every((member) => `${member ?? ""}` === ""));
}

interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly variable: Variable;
}

/** Throws if a value is part of a dot segment of the path, or of a slash around one. */
function checkSegments(uri: string, stretches: readonly Stretch[]): void {
  const root = endOfHead(uri);
  let next = 0;
  for (const { 0: dots, index } of uri.slice(root, endOfPath(uri)).matchAll(DOTS)) {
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

export function expandChecked(parts: readonly Part[], values: Variables): string {
  const stretches: Stretch[] = [];
  const uri = expand(parts, values, (text, start, variable, expression) => {
    if (isQuery(expression)) return;
    if (text === null || isEmpty(ownValue(values, variable.name), variable, expression.operator)) {
      const problem = text === null ? "has no value" : "is empty";
      throw new URIKitError("missing-variable", `${nameOf(variable)} ${problem}`);
    }
    stretches.push({ start, end: start + text.length, variable });
  });
  checkSegments(uri, stretches);
  return uri;
}
