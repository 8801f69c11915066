/** RFC 6570 §3. */

import { scalarText } from "../core/operations/pairs.js";
import { checkLength, wrongType } from "../core/syntax/arguments.js";
import { ESCAPE, escapedByte, LAST_IN_BASIC_PLANE } from "../core/syntax/characters.js";
import { URIKitError } from "../core/syntax/errors.js";
import { isRecord, isValue, tagOf } from "../core/syntax/input.js";
import { encode, escapedCharacter, escapedLength } from "../core/syntax/percent-coding.js";
import { TextWriter } from "../core/syntax/text-writer.js";
import { type Expression, nameOf, type Operator, type Part, type Variable } from "./syntax.js";

export type Variables = Readonly<Record<string, unknown>>;

/** The tags of the objects that stand for a map whose keys may repeat, and for their text. */
const WITH_PAIRS = ["[object Map]", "[object Query]", "[object URLSearchParams]"];
const WITH_TEXT = ["[object URL]", "[object Path]", "[object Authority]"];

/** The first characters of a value. Where escapes pass through, those of one character count once. */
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

/** A `Map`, or a query, whose keys may repeat. */
function hasPairs(value: object): value is Iterable<[unknown, unknown]> {
  return WITH_PAIRS.includes(tagOf(value));
}

function isPath(value: object): value is Iterable<string> {
  return tagOf(value) === "[object Path]";
}

function encodeMember(member: unknown, operator: Operator): string {
  return encode(scalarText(member, "a member of a list or map"), operator.allowed);
}

/** The members joined, or `null` if none is defined, which makes the list undefined too (§2.3). */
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
  // A Date or a Set has no own properties, and would silently expand to nothing.
  const pairs = isRecord(map) ? Object.entries(map) : map;
  if (!Array.isArray(pairs) && !hasPairs(pairs)) throw wrongType("a map", "plain or a Map", map);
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
    const message = `${nameOf(variable)} has a prefix modifier, so it cannot be a list or a map`;
    throw new URIKitError("invalid-argument", message);
  }
  return operator.named && !explode ? withName(name, joined, operator) : joined;
}

/** What a variable expands to, without what leads it, or `null` if it is undefined. */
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

/** Only an object's own properties count. */
export function ownValue(values: Variables, name: string): unknown {
  return Object.hasOwn(values, name) ? values[name] : undefined;
}

/** Called with each variable's expansion, or `null`, and the offset at which that will stand. */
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
    let lead = operator.first;
    for (const variable of part.variables) {
      const text = expandVariable(ownValue(values, variable.name), variable, operator);
      observe?.(text, uri.length + lead.length, variable, part);
      if (text === null) continue;
      uri += lead + text;
      checkLength(uri);
      lead = operator.separator;
    }
  }
  return checkLength(uri);
}
