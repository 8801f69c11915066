/**
 * Reads JSON Lines as records. A changed value is replaced in the text of its line. Serializing the
 * whole object again would lose its spacing, and the digits of a number such as 12345678901234567890.
 */

import { skipPattern } from "../../core/syntax/patterns.js";
import { findKey } from "../detection/json-lines.js";
import type { JSONLinesLayout } from "../detection/plan.js";
import { InputError } from "../session/errors.js";
import { toJSONLine } from "../session/printable.js";
import { type JSONObject, parseObject } from "../text/json.js";
import { diagnoseObject } from "../text/json-errors.js";
import type { Lookahead } from "../text/lookahead.js";
import { readLines } from "./lines.js";
import { entryOf, type InputRecord, type Records, unreadable, verbatim } from "./record.js";

interface Line {
  readonly text: string;
  readonly ending: string;
  readonly line: number;
}

const COLON = /\s*:\s*/y;

/** Returns the offset after the string that starts at `start`. The text must be valid JSON. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

/** Returns the offset of the value of a top-level key. If the key is repeated, the last one counts. */
function startOfValue(text: string, key: string): number {
  let found = 0;
  let depth = 0;
  for (let at = 0; at < text.length; ) {
    const character = text[at];
    if (character === "{" || character === "[") depth++;
    if (character === "}" || character === "]") depth--;
    const end = character === '"' ? endOfString(text, at) : at + 1;
    const value = character === '"' && depth === 1 ? skipPattern(text, end, COLON) : end;
    if (value > end && JSON.parse(text.slice(at, end)) === key) found = value;
    at = value;
  }
  return found;
}

function recordOf(
  { text, ending, line }: Line,
  object: JSONObject,
  keys: readonly string[],
  into?: string,
): InputRecord {
  if (into !== undefined && Object.hasOwn(object, into)) {
    return verbatim(text + ending, [
      unreadable(line, "the object already has the key that --into would add"),
    ]);
  }
  const fields = keys.flatMap((key) => {
    const value = Object.hasOwn(object, key) ? object[key] : null;
    if (value === null) return [];
    const start = startOfValue(text, key);
    const entry =
      typeof value === "string"
        ? entryOf(value, line, text.slice(0, start + 1))
        : unreadable(line, "the value is not a string", text.slice(0, start));
    return entry ? { entry, start } : [];
  });
  fields.sort((a, b) => a.start - b.start);
  return {
    entries: fields.map(({ entry }) => entry),
    withValues: (values) =>
      fields.reduceRight((rest, { start }, index) => {
        const value = values[index] ?? null;
        return value === null
          ? rest
          : rest.slice(0, start) + toJSONLine(value) + rest.slice(endOfString(rest, start));
      }, text) + ending,
    withField(name, value) {
      const end = text.slice(0, text.lastIndexOf("}")).trimEnd().length;
      const comma = text[end - 1] === "{" ? "" : ",";
      return `${text.slice(0, end)}${comma}${toJSONLine(name)}:${toJSONLine(value)}${text.slice(end)}${ending}`;
    },
  };
}

function invalidRecord({ text, ending, line }: Line): InputRecord {
  const { offset, cause } = diagnoseObject(text.trim());
  const indent = text.length - text.trimStart().length;
  return verbatim(text + ending, [unreadable(line, cause, text.slice(0, indent + offset))]);
}

/** @throws InputError if no object has a key that `--column` names. */
export async function* readJSONLines(
  source: Lookahead,
  layout: JSONLinesLayout,
  into: string | undefined,
): Records {
  let { keys } = layout;
  const missingKeys = new Map(layout.missingKeys);
  const findMissingKeys = (object: JSONObject): void => {
    for (const wanted of missingKeys.keys()) {
      const found = findKey(Object.keys(object), wanted);
      if (found === undefined) continue;
      missingKeys.delete(wanted);
      keys = [...new Set(keys.map((key) => (key === wanted ? found : key)))];
    }
  };
  yield* readLines(source, (text, ending, line) => {
    if (text.trim() === "") return verbatim(text + ending);
    const object = parseObject(text.trim());
    if (object === null) return invalidRecord({ text, ending, line });
    findMissingKeys(object);
    if (keys.length === 0 && Object.keys(object).length > 0)
      throw new InputError("the first lines have no key; name one with --column");
    return recordOf({ text, ending, line }, object, keys, into);
  });
  for (const error of missingKeys.values()) throw error;
}
