/** Fills in some variables, and writes the template that is left. */

import { URIKitError } from "../core/syntax/errors.js";
import { joinEach } from "../core/syntax/text-writer.js";
import { expandChecked } from "./checked.js";
import { expand, ownValue, type Variables } from "./expand.js";
import {
  type Expression,
  isReserved,
  type Part,
  type Variable,
  variablesOf,
  writeExpression,
} from "./syntax.js";

/** Whether what follows a query's expression is sure to end the value that it writes last. */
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
  const isOpen = ({ name }: Variable): boolean => ownValue(values, name) === undefined;
  const open = variables.filter(isOpen);
  const filled = expand([expression], values);
  if (filled === "" || open.length === 0) return filled + writeExpression(operator.symbol, open);
  // Where each variable is led by the same mark, each can stand by itself.
  if (operator.first === operator.separator) {
    const write = (variable: Variable): string =>
      isOpen(variable)
        ? writeExpression(operator.symbol, [variable])
        : expand([{ operator, variables: [variable] }], values);
    return joinEach(variables, write, "");
  }
  const isInOrder = variables.slice(-open.length).every(isOpen);
  if (operator.first === "?" && (isInOrder || mayReorder()))
    return filled + writeExpression("&", open);
  const text = writeExpression(operator.symbol, variables).slice(0, 60);
  throw new URIKitError(
    "invalid-argument",
    `no template can stand for part of ${text}; give all its variables or none`,
  );
}

/** Throws for a given value that `expandChecked` would refuse, whatever the open ones may be. */
export function checkGiven(parts: readonly Part[], values: Variables): void {
  // The open variables get a harmless value, so that only the given ones can be at fault.
  const names = variablesOf(parts).map(({ name }) => name);
  const open = new Set(names.filter((name) => ownValue(values, name) === undefined));
  const standIns = names.map((name) => [name, open.has(name) ? "x" : ownValue(values, name)]);
  expandChecked(parts, Object.fromEntries(standIns), open);
}

/** A template and the values that it has been filled in with. */
export interface Filling {
  readonly parts: readonly Part[];
  readonly values: Variables;
}

/** The same filling with more values, which do not replace those that it has. */
export function filledWith({ parts, values }: Filling, more: Variables): Filling {
  const pick = (name: string): unknown =>
    ownValue(values, name) === undefined ? ownValue(more, name) : ownValue(values, name);
  return {
    parts,
    values: Object.fromEntries(variablesOf(parts).map(({ name }) => [name, pick(name)])),
  };
}

/** Whether a value of `{+…}` follows one that is open, so that its place in the URI is not yet known. */
export function isUndecided({ parts, values }: Filling): boolean {
  const reserved = variablesOf(
    parts.filter((part) => typeof part !== "string" && isReserved(part)),
  );
  const areGiven = reserved.map(({ name }) => ownValue(values, name) !== undefined);
  return areGiven.includes(false) && areGiven.includes(true, areGiven.indexOf(false));
}

export function fillTemplate(parts: readonly Part[], values: Variables): string {
  const write = ([index, part]: [number, Part]): string =>
    typeof part === "string"
      ? part
      : fillExpression(part, values, () => endsParameter(parts, index));
  return joinEach(parts.entries(), write, "");
}
