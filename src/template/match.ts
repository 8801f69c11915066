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
import { FirstWay } from "./first-way.js";
import { compile, type Slot } from "./graph.js";
import {
  continuesQuery,
  findParameters,
  mergeContinuations,
  orderParameters,
  parametersOf,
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

/** The raw text of each slot. The captures of one slot follow one another. */
function findingsOf(text: string, captures: readonly Capture<Slot>[]): Findings {
  const findings: Findings = [];
  captures.forEach(({ label, start, end }, index) => {
    const { expression } = label;
    // An expression with no text at all is read as undefined, though an empty value gives it too.
    const hasNoText =
      start === end &&
      expression.operator.first === "" &&
      captures[index - 1]?.label.expression !== expression &&
      captures[index + 1]?.label.expression !== expression;
    if (hasNoText) return;
    const last = findings.at(-1);
    if (last?.[0] === label) last[1].push(text.slice(start, end));
    else findings.push([label, [text.slice(start, end)]]);
  });
  return findings;
}

/** Of a variable that is named twice, the place with the longest prefix or none knows the most. */
function bestValuesOf(findings: Findings): Record<string, Value> {
  const best = new Map<string, [Variable, Value]>();
  for (const [slot, raws] of findings) {
    const { variable } = slot;
    if ((best.get(variable.name)?.[0].maxLength ?? 0) >= variable.maxLength) continue;
    best.set(variable.name, [variable, readValue(slot, raws)]);
  }
  return Object.fromEntries([...best].map(([name, [, value]]) => [name, value]));
}

/** The steps of a template, and the two ways through them. */
class Machine {
  readonly parts: readonly Part[];
  readonly #steps: readonly Step<Slot>[];
  readonly #firstWay: FirstWay<Slot>;
  readonly #literals: readonly string[];

  constructor(parts: readonly Part[]) {
    this.parts = parts;
    this.#steps = compile(parts);
    this.#firstWay = new FirstWay(this.#steps);
    this.#literals = parts.flatMap((part) =>
      typeof part === "string" ? normalizeEscapes(part) : [],
    );
  }

  /** Of a table of routes, most are ruled out because the text lacks their literals. */
  #hasLiterals(text: string): boolean {
    let at = 0;
    for (const literal of this.#literals) {
      at = text.indexOf(literal, at);
      if (at < 0) return false;
      at += literal.length;
    }
    return true;
  }

  capture(text: string): Capture<Slot>[] | null {
    if (!this.#hasLiterals(text)) return null;
    return this.#firstWay.walk(text) ?? traverse(this.#steps, text);
  }
}

/** A template, compiled for matching. */
export class Matcher {
  readonly #asWritten: Machine;
  readonly #merged: Machine;
  readonly #ranks: ReadonlyMap<string, number>;
  readonly #hasSeveralParameters: boolean;
  readonly #continuesQuery: boolean;
  readonly #variables: readonly Variable[];
  readonly #repeatsNames: boolean;
  readonly #hasPlainNames: boolean;
  readonly #cutter: Cutter | null;

  readonly #keyOf: (text: string) => string;

  /** `keyOf` gives what two texts share if they are the same expansion. */
  constructor(parts: readonly Part[], keyOf: (text: string) => string = normalizeEscapes) {
    this.#keyOf = keyOf;
    this.#asWritten = new Machine(parts);
    this.#merged = new Machine(mergeContinuations(parts));
    this.#ranks = rankParameters(parts);
    this.#hasSeveralParameters = [...parametersOf(parts)].length > 1;
    this.#continuesQuery = continuesQuery(parts);
    this.#variables = variablesOf(parts);
    const names = new Set(this.#variables.map(({ name }) => normalizeEscapes(name)));
    this.#repeatsNames =
      new Set(this.#variables.map(({ name }) => name)).size < this.#variables.length;
    // Assigning to `__proto__` would not make a property.
    this.#hasPlainNames = names.size === this.#variables.length && !names.has("__proto__");
    this.#cutter = this.#hasPlainNames ? Cutter.for(parts) : null;
  }

  match(uri: string): Record<string, Value> | null {
    const text = spell(uri);
    if (text === null) return null;
    if (this.#cutter) {
      const findings = this.#cutter.cut(text);
      return findings && valuesOf(findings);
    }
    // With one parameter or none, there is no other order.
    const start = this.#hasSeveralParameters ? findParameters(text, this.#continuesQuery) : -1;
    if (start >= 0) {
      const ordered = orderParameters(text, start, this.#ranks);
      const captures = this.#merged.capture(ordered);
      // A value that takes in the query, as `{+path}` can, must get it in its own order.
      if (captures?.every((capture) => capture.start > start || capture.end <= start)) {
        return this.#read(captures, this.#merged.parts, ordered);
      }
    }
    const captures = this.#asWritten.capture(text);
    return captures && this.#read(captures, this.#asWritten.parts, text);
  }

  /** The values, unless the places of a repeated variable disagree about it. */
  #read(
    captures: readonly Capture<Slot>[],
    parts: readonly Part[],
    text: string,
  ): Record<string, Value> | null {
    const findings = findingsOf(text, captures);
    const values = this.#hasPlainNames ? valuesOf(findings) : bestValuesOf(findings);
    if (!this.#repeatsNames) return values;
    const cutsList = this.#variables.some(
      ({ name, maxLength }) => Number.isFinite(maxLength) && Array.isArray(values[name]),
    );
    return !cutsList && this.#keyOf(expand(parts, values)) === this.#keyOf(text) ? values : null;
  }
}
