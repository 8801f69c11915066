/** The forgiving way from text to components. It escapes what is not allowed, and nothing else. */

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

/** Reads strictly as far as that goes, and repairs only the rest. */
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

/** Reads forgivingly, but throws for a bad scheme or authority, so that the result is valid. */
export function readValid(text: string, repertoire: Repertoire): Components {
  return repair(text, repertoire, VALID).parts;
}
