/**
 * A fast path for the automaton. Most text matches on the first path that is tried.
 *
 * This matcher walks through the steps from left to right and never goes back. At each choice it
 * takes the preferred option, unless a short lookahead proves that it cannot match. So if it
 * reaches the end, its result is the same as the automaton's. If it fails, the text may still
 * match, and the caller must run the automaton. A property test compares the two.
 */
import { checkCount } from "../core/syntax/arguments.js";
import {
  ANY,
  type CharacterSet,
  classOf,
  DOT,
  NOTHING,
  RESERVED,
  UNRESERVED,
} from "../core/syntax/characters.js";
import { classSource, skipPattern } from "../core/syntax/patterns.js";
import { escapedCharacter, escapedLength } from "../core/syntax/percent-coding.js";
import { type Capture, type CaptureStep, classAt, isDelimiterAt, type Step } from "./automaton.js";

/** The number of steps to look ahead. It covers the "?" and the name of a first parameter. */
const LOOK_AHEAD = 4;

export class LookaheadMatcher<Label> {
  readonly #steps: readonly Step<Label>[];
  /** For each capture step, a pattern that skips the characters at which it cannot end. */
  readonly #skipPatterns = new Map<CaptureStep<Label>, RegExp>();

  constructor(steps: readonly Step<Label>[]) {
    this.#steps = steps;
  }

  /** Returns `false` only if the step at `index` certainly cannot reach the end from `at`. */
  #mayMatch(index: number, text: string, at: number, depth = LOOK_AHEAD): boolean {
    const step = this.#steps[index];
    if (step === undefined || step.kind === "capture" || depth === 0) return true;
    if (step.kind === "end") return at === text.length;
    if (step.kind === "literal") {
      const end = at + step.text.length;
      return text.startsWith(step.text, at) && this.#mayMatch(step.next, text, end, depth - 1);
    }
    return (
      this.#mayMatch(step.preferred, text, at, depth - 1) ||
      this.#mayMatch(step.other, text, at, depth - 1)
    );
  }

  /** Returns the classes of all the characters that the step at `index` may start with. */
  #firstClassesOf(index: number, depth = LOOK_AHEAD): CharacterSet {
    const step = this.#steps[index];
    if (step === undefined || step.kind === "capture" || depth === 0) return ANY;
    if (step.kind === "end") return NOTHING;
    if (step.kind === "literal") return classOf(step.text.charCodeAt(0));
    return (
      this.#firstClassesOf(step.preferred, depth - 1) | this.#firstClassesOf(step.other, depth - 1)
    );
  }

  #skipPatternOf(step: CaptureStep<Label>): RegExp {
    let pattern = this.#skipPatterns.get(step);
    if (pattern === undefined) {
      const following = this.#firstClassesOf(step.next);
      // Of the unreserved characters, only the dot is a delimiter.
      const skipped = classSource(
        step.allowed & ~(following & RESERVED),
        following & UNRESERVED ? DOT : undefined,
      );
      pattern = new RegExp(`${skipped}*`, "y");
      this.#skipPatterns.set(step, pattern);
    }
    return pattern;
  }

  /**
   * Returns where a capture ends: before the first delimiter at which the rest may match, or else
   * after the last character that it allows.
   */
  #endOfCapture(step: CaptureStep<Label>, text: string, start: number): number {
    const pattern = this.#skipPatternOf(step);
    let at = skipPattern(text, start, pattern);
    while (classAt(text, at) & step.allowed) {
      const mayEnd = (at > start || step.mayBeEmpty) && isDelimiterAt(text, at);
      if (mayEnd && this.#mayMatch(step.next, text, at)) break;
      const width = text[at] === "%" ? escapedLength(escapedCharacter(text, at)) : 1;
      at = skipPattern(text, at + width, pattern);
    }
    return at;
  }

  /** Returns the captures, or `null` if the automaton must decide. */
  walk(text: string): Capture<Label>[] | null {
    const captures: Capture<Label>[] = [];
    let at = 0;
    for (let step = this.#steps.at(-1); step !== undefined; ) {
      if (step.kind === "end") return at === text.length ? captures : null;
      if (step.kind === "choice") {
        step = this.#steps[this.#mayMatch(step.preferred, text, at) ? step.preferred : step.other];
        continue;
      }
      const start = at;
      if (step.kind === "literal") {
        if (!text.startsWith(step.text, at)) return null;
        at += step.text.length;
      } else {
        if (Number.isFinite(step.maxLength)) return null;
        at = this.#endOfCapture(step, text, at);
        if (at === start && !step.mayBeEmpty) return null;
        checkCount(captures.push({ label: step.label, start, end: at }), "values");
      }
      step = this.#steps[step.next];
    }
    return null;
  }
}
