/** The inverse of expansion, which RFC 6570 leaves to implementations (§1.4). */
import { ASCII, ESCAPE, NON_ASCII, RESERVED, skip } from "../syntax/characters.js";
import { checkWellFormed, decode, encode } from "../syntax/percent.js";
import { type Capture, type Step, traverse } from "./automaton.js";
import { expand } from "./expand.js";
import { compile, normalizeEscapes, type Slot } from "./graph.js";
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
  return raw
    .split("%25")
    .map((piece) => decode(piece, ~RESERVED))
    .join("%25");
}

function readValue({ variable, expression: { operator } }: Slot, raws: readonly string[]): Value {
  const keepsEscapes = (operator.allowed & ESCAPE) !== 0;
  const read = (raw: string): string => (keepsEscapes ? decodeReserved(raw) : decode(raw));
  const [raw = ""] = raws;
  if (variable.explode) return (operator.named ? raws : raw.split(operator.separator)).map(read);
  // Where a comma in a string is escaped, a raw one can only have come from a list.
  return !keepsEscapes && raw.includes(",") ? raw.split(",").map(read) : read(raw);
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

  constructor(parts: readonly Part[]) {
    this.#parts = parts;
    this.#mergedParts = mergeContinuations(parts);
    this.#steps = compile(parts);
    this.#mergedSteps = compile(this.#mergedParts);
    this.#ranks = rankParameters(parts);
    this.#continuesQuery = continuesQuery(parts);
    this.#variables = variablesOf(parts);
    this.#repeatsNames =
      new Set(this.#variables.map(({ name }) => name)).size < this.#variables.length;
  }

  match(uri: string): Record<string, Value> | null {
    if (skip(checkWellFormed(uri), 0, URI_CHARACTERS | NON_ASCII) < uri.length) return null;
    const text = normalizeEscapes(encode(uri, ASCII));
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
    return !cutsList && normalizeEscapes(expand(parts, values)) === text ? values : null;
  }
}
