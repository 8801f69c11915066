/**
 * Matches text against a graph of steps without backtracking. A pass from right to left marks the
 * positions from which each step can reach the end; a walk from the left then follows the marks.
 * Time is the number of steps times the length of the text, and memory is a bit for each.
 */
import { checkCount } from "../core/syntax/arguments.js";
import { type CharacterSet, classOf } from "../core/syntax/characters.js";
import { URIKitError } from "../core/syntax/errors.js";
import { escapedCharacter, escapedLength } from "../core/syntax/percent-coding.js";

/** A run of characters that is captured. An escaped character counts as one, and is always allowed. */
export interface Run<Label> {
  readonly kind: "run";
  readonly label: Label;
  readonly allowed: CharacterSet;
  readonly mayBeEmpty: boolean;
  readonly maxLength: number;
  readonly next: number;
}

/**
 * Steps name each other by index. Step 0 is the end of the text, and the last is the start. Only a
 * literal, which is never empty, may lead to a later step.
 */
export type Step<Label> =
  | { readonly kind: "end" }
  | { readonly kind: "literal"; readonly text: string; readonly next: number }
  | { readonly kind: "choice"; readonly preferred: number; readonly other: number }
  | Run<Label>;

export interface Capture<Label> {
  readonly label: Label;
  readonly start: number;
  readonly end: number;
}

/** 256 MB of marks. */
const MAX_MARKS = 2 ** 31;

/** What a run would rather end before: a reserved character or a dot. */
const DELIMITER = /[^\w%~-]/;

/** The escapes of a character of four bytes. */
const LONGEST_CHARACTER = "%F0%90%80%80".length;

/** A bit for each step at each position. */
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

/** The length of the character that starts at each position, and 0 inside an escape. */
function measure(text: string): Uint8Array {
  const widths = new Uint8Array(text.length + 1);
  for (let at = 0; at <= text.length; at += widths[at] ?? 1) {
    widths[at] = text[at] === "%" ? escapedLength(escapedCharacter(text, at)) : 1;
  }
  return widths;
}

/** The class of the character at `at`: every class if it is escaped, and none if it is not UTF-8. */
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
  // For each run, how many characters it must take from here before its next step can go on.
  const distances = steps.map(() => Number.POSITIVE_INFINITY);
  // No step takes more than this at once, so after such a stretch with no mark none can follow.
  const reach = steps.reduce(
    (most, step) => Math.max(most, "text" in step ? step.text.length : 0),
    LONGEST_CHARACTER,
  );
  let lastMarked = text.length;
  for (let at = text.length; at >= 0 && at >= lastMarked - reach; at--) {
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
        const onwards =
          kind & step.allowed ? (distances[index] ?? 0) + 1 : Number.POSITIVE_INFINITY;
        const shortest = marks.has(step.next, at) ? 0 : onwards;
        distances[index] = shortest;
        reachesEnd =
          (step.mayBeEmpty ? shortest : onwards) <= Math.min(step.maxLength, text.length);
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

/** A run ends before the first delimiter at which the rest can match, else as late as it can. */
function endOfRun<Label>(
  run: Run<Label>,
  start: number,
  text: string,
  widths: Uint8Array,
  marks: Marks,
): number {
  let end = start;
  for (let at = start, length = 0; length <= run.maxLength; at += widths[at] ?? 1, length++) {
    if (marks.has(run.next, at) && (length > 0 || run.mayBeEmpty)) {
      end = at;
      if (isDelimiterAt(text, at)) break;
    }
    if (!(classAt(text, at) & run.allowed)) break;
  }
  return end;
}

/** What the runs capture on the preferred way through `steps`, or `null` if there is no way. */
export function traverse<Label>(
  steps: readonly Step<Label>[],
  text: string,
): Capture<Label>[] | null {
  const first = steps.at(-1);
  // Fast path: of a table of routes, most are ruled out by how they start.
  if (first?.kind === "literal" && !text.startsWith(first.text)) return null;
  const widths = measure(text);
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
    at = step.kind === "run" ? endOfRun(step, at, text, widths, marks) : at + step.text.length;
    if (step.kind === "run")
      checkCount(captures.push({ label: step.label, start, end: at }), "values");
    step = steps[step.next];
  }
  return captures;
}
