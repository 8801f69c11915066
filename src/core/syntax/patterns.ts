/**
 * Builds and applies scan patterns. A scan pattern is a sticky regular expression that skips
 * ordinary text, which it does faster than a loop over the characters. The character at which it
 * stops is not necessarily invalid. It may just be rare, so the caller examines it and then
 * continues.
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

/**
 * The most common ranges of `ucschar`. They leave out the bidirectional controls and rare blocks.
 */
const COMMON_UCSCHARS = "\\xa0-\\u061b\\u061d-\\u200d\\u2010-\\u2029\\u2070-\\ud7ff\\uff00-\\uffef";

const DELETE = 0x7f;

const ANY_ESCAPE = "%[\\dA-Fa-f]{2}";

/**
 * Returns the source of a character class for the ASCII characters in `set`, without the character
 * `except`. If the set includes `ucschar`, the class also has the most common non-ASCII characters.
 */
export function classSource(set: CharacterSet, except?: number): string {
  let members = set & UCSCHAR ? COMMON_UCSCHARS : "";
  for (let code = SPACE + 1; code < DELETE; code++) {
    if (classOf(code) & set && code !== except) members += `\\x${code.toString(16)}`;
  }
  return `[${members}]`;
}

/**
 * Returns the source of a pattern for any sequence of `characters` and matches of `other`. The
 * regular expression engine keeps a stack entry for each match of `other`, so the pattern stops
 * after `BATCH` of them.
 */
export function sequenceSource(characters: string, other = ANY_ESCAPE): string {
  return `${characters}*(?:(?:${other})${characters}*){0,${BATCH}}`;
}

/** Returns the end of the match of a sticky pattern at `start`, or `start` if it does not match. */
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
 * Returns a function that gives the scan pattern for a repertoire. Each pattern is compiled on
 * first use. The two IRI repertoires share one pattern, because they differ only in the
 * bidirectional controls, and every scan pattern stops at those.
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
