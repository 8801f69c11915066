/**
 * The general matcher. It matches text against a graph of steps, without backtracking.
 *
 * A first pass, from right to left, marks each position from which a step can reach the end of the
 * text. A second pass, from left to right, follows the marks and records the values. The time is
 * proportional to the number of steps times the length of the text, and so is the memory, at one
 * bit per mark.
 */
import { checkCount } from "../core/syntax/arguments.js";
import { type CharacterSet, classOf } from "../core/syntax/characters.js";
import { URIKitError } from "../core/syntax/errors.js";
import { escapedCharacter, escapedLength } from "../core/syntax/percent-coding.js";

/**
 * A step that captures a sequence of characters. An escaped character counts as one character, and
 * is always allowed.
 */
export interface CaptureStep<Label> {
  readonly kind: "capture";
  readonly label: Label;
  readonly allowed: CharacterSet;
  readonly mayBeEmpty: boolean;
  readonly maxLength: number;
  readonly next: number;
}

/**
 * A node of the graph. Steps refer to each other by index. Step 0 is the end of the text, and the
 * last step is the start. Only a literal, which is never empty, may lead to a step with a higher
 * index. So the steps at one position can be marked in order of their indexes.
 */
export type Step<Label> =
  | { readonly kind: "end" }
  | { readonly kind: "literal"; readonly text: string; readonly next: number }
  | { readonly kind: "choice"; readonly preferred: number; readonly other: number }
  | CaptureStep<Label>;

/** The range of text that a capture step matched. */
export interface Capture<Label> {
  readonly label: Label;
  readonly start: number;
  readonly end: number;
}

/** The marks use at most 256 MB. */
const MAX_MARKS = 2 ** 31;

/** A reserved character or a dot. A capture prefers to end before one. */
const DELIMITER = /[^\w%~-]/;

/** The length of a four-byte character when it is percent-encoded. */
const LONGEST_CHARACTER = "%F0%90%80%80".length;

/** One bit for each step at each position. It is set if the step can reach the end from there. */
class Marks {
  readonly #bits: Uint8Array;
  readonly #steps: number;

  constructor(steps: number, positions: number) {
    if (steps * positions > MAX_MARKS) {
      throw new URIKitError(
        "too-long",
        "the URI is too long to match with a template of this size",
      );
    }
    this.#steps = steps;
    this.#bits = new Uint8Array(Math.ceil((steps * positions) / 8));
  }

  add(step: number, at: number): void {
    const bit = at * this.#steps + step;
    this.#bits[bit >> 3] = (this.#bits[bit >> 3] ?? 0) | (1 << (bit & 7));
  }

  has(step: number, at: number): boolean {
    const bit = at * this.#steps + step;
    return ((this.#bits[bit >>> 3] ?? 0) & (1 << (bit & 7))) !== 0;
  }
}

/** Returns the length of the character that starts at each position, or 0 inside an escape. */
function characterWidths(text: string): Uint8Array {
  const widths = new Uint8Array(text.length + 1);
  for (let at = 0; at <= text.length; at += widths[at] ?? 1) {
    widths[at] = text[at] === "%" ? escapedLength(escapedCharacter(text, at)) : 1;
  }
  return widths;
}

/**
 * Returns the class of the character at `at`. An escaped character is in every class, and an escape
 * that is not UTF-8 is in none.
 */
export function classAt(text: string, at: number): CharacterSet {
  if (at >= text.length) return 0;
  if (text[at] !== "%") return classOf(text.charCodeAt(at));
  return escapedCharacter(text, at) < 0 ? 0 : ~0;
}

export function isDelimiterAt(text: string, at: number): boolean {
  return DELIMITER.test(text.charAt(at));
}

function markBackwards<Label>(
  steps: readonly Step<Label>[],
  text: string,
  widths: Uint8Array,
): Marks {
  const marks = new Marks(steps.length, text.length + 1);
  // For each capture step, the number of characters that it must consume from the current position
  // before its next step can succeed.
  const distances = steps.map(() => Number.POSITIVE_INFINITY);
  // No step advances further than this at once. So after a range of this length without marks, no
  // earlier position can be marked, and the loop stops.
  const longestAdvance = steps.reduce(
    (most, step) => Math.max(most, "text" in step ? step.text.length : 0),
    LONGEST_CHARACTER,
  );
  let lastMarked = text.length;
  for (let at = text.length; at >= 0 && at >= lastMarked - longestAdvance; at--) {
    if (widths[at] === 0) continue;
    const kind = classAt(text, at);
    let index = 0;
    for (const step of steps) {
      let reachesEnd: boolean;
      if (step.kind === "end") {
        reachesEnd = at === text.length;
      } else if (step.kind === "literal") {
        reachesEnd = marks.has(step.next, at + step.text.length) && text.startsWith(step.text, at);
      } else if (step.kind === "choice") {
        reachesEnd = marks.has(step.preferred, at) || marks.has(step.other, at);
      } else {
        const viaNextCharacter =
          kind & step.allowed ? (distances[index] ?? 0) + 1 : Number.POSITIVE_INFINITY;
        const shortest = marks.has(step.next, at) ? 0 : viaNextCharacter;
        distances[index] = shortest;
        reachesEnd =
          (step.mayBeEmpty ? shortest : viaNextCharacter) <= Math.min(step.maxLength, text.length);
      }
      if (reachesEnd) {
        marks.add(index, at);
        lastMarked = at;
      }
      index++;
    }
  }
  return marks;
}

/**
 * Returns where a capture ends: before the first delimiter at which the rest can match, or else at
 * the last position at which the rest can match.
 */
function endOfCapture<Label>(
  step: CaptureStep<Label>,
  start: number,
  text: string,
  widths: Uint8Array,
  marks: Marks,
): number {
  let end = start;
  for (let at = start, length = 0; length <= step.maxLength; at += widths[at] ?? 1, length++) {
    if (marks.has(step.next, at) && (length > 0 || step.mayBeEmpty)) {
      end = at;
      if (isDelimiterAt(text, at)) break;
    }
    if (!(classAt(text, at) & step.allowed)) break;
  }
  return end;
}

/** Returns the captures on the preferred path through `steps`, or `null` if there is no match. */
export function traverse<Label>(
  steps: readonly Step<Label>[],
  text: string,
): Capture<Label>[] | null {
  const first = steps.at(-1);
  // Fast path: when a URI is tried against many routes, most fail at their first literal.
  if (first?.kind === "literal" && !text.startsWith(first.text)) return null;
  const widths = characterWidths(text);
  const marks = markBackwards(steps, text, widths);
  if (!marks.has(steps.length - 1, 0)) return null;
  const captures: Capture<Label>[] = [];
  let at = 0;
  for (let step = first; step && step.kind !== "end"; ) {
    if (step.kind === "choice") {
      step = steps[marks.has(step.preferred, at) ? step.preferred : step.other];
      continue;
    }
    const start = at;
    at =
      step.kind === "capture" ? endOfCapture(step, at, text, widths, marks) : at + step.text.length;
    if (step.kind === "capture")
      checkCount(captures.push({ label: step.label, start, end: at }), "values");
    step = steps[step.next];
  }
  return captures;
}
