/** Expands a template with values (RFC 6570 §3). */

import { scalarText } from "../core/operations/pairs.js";
import { checkLength, wrongType } from "../core/syntax/arguments.js";
import { ESCAPE, escapedByte, LAST_IN_BASIC_PLANE } from "../core/syntax/characters.js";
import { URIKitError } from "../core/syntax/errors.js";
import { isRecord, isValue, tagOf } from "../core/syntax/input.js";
import { encode, escapedCharacter, escapedLength } from "../core/syntax/percent-coding.js";
import { TextWriter } from "../core/syntax/text-writer.js";
import {
  describeVariable,
  type Expression,
  type Operator,
  type Part,
  type Variable,
} from "./syntax.js";

export type Variables = Readonly<Record<string, unknown>>;

/** The tags of objects that are expanded as a map of their pairs, whose keys may repeat. */
const WITH_PAIRS = ["[object Map]", "[object Query]", "[object URLSearchParams]"];
/** The tags of objects that are expanded as their text. */
const WITH_TEXT = ["[object URL]", "[object Path]", "[object Authority]"];

/**
 * Returns the first `length` characters of a value. If the operator keeps escapes, the escapes of
 * one character count as a single character.
 */
function prefixOf(text: string, length: number, keepsEscapes: boolean): string {
  let at = 0;
  for (let count = 0; count < length && at < text.length; count++) {
    if (keepsEscapes && escapedByte(text, at) >= 0) at += escapedLength(escapedCharacter(text, at));
    else at += (text.codePointAt(at) ?? 0) > LAST_IN_BASIC_PLANE ? 2 : 1;
  }
  return text.slice(0, at);
}

function withName(name: string, value: string, operator: Operator): string {
  return value === "" ? name + operator.ifEmpty : `${name}=${value}`;
}

function expandText(text: string, { name, maxLength }: Variable, operator: Operator): string {
  const { allowed } = operator;
  const kept = text.length > maxLength ? prefixOf(text, maxLength, (allowed & ESCAPE) !== 0) : text;
  const value = encode(kept, allowed);
  return operator.named ? withName(name, value, operator) : value;
}

/** Reports whether a value is a `Map`, a `Query` or a `URLSearchParams`. */
function hasPairs(value: object): value is Iterable<[unknown, unknown]> {
  return WITH_PAIRS.includes(tagOf(value));
}

function isPath(value: object): value is Iterable<string> {
  return tagOf(value) === "[object Path]";
}

function encodeMember(member: unknown, operator: Operator): string {
  return encode(scalarText(member, "a member of a list or map"), operator.allowed);
}

/**
 * Joins the members of a list. Returns `null` if no member is defined, because the list is then
 * undefined too (§2.3).
 */
function joinList(
  list: readonly unknown[],
  { name, explode }: Variable,
  operator: Operator,
): string | null {
  const separator = explode ? operator.separator : ",";
  const output = new TextWriter();
  let count = 0;
  for (const member of list) {
    if (member === undefined || member === null) continue;
    const text = encodeMember(member, operator);
    const item = explode && operator.named ? withName(name, text, operator) : text;
    output.write(count++ > 0 ? separator + item : item);
  }
  return count > 0 ? output.end() : null;
}

function joinMap(map: object, { explode }: Variable, operator: Operator): string | null {
  // Reject objects such as a Date or a Set. They have no own properties, so they would silently
  // expand to nothing.
  const pairs = isRecord(map) ? Object.entries(map) : map;
  if (!Array.isArray(pairs) && !hasPairs(pairs)) {
    throw wrongType("a map", "a plain object or a Map", map);
  }
  const separator = explode ? operator.separator : ",";
  const output = new TextWriter();
  let count = 0;
  for (const [key, member] of pairs) {
    if (member === undefined || member === null) continue;
    const [name, text] = [encodeMember(key, operator), encodeMember(member, operator)];
    const item = explode ? withName(name, text, operator) : `${name},${text}`;
    output.write(count++ > 0 ? separator + item : item);
  }
  return count > 0 ? output.end() : null;
}

function expandComposite(value: object, variable: Variable, operator: Operator): string | null {
  const { name, explode, maxLength } = variable;
  const joined = Array.isArray(value)
    ? joinList(value, variable, operator)
    : joinMap(value, variable, operator);
  if (joined === null) return null;
  if (Number.isFinite(maxLength)) {
    const message = `${describeVariable(variable)} has a prefix modifier, so it cannot be a list or a map`;
    throw new URIKitError("invalid-argument", message);
  }
  return operator.named && !explode ? withName(name, joined, operator) : joined;
}

/**
 * Returns the expansion of one variable without the separator before it, or `null` if the variable
 * is undefined.
 */
export function expandVariable(
  value: unknown,
  variable: Variable,
  operator: Operator,
): string | null {
  if (typeof value === "string") return expandText(value, variable, operator);
  if (value === undefined || value === null) return null;
  if (typeof value !== "object")
    return expandText(scalarText(value, "a value"), variable, operator);
  if (Array.isArray(value)) return expandComposite(value, variable, operator);
  if (variable.explode && isPath(value)) return expandComposite([...value], variable, operator);
  const isText = isValue(value) || WITH_TEXT.includes(tagOf(value));
  return isText
    ? expandText(String(value), variable, operator)
    : expandComposite(value, variable, operator);
}

/** Returns the value of a variable. Inherited properties such as `toString` are ignored. */
export function ownValue(values: Variables, name: string): unknown {
  return Object.hasOwn(values, name) ? values[name] : undefined;
}

/** A callback that receives each variable's expansion (or `null`) and its offset in the URI. */
type Observer = (
  text: string | null,
  at: number,
  variable: Variable,
  expression: Expression,
) => void;

export function expand(parts: readonly Part[], values: Variables, observe?: Observer): string {
  let uri = "";
  for (const part of parts) {
    if (typeof part === "string") {
      uri += part;
      continue;
    }
    const { operator } = part;
    let prefix = operator.first;
    for (const variable of part.variables) {
      const text = expandVariable(ownValue(values, variable.name), variable, operator);
      observe?.(text, uri.length + prefix.length, variable, part);
      if (text === null) continue;
      uri += prefix + text;
      checkLength(uri);
      prefix = operator.separator;
    }
  }
  return checkLength(uri);
}
