/**
 * Handles the invisible text that is often copied along with a link: formatting marks and colour
 * codes.
 */
import { skipRepeated } from "../core/syntax/patterns.js";

/** Bidirectional controls, the zero-width space, the word joiner and the byte-order mark. */
export const MARKS = "\\u061c\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2060\\u2066-\\u2069\\ufeff";
export const MARK = /* @__PURE__ */ new RegExp(`[${MARKS}]`);

/** A control sequence of ECMA-48 §5.4, such as `ESC[1;32m`, or the `ESC(B` of a reset. */
const COLOUR_CODE = "(?:\\x1b\\[|\\x9b)[0-?]{0,64}[@-~]|\\x1b\\(B";
const COLOUR_CODE_BEFORE = /* @__PURE__ */ new RegExp(`(?<=(${COLOUR_CODE}))`, "y");
const INVISIBLE = /* @__PURE__ */ new RegExp(`[\\s${MARKS}]+|${COLOUR_CODE}`, "y");
/** White space, marks and colour codes all have a character that is not printable ASCII. */
const MAY_BE_INVISIBLE = /[^!-~]/;

/** Returns the start of the colour code that ends at `end`, or `end` if there is none. */
export function startOfColourCode(text: string, end: number): number {
  COLOUR_CODE_BEFORE.lastIndex = end;
  return end - (COLOUR_CODE_BEFORE.exec(text)?.[1]?.length ?? 0);
}

/** Moves `end` back over any marks and colour codes, and returns it. */
export function endOfVisible(text: string, end: number): number {
  let at = end;
  while (at > 0) {
    const start = MARK.test(text.charAt(at - 1)) ? at - 1 : startOfColourCode(text, at);
    if (start === at) break;
    at = start;
  }
  return at;
}

/** Returns the range of the text without the marks, colour codes and white space around it. */
export function visibleBounds(text: string): { start: number; end: number } {
  if (!MAY_BE_INVISIBLE.test(text)) return { start: 0, end: text.length };
  const start = skipRepeated(text, 0, INVISIBLE);
  let end = text.length;
  for (let last = end + 1; end < last && end > start; ) {
    last = end;
    end = text.slice(0, endOfVisible(text, end)).trimEnd().length;
  }
  return { start, end: Math.max(start, end) };
}
