/** The inverse of expansion, which RFC 6570 leaves to implementations (§1.4). */

import { splitAt } from "../core/syntax/boundaries.js";
import { ASCII, ESCAPE, NON_ASCII, RESERVED, skip } from "../core/syntax/characters.js";
import { normalEscapePattern } from "../core/syntax/normal-runs.js";
import {
  checkWellFormed,
  decode,
  encode,
  normalizeEscapes,
} from "../core/syntax/percent-coding.js";
import { classPattern, runPattern, skipPattern } from "../core/syntax/runs.js";
import { TextWriter } from "../core/syntax/text-writer.js";
import { type Capture, type Step, traverse } from "./automaton.js";
import { Cutter, type Findings } from "./cutter.js";
import { expand } from "./expand.js";
import { compile, type Slot } from "./graph.js";
import {
  continuesQuery,
  findParameters,
  mergeContinuations,
  orderParameters,
  rankParameters,
} from "./parameters.js";
import { type Part, URI_CHARACTERS, type Variable, variablesOf } from "./syntax.js";

type Value = string | string[];

/** A value that `+` and `#` expand to the same text: reserved escapes and `%25` have to stay. */
function decodeReserved(raw: string): string {
  const output = new TextWriter();
  let start = 0;
  for (let end = raw.indexOf("%25"); end >= 0; end = raw.indexOf("%25", start)) {
    output.write(`${decode(raw.slice(start, end), ~RESERVED)}%25`);
    start = end + "%25".length;
  }
  return output.end(decode(raw.slice(start), ~RESERVED));
}

function readValue({ variable, expression: { operator } }: Slot, raws: readonly string[]): Value {
  const keepsEscapes = (operator.allowed & ESCAPE) !== 0;
  const read = keepsEscapes ? decodeReserved : decodeAll;
  const raw = raws[0] ?? "";
  if (variable.explode)
    return (operator.named ? raws : splitAt(raw, operator.separator, "values")).map(read);
  // Where a comma in a string is escaped, a raw one can only have come from a list.
  const isList = !keepsEscapes && !Number.isFinite(variable.maxLength) && raw.includes(",");
  return isList ? splitAt(raw, ",", "values").map(read) : read(raw);
}

function decodeAll(raw: string): string {
  return decode(raw);
}

const NORMAL_TEXT = new RegExp(
  runPattern(classPattern(URI_CHARACTERS), normalEscapePattern(ASCII)),
  "y",
);

/** One spelling, so that `%7e` or `é` matches however a template has it. `null` if it is no URI. */
function spell(uri: string): string | null {
  if (skipPattern(uri, 0, NORMAL_TEXT) === uri.length) return uri;
  if (skip(checkWellFormed(uri), 0, URI_CHARACTERS | NON_ASCII) < uri.length) return null;
  return normalizeEscapes(encode(uri, ASCII));
}

function valuesOf(findings: Findings): Record<string, Value> {
  const values: Record<string, Value> = {};
  for (const [slot, raws] of findings) values[slot.variable.name] = readValue(slot, raws);
  return values;
}

function readValues(text: string, captures: readonly Capture<Slot>[]): Record<string, Value> {
  const raws = new Map<Slot, string[]>();
  for (const [index, { label, start, end }] of captures.entries()) {
    // An expression with no text at all is read as undefined, though an empty value gives it too.
    const isAlone = [index - 1, index + 1].every(
      (at) => captures[at]?.label.expression !== label.expression,
    );
    if (start === end && isAlone && label.expression.operator.first === "") continue;
    const list = raws.get(label) ?? [];
    list.push(text.slice(start, end));
    raws.set(label, list);
  }
  // Of a variable that is named twice, the place with the longest prefix or none knows the most.
  const best = new Map<string, [Variable, Value]>();
  for (const [slot, list] of raws) {
    const { variable } = slot;
    if ((best.get(variable.name)?.[0].maxLength ?? 0) >= variable.maxLength) continue;
    best.set(variable.name, [variable, readValue(slot, list)]);
  }
  return Object.fromEntries([...best].map(([name, [, value]]) => [name, value]));
}

/** A template, compiled for matching. */
export class Matcher {
  readonly #parts: readonly Part[];
  readonly #mergedParts: readonly Part[];
  readonly #steps: readonly Step<Slot>[];
  readonly #mergedSteps: readonly Step<Slot>[];
  readonly #ranks: ReadonlyMap<string, number>;
  readonly #continuesQuery: boolean;
  readonly #variables: readonly Variable[];
  readonly #repeatsNames: boolean;
  readonly #cutter: Cutter | null;

  readonly #keyOf: (text: string) => string;

  /** `keyOf` gives what two texts share if they are the same expansion. */
  constructor(parts: readonly Part[], keyOf: (text: string) => string = normalizeEscapes) {
    this.#keyOf = keyOf;
    this.#parts = parts;
    this.#mergedParts = mergeContinuations(parts);
    this.#steps = compile(parts);
    this.#mergedSteps = compile(this.#mergedParts);
    this.#ranks = rankParameters(parts);
    this.#continuesQuery = continuesQuery(parts);
    this.#variables = variablesOf(parts);
    const names = new Set(this.#variables.map(({ name }) => normalizeEscapes(name)));
    this.#repeatsNames =
      new Set(this.#variables.map(({ name }) => name)).size < this.#variables.length;
    // Assigning to `__proto__` would not make a property.
    const hasPlainNames = names.size === this.#variables.length && !names.has("__proto__");
    this.#cutter = hasPlainNames ? Cutter.for(parts) : null;
  }

  match(uri: string): Record<string, Value> | null {
    const text = spell(uri);
    if (text === null) return null;
    if (this.#cutter) {
      const findings = this.#cutter.cut(text);
      return findings && valuesOf(findings);
    }
    const start = this.#ranks.size > 0 ? findParameters(text, this.#continuesQuery) : -1;
    if (start >= 0) {
      const ordered = orderParameters(text, start, this.#ranks);
      const captures = traverse(this.#mergedSteps, ordered);
      // A value that takes in the query, as `{+path}` can, must get it in its own order.
      if (captures?.every((capture) => capture.start > start || capture.end <= start)) {
        return this.#agree(readValues(ordered, captures), this.#mergedParts, ordered);
      }
    }
    const captures = traverse(this.#steps, text);
    return captures && this.#agree(readValues(text, captures), this.#parts, text);
  }

  /** The values, unless the places of a repeated variable disagree about it. */
  #agree(
    values: Record<string, Value>,
    parts: readonly Part[],
    text: string,
  ): typeof values | null {
    if (!this.#repeatsNames) return values;
    const cutsList = this.#variables.some(
      ({ name, maxLength }) => Number.isFinite(maxLength) && Array.isArray(values[name]),
    );
    return !cutsList && this.#keyOf(expand(parts, values)) === this.#keyOf(text) ? values : null;
  }
}
