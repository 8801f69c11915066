/** Partial expansion: fills in some variables, and writes the remaining template. */

import { URIKitError } from "../core/syntax/errors.js";
import { joinEach } from "../core/syntax/text-writer.js";
import { expandChecked, expandWithRanges } from "./checked.js";
import { expand, ownValue, type Variables } from "./expand.js";
import { isWeakerAsLiteral } from "./origin.js";
import {
  type Expression,
  isQuery,
  isReserved,
  type Part,
  type Variable,
  variablesOf,
  writeExpression,
} from "./syntax.js";

/**
 * Reports whether the parts after the query expression at `index` always end its last value. If
 * they do, its parameters can be reordered without changing any value.
 */
function endsParameter(parts: readonly Part[], index: number): boolean {
  for (let at = index + 1; at < parts.length; at++) {
    const part = parts[at] ?? "";
    if (typeof part === "string") return part.startsWith("&") || part.startsWith("#");
    if (part.operator.first !== "&" && part.operator.first !== "#") return false;
  }
  return true;
}

function fillExpression(
  expression: Expression,
  values: Variables,
  mayReorder: () => boolean,
): string {
  const { operator, variables } = expression;
  const isUnfilled = ({ name }: Variable): boolean => ownValue(values, name) === undefined;
  const unfilled = variables.filter(isUnfilled);
  const filled = expand([expression], values);
  if (filled === "" || unfilled.length === 0)
    return filled + writeExpression(operator.symbol, unfilled);
  // If every variable has the same prefix, `{/a,b}` can be split into `{/a}{/b}`.
  if (operator.first === operator.separator) {
    const write = (variable: Variable): string =>
      isUnfilled(variable)
        ? writeExpression(operator.symbol, [variable])
        : expand([{ operator, variables: [variable] }], values);
    return joinEach(variables, write, "");
  }
  const isInOrder = variables.slice(-unfilled.length).every(isUnfilled);
  if (operator.first === "?" && (isInOrder || mayReorder()))
    return filled + writeExpression("&", unfilled);
  const text = writeExpression(operator.symbol, variables).slice(0, 60);
  throw new URIKitError(
    "invalid-argument",
    `${text} cannot be partly filled in; give all of its variables or none`,
  );
}

/** Gives each unfilled variable a harmless placeholder, so that only the given values can fail. */
function withPlaceholders(
  parts: readonly Part[],
  values: Variables,
): { completed: Variables; unfilled: ReadonlySet<string> } {
  const names = variablesOf(parts).map(({ name }) => name);
  const unfilled = new Set(names.filter((name) => ownValue(values, name) === undefined));
  const entries = names.map((name) => [name, unfilled.has(name) ? "x" : ownValue(values, name)]);
  return { completed: Object.fromEntries(entries), unfilled };
}

/** Throws for a given value that `expandChecked` would reject whatever the other values are. */
export function checkGivenValues(parts: readonly Part[], values: Variables): void {
  const { completed, unfilled } = withPlaceholders(parts, values);
  expandChecked(parts, completed, unfilled);
}

/** An original template and the values that `partial` has filled in so far. */
export interface PartialExpansion {
  readonly parts: readonly Part[];
  readonly values: Variables;
}

/** Adds more values to a partial expansion. A variable that already has a value keeps it. */
export function addValues({ parts, values }: PartialExpansion, more: Variables): PartialExpansion {
  const pick = (name: string): unknown =>
    ownValue(values, name) === undefined ? ownValue(more, name) : ownValue(values, name);
  return {
    parts,
    values: Object.fromEntries(variablesOf(parts).map(({ name }) => [name, pick(name)])),
  };
}

/**
 * Reports whether the origin must be checked against the original template once the remaining
 * values are known. The remaining template cannot do that alone, because the given values have
 * become its literal text, which is trusted. That matters in two cases:
 *
 * - A given `{+…}` value follows an unfilled one, as `path` does in `{+base}{+path}`. It is not yet
 *   known whether the value ends up in the authority.
 * - An unfilled `{+…}` value would be checked less strictly. See {@link isWeakerAsLiteral}.
 */
export function needsOriginal({ parts, values }: PartialExpansion): boolean {
  const reserved = variablesOf(
    parts.filter((part) => typeof part !== "string" && isReserved(part)),
  );
  const areGiven = reserved.map(({ name }) => ownValue(values, name) !== undefined);
  if (!areGiven.includes(false)) return false;
  if (areGiven.includes(true, areGiven.indexOf(false))) return true;
  const { completed, unfilled } = withPlaceholders(parts, values);
  // Query parameters are optional, so a placeholder for one must not end the authority.
  const required = parts.filter((part) => typeof part === "string" || !isQuery(part));
  const { uri, ranges } = expandWithRanges(required, completed);
  return isWeakerAsLiteral(uri, ranges, unfilled);
}

/** Returns the text of the template that remains after the values are filled in. */
export function fillTemplate(parts: readonly Part[], values: Variables): string {
  const write = ([index, part]: [number, Part]): string =>
    typeof part === "string"
      ? part
      : fillExpression(part, values, () => endsParameter(parts, index));
  return joinEach(parts.entries(), write, "");
}
