/**
 * Matching, the inverse of expansion. RFC 6570 leaves it to implementations (§1.4).
 *
 * There are three matchers. The automaton handles every case. `DelimiterMatcher` replaces it for
 * simple templates, and `LookaheadMatcher` is tried before it for all other templates.
 */

import { splitAt } from "../core/syntax/boundaries.js";
import { ASCII, ESCAPE, NON_ASCII, RESERVED, skip } from "../core/syntax/characters.js";
import { normalEscapeSource } from "../core/syntax/normal-patterns.js";
import { classSource, sequenceSource, skipPattern } from "../core/syntax/patterns.js";
import {
  checkWellFormed,
  decode,
  encode,
  normalizeEscapes,
} from "../core/syntax/percent-coding.js";
import { TextWriter } from "../core/syntax/text-writer.js";
import { type Capture, type Step, traverse } from "./automaton.js";
import { DelimiterMatcher, type SlotTexts } from "./delimiter-matcher.js";
import { expand } from "./expand.js";
import { compile, type Slot } from "./graph.js";
import { LookaheadMatcher } from "./lookahead-matcher.js";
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

/**
 * Decodes a value of `{+…}` or `{#…}`. The escapes of reserved characters and `%25` are kept,
 * because the value would otherwise expand to different text.
 */
function decodeReserved(raw: string): string {
  const output = new TextWriter();
  let start = 0;
  for (let end = raw.indexOf("%25"); end >= 0; end = raw.indexOf("%25", start)) {
    output.write(`${decode(raw.slice(start, end), ~RESERVED)}%25`);
    start = end + "%25".length;
  }
  return output.end(decode(raw.slice(start), ~RESERVED));
}

function decodeValue({ variable, expression: { operator } }: Slot, raws: readonly string[]): Value {
  const keepsEscapes = (operator.allowed & ESCAPE) !== 0;
  const decodeOne = keepsEscapes ? decodeReserved : decodeAll;
  const raw = raws[0] ?? "";
  if (variable.explode)
    return (operator.named ? raws : splitAt(raw, operator.separator, "values")).map(decodeOne);
  // These operators escape a comma in a string, so a raw comma must separate list members.
  const isList = !keepsEscapes && !Number.isFinite(variable.maxLength) && raw.includes(",");
  return isList ? splitAt(raw, ",", "values").map(decodeOne) : decodeOne(raw);
}

function decodeAll(raw: string): string {
  return decode(raw);
}

const NORMAL_TEXT = new RegExp(
  sequenceSource(classSource(URI_CHARACTERS), normalEscapeSource(ASCII)),
  "y",
);

/**
 * Normalises the escapes of a URI, so that `%7e` matches `~` and `é` matches `%C3%A9`. Returns
 * `null` if the text contains a character that neither a URI nor an IRI allows.
 */
function normalizeText(uri: string): string | null {
  if (skipPattern(uri, 0, NORMAL_TEXT) === uri.length) return uri;
  if (skip(checkWellFormed(uri), 0, URI_CHARACTERS | NON_ASCII) < uri.length) return null;
  return normalizeEscapes(encode(uri, ASCII));
}

function valuesOf(slotTexts: SlotTexts): Record<string, Value> {
  const values: Record<string, Value> = {};
  for (const [slot, raws] of slotTexts) values[slot.variable.name] = decodeValue(slot, raws);
  return values;
}

/** Groups the captured text by slot. The captures of one slot are always adjacent. */
function groupBySlot(text: string, captures: readonly Capture<Slot>[]): SlotTexts {
  const slotTexts: SlotTexts = [];
  captures.forEach(({ label, start, end }, index) => {
    const { expression } = label;
    // An expression that matches no text is treated as undefined, although an empty value would
    // also expand to no text.
    const hasNoText =
      start === end &&
      expression.operator.first === "" &&
      captures[index - 1]?.label.expression !== expression &&
      captures[index + 1]?.label.expression !== expression;
    if (hasNoText) return;
    const last = slotTexts.at(-1);
    if (last?.[0] === label) last[1].push(text.slice(start, end));
    else slotTexts.push([label, [text.slice(start, end)]]);
  });
  return slotTexts;
}

/**
 * Decodes the values of a template that may repeat a variable. It uses the occurrence with the most
 * information, which is the one with no prefix modifier or else with the longest prefix.
 */
