/** Reads JSON Lines as records. Only the value that changes is written anew, so a long number survives. */
import { skipPattern } from "../../core/syntax/runs.js";
import type { Lines } from "../input/lines.js";
import { maskPasswords, toJSONLine } from "../printing.js";
import { chooseColumn, columnsNamed } from "./columns.js";
import { classify } from "./kinds.js";
import {
  type Batch,
  entryOf,
  InputError,
  type InputRecord,
  overlongEntries,
  unreadable,
  verbatim,
} from "./record.js";
import { NO_DELIMITER, plainRow, type Row } from "./rows.js";

type JSONObject = Readonly<Record<string, unknown>>;

function isObject(value: unknown): value is JSONObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function parseObject(text: string): JSONObject | null {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : null;
  } catch {
    return null;
  }
}

/** The offset after the string that starts at `start`, in valid JSON. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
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
    const value = character === '"' && depth === 1 ? skipPattern(text, end, /\s*:\s*/y) : end;
    if (value > end && JSON.parse(text.slice(at, end)) === key) found = value;
    at = value;
  }
  return found;
}

function recordOf(
  { text, ending }: Row,
  line: number,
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

/** The keys to read: those that are wanted, by name or number, or else that of its URLs. */
function chooseKeys(
  objects: readonly JSONObject[],
  names: readonly string[],
  wanted: readonly string[],
): string[] {
  const header = names.map(classify);
  if (wanted.length > 0) {
    const spell = (name: string): string =>
      names[columnsNamed(header, name)[0] ?? Number(name) - 1] ?? name;
    return [...new Set(wanted.map(spell))];
  }
  if (names.length === 0) return [];
  const textOf = (value: unknown): string =>
    typeof value === "string" || typeof value === "number" ? `${value}` : "";
  const rows = objects.map((object) => names.map((name) => classify(textOf(object[name]))));
  const column = chooseColumn(rows, header, names.length);
  return names.slice(column, column + 1);
}

export async function* readJSONLines(
  lines: Lines,
  start: string,
  wanted: readonly string[],
  into?: string,
): AsyncGenerator<Batch> {
  const objects = start
    .split(/[\r\n]+/)
    .map((text) => parseObject(text.trim()))
    .filter(isObject);
  const names = [...new Set(objects.flatMap(Object.keys))];
  if (/^\s*[[{] *[\r\n]/.test(start) || (objects.length === 0 && /^\s*\[/.test(start))) {
    throw new InputError("this is one JSON document, not an object a line; use urikit extract");
  }
  const keys = chooseKeys(objects, names, wanted);
  const unmet = new Set(keys);
  const refuseUnmet = (): void => {
    const known = names
      .slice(0, 60)
      .map((name) => `"${maskPasswords(name).slice(0, 40)}"`)
      .join(", ");
    for (const key of unmet)
      if (names.length > 0 && !names.includes(key))
        throw new InputError(`no object has the key "${key}"; the keys are ${known}`);
  };
  if (lines.isAllSampled) refuseUnmet();

  let line = 0;
  for await (const block of lines.blocks()) {
    if (typeof block !== "string") {
      yield {
        records: [verbatim(block.text, overlongEntries(block, block.isFirst ? ++line : line))],
      };
      continue;
    }
    const records: InputRecord[] = [];
    for (let at = 0; at < block.length; ) {
      const row = plainRow(block, at, NO_DELIMITER);
      at += row.text.length + row.ending.length;
      line++;
      const text = row.text.trim();
      const object = text === "" ? null : parseObject(text);
      if (object) {
        for (const key of unmet) if (Object.hasOwn(object, key)) unmet.delete(key);
        if (keys.length === 0 && Object.keys(object).length > 0)
          throw new InputError("the first lines have no key; name one with --column");
        records.push(recordOf(row, line, object, keys, into));
      } else {
        records.push(
          verbatim(
            row.text + row.ending,
            text === "" ? [] : [unreadable(line, "the line is not a JSON object")],
          ),
        );
      }
    }
    yield { records };
  }
  refuseUnmet();
}
