/** Makes the plan for JSON Lines. */

import { InputError } from "../session/errors.js";
import { excerptOf } from "../session/secrets.js";
import { type JSONObject, parseObject } from "../text/json.js";
import { LINE_ENDING } from "../text/lines.js";
import { LONGEST_SAMPLE } from "../text/lookahead.js";
import type { Input } from "../text/source.js";
import { chooseColumn, labelOf, MOST_LISTED } from "./columns.js";
import { columnsNamed } from "./names.js";
import type { Plan, Request } from "./plan.js";
import { type Cell, classify, type Table } from "./sample.js";

/** A first line that opens an array or object and leaves it open. */
const OPEN_DOCUMENT = /^\s*(?=[[{])(?:[^\r\n]*[[{]|\[[^\r\n]*,|[^\r\n]*[^}],) *[\r\n]/;
const DOCUMENT = /^\s*[[{]/;

export function objectsIn(sample: string): JSONObject[] {
  return sample
    .split(LINE_ENDING)
    .map((line) => parseObject(line.trim()))
    .filter((object) => object !== null);
}

export function notJSONLines(otherRemedy = ""): InputError {
  return new InputError(
    `this looks like JSON; it is one document and not an object a line, so use urikit extract${otherRemedy}`,
  );
}

/** An array or object is no link as a whole, whatever it holds. */
function cellOf(value: unknown): Cell {
  if (typeof value === "object" && value !== null) return { text: "", kind: "prose" };
  return classify(typeof value === "string" || typeof value === "number" ? `${value}` : "");
}

function tableOf(objects: readonly JSONObject[], names: readonly string[]): Table {
  const body = objects.map((object) => names.map((name) => cellOf(object[name])));
  // A key is its exact text, with any spaces around it.
  const header = names.map((text) => ({ ...classify(text), text }));
  return { header, body, width: names.length };
}

function unmetKey(key: string, names: readonly string[]): InputError {
  const known = names.slice(0, MOST_LISTED).map((name) => `"${excerptOf(name)}"`);
  return new InputError(`no object has the key "${key}"; the keys are ${known.join(", ")}`);
}

/** @throws InputError for one JSON document, and if no key, or more than one, could be meant. */
export async function planJSONLines(input: Input, request: Request): Promise<Plan> {
  const isNamed = request.columns.length > 0;
  const sample = await input.text.sample(
    (soFar) => (input.isTyped || input.isSlow) && objectsIn(soFar()).length > 0,
  );
  const objects = objectsIn(sample);
  // An object that is longer than the sample can still be read, if its key is named.
  const mayBeCut = isNamed && sample.length === LONGEST_SAMPLE;
  const isDocument = objects.length === 0 && DOCUMENT.test(sample) && !mayBeCut;
  if (isDocument || OPEN_DOCUMENT.test(sample)) throw notJSONLines();
  const names = [...new Set(objects.flatMap(Object.keys))];
  const table = tableOf(objects, names);
  const columns =
    isNamed || names.length === 0
      ? request.columns
      : [labelOf(chooseColumn(table, request.takes, "or use urikit extract"), table)];
  const keyFor = (wanted: string): string =>
    names.includes(wanted)
      ? wanted
      : (names[columnsNamed(table.header, wanted)[0] ?? Number(wanted) - 1] ?? wanted);
  const keys = [...new Set(columns.map(keyFor))];
  const missing = names.length > 0 ? keys.filter((key) => !names.includes(key)) : [];
  if (missing[0] !== undefined && input.text.isAllSampled) throw unmetKey(missing[0], names);
  const unmet = new Map(missing.map((key) => [key, unmetKey(key, names)]));
  return { from: "jsonl", skip: input.text.skippedLines, columns, reader: "jsonl", keys, unmet };
}
