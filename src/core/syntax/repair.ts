/**
 * Forgiving parsing, which trims outer white space and escapes the characters that are not allowed.
 * It combines the strict parser (`read.ts`) with the rewriter (`rewrite.ts`) in one of three ways:
 *
 * 1. The strict parser matches the whole text, so there is nothing to repair.
 * 2. It stops in the tail. The components found so far are kept, and `rewriteTail` repairs the
 *    rest.
 * 3. It cannot match the head. `rewrite` repairs the whole text, which is then split.
 */

import { checkLength } from "./arguments.js";
import { startOfText, trim } from "./boundaries.js";
import type { Repertoire } from "./characters.js";
import { type Components, type Parsed, split } from "./components.js";
import { WITH_ZONE } from "./ip.js";
import { type ESCAPED, VALID } from "./level.js";
import { appendToTail, readValidPrefix } from "./read.js";
import { rewrite } from "./rewrite.js";
import { rewriteTail } from "./rewrite-tail.js";
import { hasValidHead } from "./scanner.js";

export interface Repaired extends Parsed {
  readonly isValid: boolean;
}

/**
 * Parses text forgivingly, without its outer white space. An invalid scheme or authority throws at
 * the level `VALID`, and gives `isValid: false` at the level `ESCAPED`. `inputOffset` is added to
 * the offset of an error.
 */
export function repair(
  given: string,
  repertoire: Repertoire,
  level: typeof ESCAPED | typeof VALID,
  inputOffset = 0,
): Repaired {
  const text = trim(given);
  const prefix = readValidPrefix(text, repertoire);
  if (prefix === null) return repairWithHead(given, repertoire, level, inputOffset);
  if (prefix.end === text.length) return { text, parts: prefix.parts, isValid: true };
  const rest = rewriteTail(text, prefix.end, repertoire, level, inputOffset + startOfText(given));
  const written = checkLength(text.slice(0, prefix.end) + rest);
  return { text: written, parts: appendToTail(prefix.parts, rest), isValid: true };
}

function repairWithHead(
  given: string,
  repertoire: Repertoire,
  level: typeof ESCAPED | typeof VALID,
  inputOffset: number,
): Repaired {
  const text = rewrite(given, repertoire, level, inputOffset);
  const parts = split(text);
  return { text, parts, isValid: level === VALID || hasValidHead(parts, repertoire, WITH_ZONE) };
}

/** Parses forgivingly and returns valid components. Throws for an invalid scheme or authority. */
export function readValid(text: string, repertoire: Repertoire): Components {
  return repair(text, repertoire, VALID).parts;
}
