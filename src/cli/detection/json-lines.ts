/** Makes the plan for JSON Lines. */

import { InputError } from "../session/errors.js";
import { excerptOf } from "../session/secrets.js";
import { type JSONObject, parseObject } from "../text/json.js";
import { LONGEST_SAMPLE } from "../text/lookahead.js";
import type { Input } from "../text/source.js";
import {
  allColumns,
  describeColumnChoice,
  findURLColumns,
  labelOf,
  MOST_LISTED,
} from "./columns.js";
import { columnWaiter, confirmsKey, sampleUntil } from "./live.js";
import { findName, isColumnNumber } from "./names.js";
import type { Plan, Request } from "./plan.js";
import { type Cell, classify, type Table, valueLines } from "./sample.js";

/** A first line that leaves an array or object open: it ends in `[`, `{` or a comma inside the value. */
const OPEN_DOCUMENT = /^\s*(?=[[{])(?:[^\r\n]*[[{]|\[[^\r\n]*,|[^\r\n]*[^}],) *[\r\n]/;
const STARTS_AS_JSON = /^\s*[[{]/;

/** Reports whether a trimmed line is meant as an object with a key, even if it is not valid JSON. */
export function looksLikeObject(line: string): boolean {
  return line.startsWith("{") && line.endsWith("}") && line.includes(":");
}

/** Counts the occurrences of `://`, which JSON may write as `:\/\/`. */
function countURLs(text: string): number {
  return text.match(/:\\?\/\\?\//g)?.length ?? 0;
}

function objectsIn(sample: string): JSONObject[] {
  return valueLines(sample)
    .map(parseObject)
    .filter((object) => object !== null);
}

/** Returns the keys of the objects, in the order in which they first appear. */
function keysOf(objects: readonly JSONObject[]): string[] {
  return [...new Set(objects.flatMap(Object.keys))];
}

/** An array or object is never a link, whatever it contains. */
function cellOf(value: unknown): Cell {
  if (typeof value === "object" && value !== null) return { text: "", kind: "prose" };
  return classify(typeof value === "string" || typeof value === "number" ? `${value}` : "");
}

/** Arranges objects as a table with a column for each key. */
function tableOf(objects: readonly JSONObject[]): Table {
  const keys = keysOf(objects);
  const body = objects.map((object) => keys.map((key) => cellOf(object[key])));
  // Unlike the name of a column, a key is not trimmed.
  const header = keys.map((text) => ({ ...classify(text), text }));
  return { header, body, width: keys.length };
}

/** Returns the key that a value of `--column` names. An exact match wins over one in another case. */
export function findKey(keys: readonly string[], wanted: string): string | undefined {
  return keys.includes(wanted) ? wanted : keys[findName(keys, wanted)[0] ?? -1];
}

/** Returns the sample. A live input is sampled until it has an object, and the key is clear. */
function sampleObjects(input: Input, { columns, takes }: Request): Promise<string> {
  const canChooseColumn = columnWaiter(input, confirmsKey);
  return sampleUntil(input, (text) => {
    const table = tableOf(objectsIn(text));
    if (table.body.length === 0) return false;
    if (columns.length === 0) return canChooseColumn(table, findURLColumns(table, takes));
    // The reader can wait for a named key, but a position has to be resolved here.
    return columns.every((wanted) => !isColumnNumber(wanted) || Number(wanted) <= table.width);
  });
}

/** Reports whether a sample is one JSON document. JSON Lines with an error on every line is not one. */
function isDocument(sample: string, objects: readonly JSONObject[], request: Request): boolean {
  if (OPEN_DOCUMENT.test(sample)) return true;
  if (objects.length > 0 || !STARTS_AS_JSON.test(sample)) return false;
  // An object that is longer than the sample can still be read, if the user has named its key.
  if (request.columns.length > 0 && sample.length === LONGEST_SAMPLE) return false;
  const lines = valueLines(sample);
  return lines.filter(looksLikeObject).length <= lines.length / 2;
}

/** Returns the `--column` value for the key of the URLs. @throws InputError if that is not clear. */
function chooseKey(sample: string, objects: readonly JSONObject[], request: Request): string {
  const table = tableOf(objects);
  const keys = keysOf(objects);
  // `--column` works only for a key whose values are strings.
  const withStrings = allColumns(table).filter((at) =>
    objects.some((object) => typeof object[keys[at] ?? ""] === "string"),
  );
  const found = findURLColumns(table, request.takes);
  if (found.length === 1) return labelOf(found[0] ?? 0, table);
  const message = describeColumnChoice(found, table, withStrings);
  if (countURLs(sample) === 0) throw new InputError(message);
  throw new InputError(`${message}; to find the URLs under all keys, use urikit extract`);
}

/** A minified JSON document is also one line of JSON Lines, but most of its URLs are usually nested. */
function isDocumentOnOneLine(sample: string, objects: readonly JSONObject[]): boolean {
  const topLevel = Object.values(objects[0] ?? {}).filter((value) => typeof value === "string");
  return valueLines(sample).length === 1 && countURLs(sample) > countURLs(topLevel.join(" "));
}

function missingKeyError(key: string, keys: readonly string[]): InputError {
  const known = keys.slice(0, MOST_LISTED).map((name) => `"${excerptOf(name)}"`);
  return new InputError(`no object has the key "${key}"; the keys are ${known.join(", ")}`);
}

/** @throws InputError for one JSON document, and if no key or more than one could contain the URLs. */
export async function planJSONLines(input: Input, request: Request): Promise<Plan> {
  const sample = await sampleObjects(input, request);
  const objects = objectsIn(sample);
  if (isDocument(sample, objects, request))
    throw new InputError(
      "this is one JSON document, not an object on each line; use urikit extract",
    );
  const known = keysOf(objects);
  const mustChoose = request.columns.length === 0 && known.length > 0;
  const columns = mustChoose ? [chooseKey(sample, objects, request)] : request.columns;
  if (mustChoose && input.text.isAllSampled && isDocumentOnOneLine(sample, objects))
    input.notice("read as one record of JSON Lines; for its nested URLs too, use urikit extract");
  const keys = [
    ...new Set(columns.map((name) => findKey(known, name) ?? known[Number(name) - 1] ?? name)),
  ];
  const missing = known.length > 0 ? keys.filter((key) => !known.includes(key)) : [];
  if (missing[0] !== undefined && input.text.isAllSampled) throw missingKeyError(missing[0], known);
  const missingKeys = new Map(missing.map((key) => [key, missingKeyError(key, known)]));
  const skip = input.text.skippedLines;
  return { from: "jsonl", skip, columns, reader: "jsonl", keys, missingKeys };
}
