/** Reads JSON Lines as records. Only the value that changes is written anew, so a long number survives. */

import type { JSONLinesLayout } from "../detection/plan.js";
import { InputError } from "../session/errors.js";
import { toJSONLine } from "../session/printable.js";
import { type JSONObject, parseObject } from "../text/json.js";
import type { Lookahead } from "../text/lookahead.js";
import { readLines } from "./lines.js";
import { entryOf, type InputRecord, type Records, unreadable, verbatim } from "./record.js";

interface Line {
  readonly text: string;
  readonly ending: string;
  readonly line: number;
}

const COLON = /\s*:\s*/y;

/** The offset after the string that starts at `start`, in valid JSON. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

/** The offset after the colon that follows a key, or `at` if none does. */
function endOfColon(text: string, at: number): number {
  COLON.lastIndex = at;
  return COLON.test(text) ? COLON.lastIndex : at;
}

/** Where the string that is the value of `key` starts in a valid object. The last of a repeated key counts. */
function startOfValue(text: string, key: string): number {
  let found = 0;
  let depth = 0;
  for (let at = 0; at < text.length; ) {
    const character = text[at];
    if (character === "{" || character === "[") depth++;
    if (character === "}" || character === "]") depth--;
    const end = character === '"' ? endOfString(text, at) : at + 1;
    const value = character === '"' && depth === 1 ? endOfColon(text, end) : end;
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
    return verbatim(text + ending, [unreadable(line, "the object has the key of --into already")]);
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

/** @throws InputError for a key that no object has. */
export async function* readJSONLines(
  source: Lookahead,
  layout: JSONLinesLayout,
  into: string | undefined,
): Records {
  const { keys } = layout;
  const unmet = new Map(layout.unmet);
  yield* readLines(source, (text, ending, line) => {
    if (text.trim() === "") return verbatim(text + ending);
    const object = parseObject(text.trim());
    if (object === null)
      return verbatim(text + ending, [unreadable(line, "the line is not a JSON object")]);
    for (const key of unmet.keys()) if (Object.hasOwn(object, key)) unmet.delete(key);
    if (keys.length === 0 && Object.keys(object).length > 0)
      throw new InputError("the first lines have no key; name one with --column");
    return recordOf({ text, ending, line }, object, keys, into);
  });
  for (const error of unmet.values()) throw error;
}