function bestValuesOf(slotTexts: SlotTexts): Record<string, Value> {
  const best = new Map<string, [Variable, Value]>();
  for (const [slot, raws] of slotTexts) {
    const { variable } = slot;
    if ((best.get(variable.name)?.[0].maxLength ?? 0) >= variable.maxLength) continue;
    best.set(variable.name, [variable, decodeValue(slot, raws)]);
  }
  return Object.fromEntries([...best].map(([name, [, value]]) => [name, value]));
}

/** The steps of a template, with the lookahead matcher that is tried before the automaton. */
class CompiledSteps {
  readonly parts: readonly Part[];
  readonly #steps: readonly Step<Slot>[];
  readonly #lookahead: LookaheadMatcher<Slot>;
  readonly #literals: readonly string[];

  constructor(parts: readonly Part[]) {
    this.parts = parts;
    this.#steps = compile(parts);
    this.#lookahead = new LookaheadMatcher(this.#steps);
    this.#literals = parts.flatMap((part) =>
      typeof part === "string" ? normalizeEscapes(part) : [],
    );
  }

  /**
   * Reports whether the text contains the template's literals in order. This is a fast path: when a
   * URI is tried against many routes, most of them fail this test.
   */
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
    return this.#lookahead.walk(text) ?? traverse(this.#steps, text);
  }
}

/** A template, compiled for matching. */
export class Matcher {
  readonly #asWritten: CompiledSteps;
  readonly #merged: CompiledSteps;
  readonly #ranks: ReadonlyMap<string, number>;
  readonly #hasSeveralParameters: boolean;
  readonly #continuesQuery: boolean;
  readonly #variables: readonly Variable[];
  readonly #repeatsNames: boolean;
  readonly #hasPlainNames: boolean;
  readonly #delimiterMatcher: DelimiterMatcher | null;

  readonly #keyOf: (text: string) => string;

  /** `keyOf` must return the same string for two texts that count as the same expansion. */
  constructor(parts: readonly Part[], keyOf: (text: string) => string = normalizeEscapes) {
    this.#keyOf = keyOf;
    this.#asWritten = new CompiledSteps(parts);
    this.#merged = new CompiledSteps(mergeContinuations(parts));
    this.#ranks = rankParameters(parts);
    this.#hasSeveralParameters = [...parametersOf(parts)].length > 1;
    this.#continuesQuery = continuesQuery(parts);
    this.#variables = variablesOf(parts);
    const names = new Set(this.#variables.map(({ name }) => normalizeEscapes(name)));
    this.#repeatsNames =
      new Set(this.#variables.map(({ name }) => name)).size < this.#variables.length;
    // The name `__proto__` is excluded because assigning to it would not create a property.
    this.#hasPlainNames = names.size === this.#variables.length && !names.has("__proto__");
    this.#delimiterMatcher = this.#hasPlainNames ? DelimiterMatcher.for(parts) : null;
  }

  match(uri: string): Record<string, Value> | null {
    const text = normalizeText(uri);
    if (text === null) return null;
    if (this.#delimiterMatcher) {
      const slotTexts = this.#delimiterMatcher.match(text);
      return slotTexts && valuesOf(slotTexts);
    }
    // With fewer than two parameters, there is nothing to reorder.
    const start = this.#hasSeveralParameters ? findParameters(text, this.#continuesQuery) : -1;
    if (start >= 0) {
      const ordered = orderParameters(text, start, this.#ranks);
      const captures = this.#merged.capture(ordered);
      // If a value includes the query, as `{+path}` can, it must keep the original order. In that
      // case, ignore this match and use the text as written.
      if (captures?.every((capture) => capture.start > start || capture.end <= start)) {
        return this.#decode(captures, this.#merged.parts, ordered);
      }
    }
    const captures = this.#asWritten.capture(text);
    return captures && this.#decode(captures, this.#asWritten.parts, text);
  }

  /** Returns the decoded values, or `null` if the occurrences of a repeated variable disagree. */
  #decode(
    captures: readonly Capture<Slot>[],
    parts: readonly Part[],
    text: string,
  ): Record<string, Value> | null {
    const slotTexts = groupBySlot(text, captures);
    const values = this.#hasPlainNames ? valuesOf(slotTexts) : bestValuesOf(slotTexts);
    if (!this.#repeatsNames) return values;
    const hasPrefixedList = this.#variables.some(
      ({ name, maxLength }) => Number.isFinite(maxLength) && Array.isArray(values[name]),
    );
    return !hasPrefixedList && this.#keyOf(expand(parts, values)) === this.#keyOf(text)
      ? values
      : null;
  }
}
