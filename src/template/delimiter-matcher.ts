/**
 * A fast path for the most common kind of template, such as `/a/{b}/c{/d}{?e,f*}`.
 *
 * In such a template, no value can contain the delimiter that follows it. So there is only one way
 * to match, and splitting the text at its delimiters finds it. A property test compares this
 * matcher with the automaton. Without it, matching a query is no faster than in uri-templates, and
 * lenient matching is several times slower.
 */

import { checkCount } from "../core/syntax/arguments.js";
import { endAt } from "../core/syntax/boundaries.js";
import { type CharacterSet, ESCAPE, skip } from "../core/syntax/characters.js";
import {
  escapedCharacter,
  escapedLength,
  normalizeEscapes,
} from "../core/syntax/percent-coding.js";
import { type Slot, slotOf } from "./graph.js";
import type { Expression, Part } from "./syntax.js";

const AFTER_PATH = /[?&#]/;

/** The raw text found for each slot of a template, in the template's order. */
export type SlotTexts = [slot: Slot, raws: string[]][];

/**
 * Reports whether the next part always ends a value in the path, and cannot be confused with it.
 */
function endsValue(expression: Expression, next: Part | undefined): boolean {
  if (next === undefined) return true;
  const first = typeof next === "string" ? next.charAt(0) : next.operator.first;
  return first === "?" || (first === "/" && expression.operator.first === "");
}

function isSupported(part: Part, next: Part | undefined): boolean {
  if (typeof part === "string") return !AFTER_PATH.test(part);
  const { operator, variables } = part;
  if (variables.some(({ maxLength }) => Number.isFinite(maxLength))) return false;
  if (operator.first === "?") return next === undefined;
  const isSegment =
    (operator.first === "" || operator.first === "/") && !(operator.allowed & ESCAPE);
  return isSegment && variables.length === 1 && !variables[0]?.explode && endsValue(part, next);
}

export class DelimiterMatcher {
  /** The parts before the query. Each is a literal or the slot of a value. */
  readonly #path: (string | Slot)[] = [];
  readonly #parameters: Slot[] = [];
  /** The index of each slot in `#parameters`, by its key. */
  readonly #indexes: ReadonlyMap<string, number>;

  /**
   * Returns a matcher for the template, or `null` if the template needs the automaton. The template
   * must name each variable only once.
   */
  static for(parts: readonly Part[]): DelimiterMatcher | null {
    return parts.every((part, index) => isSupported(part, parts[index + 1]))
      ? new DelimiterMatcher(parts)
      : null;
  }

  private constructor(parts: readonly Part[]) {
    for (const part of parts) {
      if (typeof part === "string") {
        this.#path.push(normalizeEscapes(part));
        continue;
      }
      const list = part.operator.named ? this.#parameters : this.#path;
      for (const variable of part.variables) list.push(slotOf(variable, part));
    }
    this.#indexes = new Map(this.#parameters.map(({ key }, index) => [key, index]));
  }

  /** Returns the text of each slot, or `null` if the text does not match. */
  match(text: string): SlotTexts | null {
    const slotTexts: SlotTexts = [];
    let at = 0;
    for (const piece of this.#path) {
      if (typeof piece === "string") {
        if (text.slice(at, at + piece.length) !== piece) return null;
        at += piece.length;
        continue;
      }
      const { first } = piece.expression.operator;
      if (!text.startsWith(first, at)) continue;
      const start = at + first.length;
      at = skipValue(text, start, piece.allowed);
      // An expression that matches no text at all is treated as undefined.
      if (at > start || first !== "") slotTexts.push([piece, [text.slice(start, at)]]);
    }
    if (at === text.length) return slotTexts;
    return text[at] === "?" ? this.#matchQuery(text, at, slotTexts) : null;
  }

  #matchQuery(text: string, question: number, slotTexts: SlotTexts): SlotTexts | null {
    const found: (string[] | undefined)[] = this.#parameters.map(() => undefined);
    let at = question;
    do {
      const equals = endAt(text, "=", at);
      const name = text.slice(at + 1, equals);
      const index = this.#indexes.get(name) ?? -1;
      const slot = this.#parameters[index];
      const earlier = found[index];
      if (!slot || equals === text.length || (earlier && !slot.variable.explode)) return null;
      at = skipValue(text, equals + 1, slot.allowed);
      const raw = text.slice(equals + 1, at);
      if (earlier) checkCount(earlier.push(raw), "values");
      else found[index] = [raw];
    } while (at < text.length && text[at] === "&");
    if (at < text.length) return null;
    this.#parameters.forEach((slot, index) => {
      const raws = found[index];
      if (raws) slotTexts.push([slot, raws]);
    });
    return slotTexts;
  }
}

/** Returns the end of a value. It may contain any escaped character, but no invalid UTF-8. */
function skipValue(text: string, start: number, allowed: CharacterSet): number {
  let at = skip(text, start, allowed);
  for (let code = escapedCharacter(text, at); code >= 0; code = escapedCharacter(text, at)) {
    at = skip(text, at + escapedLength(code), allowed);
  }
  return at;
}
