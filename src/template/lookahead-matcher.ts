/**
 * A shortcut for the automaton, for text that matches the first way that is tried, as most does. It
 * walks from the left, and passes over only what a short look ahead rules out. So if it comes to the
 * end, it has gone the preferred way. If it does not, that says nothing.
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
import { escapedCharacter, escapedLength } from "../core/syntax/percent-coding.js";
import { classPattern, skipPattern } from "../core/syntax/runs.js";
import { type Capture, classAt, isDelimiterAt, type Run, type Step } from "./automaton.js";

/** How many steps are looked ahead: enough for the "?" and the name of a first parameter. */
const LOOK_AHEAD = 4;

export class FirstWay<Label> {
  readonly #steps: readonly Step<Label>[];
  /** For each run, a pattern for the characters that it takes and that cannot end it. */
  readonly #passers = new Map<Run<Label>, RegExp>();

  constructor(steps: readonly Step<Label>[]) {
    this.#steps = steps;
  }

  /** `false` only if the step at `index` cannot lead to the end from `at`. */
  #mayMatch(index: number, text: string, at: number, depth = LOOK_AHEAD): boolean {
    const step = this.#steps[index];
    if (step === undefined || step.kind === "run" || depth === 0) return true;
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

  /** The classes of all the characters with which the step at `index` may start. */
  #leadsOf(index: number, depth = LOOK_AHEAD): CharacterSet {
    const step = this.#steps[index];
    if (step === undefined || step.kind === "run" || depth === 0) return ANY;
    if (step.kind === "end") return NOTHING;
    if (step.kind === "literal") return classOf(step.text.charCodeAt(0));
    return this.#leadsOf(step.preferred, depth - 1) | this.#leadsOf(step.other, depth - 1);
  }

  #passerOf(run: Run<Label>): RegExp {
    let passer = this.#passers.get(run);
    if (passer === undefined) {
      const leads = this.#leadsOf(run.next);
      // Of the unreserved characters, only the dot is a delimiter.
      const passed = classPattern(
        run.allowed & ~(leads & RESERVED),
        leads & UNRESERVED ? DOT : undefined,
      );
      passer = new RegExp(`${passed}*`, "y");
      this.#passers.set(run, passer);
    }
    return passer;
  }

  /** A run ends before the first delimiter at which the rest may match, else as late as it can. */
  #endOfRun(run: Run<Label>, text: string, start: number): number {
    const passer = this.#passerOf(run);
    let at = skipPattern(text, start, passer);
    while (classAt(text, at) & run.allowed) {
      const mayEnd = (at > start || run.mayBeEmpty) && isDelimiterAt(text, at);
      if (mayEnd && this.#mayMatch(run.next, text, at)) break;
      const width = text[at] === "%" ? escapedLength(escapedCharacter(text, at)) : 1;
      at = skipPattern(text, at + width, passer);
    }
    return at;
  }

  /** What the runs capture, or `null` if the automaton has to tell. */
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
        at = this.#endOfRun(step, text, at);
        if (at === start && !step.mayBeEmpty) return null;
        checkCount(captures.push({ label: step.label, start, end: at }), "values");
      }
      step = this.#steps[step.next];
    }
    return null;
  }
}
