/**
 * A run is a sticky pattern that passes over ordinary text, faster than a loop can, and stops at a
 * character that needs a look. Stopping is no verdict: the caller deals with that one and goes on.
 */
import {
  ASCII,
  type CharacterSet,
  classOf,
  IRI_READ,
  type Repertoire,
  SPACE,
  UCSCHAR,
} from "./characters.js";
import { BATCH } from "./limits.js";

/** `ucschar` in the basic plane, without the stretches that hold bidirectional controls. */
const COMMON_UCSCHARS = "\\xa0-\\u061b\\u061d-\\u200d\\u2010-\\u2029\\u2070-\\ud7ff\\uff00-\\uffef";

const DELETE = 0x7f;

const ANY_ESCAPE = "%[\\dA-Fa-f]{2}";

/** A class of the ASCII characters of `set`, and of the common others if it has `ucschar`. */
export function classSource(set: CharacterSet, except?: number): string {
  let members = set & UCSCHAR ? COMMON_UCSCHARS : "";
  for (let code = SPACE + 1; code < DELETE; code++) {
    if (classOf(code) & set && code !== except) members += `\\x${code.toString(16)}`;
  }
  return `[${members}]`;
}

/**
 * A run of the characters of a class, and of whatever the pattern `other` matches among them. The
 * engine keeps a stack entry for each of those, so the run stops after a batch.
 */
export function sequenceSource(characters: string, other = ANY_ESCAPE): string {
  return `${characters}*(?:(?:${other})${characters}*){0,${BATCH}}`;
}

/** Where a sticky pattern's match at `start` ends, or `start` if there is none. */
export function skipPattern(text: string, start: number, pattern: RegExp): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Reports whether a sticky pattern matches at least one character at `start`. */
export function matchesAt(text: string, start: number, pattern: RegExp): boolean {
  return skipPattern(text, start, pattern) > start;
}

/** Like {@link skipPattern}, but applies the pattern again and again until it stops matching. */
export function skipRepeated(text: string, start: number, pattern: RegExp): number {
  let at = start;
  for (let end = skipPattern(text, at, pattern); end > at; end = skipPattern(text, at, pattern)) {
    at = end;
  }
  return at;
}

/**
 * A run for each repertoire, which is made when it is first asked for, so that a program pays only
 * for those that it uses. No run passes a bidirectional control, so one serves all IRIs.
 */
export function patternsByRepertoire(
  sourceOf: (repertoire: Repertoire) => string,
): (repertoire: Repertoire) => RegExp {
  let forURIs: RegExp | undefined;
  let forIRIs: RegExp | undefined;
  return (repertoire) => {
    if (repertoire === ASCII) {
      forURIs ??= new RegExp(sourceOf(ASCII), "y");
      return forURIs;
    }
    forIRIs ??= new RegExp(sourceOf(IRI_READ), "y");
    return forIRIs;
  };
}
