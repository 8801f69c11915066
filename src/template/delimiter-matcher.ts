/**
 * Matches the usual kind of template, `/a/{b}/c{/d}{?e,f*}`, by cutting the text at its delimiters.
 * No value of such a template can hold what follows it, so there is never a choice to make.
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

/** The raw text that was found for each place of a template, in the template's order. */
export type Findings = [slot: Slot, raws: string[]][];

/** Whether what follows a value in the path is sure to end it, and cannot be taken for it. */
function endsValue(expression: Expression, next: Part | undefined): boolean {
  if (next === undefined) return true;
  const lead = typeof next === "string" ? next.charAt(0) : next.operator.first;
  return lead === "?" || (lead === "/" && expression.operator.first === "");
}

function isCuttable(part: Part, next: Part | undefined): boolean {
  if (typeof part === "string") return !AFTER_PATH.test(part);
  const { operator, variables } = part;
  if (variables.some(({ maxLength }) => Number.isFinite(maxLength))) return false;
  if (operator.first === "?") return next === undefined;
  const isSegment =
    (operator.first === "" || operator.first === "/") && !(operator.allowed & ESCAPE);
  return isSegment && variables.length === 1 && !variables[0]?.explode && endsValue(part, next);
}

export class Cutter {
  /** A literal, or the slot of a value in the path. */
  readonly #path: (string | Slot)[] = [];
  readonly #parameters: Slot[] = [];
  /** The index of each of those, by its key. */
  readonly #indexes: ReadonlyMap<string, number>;

  /** A cutter for a template that names each variable once, or `null` if it needs the automaton. */
  static for(parts: readonly Part[]): Cutter | null {
    return parts.every((part, index) => isCuttable(part, parts[index + 1]))
      ? new Cutter(parts)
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

  /** What stands in each slot, or `null` if the text does not match. */
  cut(text: string): Findings | null {
    const findings: Findings = [];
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
      // An expression with no text at all is read as undefined.
      if (at > start || first !== "") findings.push([piece, [text.slice(start, at)]]);
    }
    if (at === text.length) return findings;
    return text[at] === "?" ? this.#cutQuery(text, at, findings) : null;
  }

  #cutQuery(text: string, question: number, findings: Findings): Findings | null {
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
      if (raws) findings.push([slot, raws]);
    });
    return findings;
  }
}

/** The end of a value. An escaped character is always allowed in it, and a stray byte never. */
function skipValue(text: string, start: number, allowed: CharacterSet): number {
  let at = skip(text, start, allowed);
  for (let code = escapedCharacter(text, at); code >= 0; code = escapedCharacter(text, at)) {
    at = skip(text, at + escapedLength(code), allowed);
  }
  return at;
}
