/** What comes along unseen when a link is copied: marks of layout, and a terminal's colour codes. */
import { FIRST_NON_ASCII, isBetween, SPACE } from "../core/syntax/characters.js";

/** Bidirectional controls, the zero-width space, the word joiner and the byte-order mark. */
export const MARK = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/;

const MARK_OR_SPACE = /* @__PURE__ */ new RegExp(`\\s|${MARK.source}`);

/** A control sequence of ECMA-48 §5.4, such as `ESC[1;32m`, or the `ESC(B` of a reset. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the sequences start with a control.
const COLOUR_CODE_BEFORE = /(?<=((?:\x1b\[|\x9b)[0-?]{0,64}[@-~]|\x1b\(B))/y;

/** Where the colour code that ends at `end` starts, which is `end` if there is none. */
export function startOfColourCode(text: string, end: number): number {
  COLOUR_CODE_BEFORE.lastIndex = end;
  return end - (COLOUR_CODE_BEFORE.exec(text)?.[1]?.length ?? 0);
}

/** The end of what a reader sees before `end`. */
export function endOfVisible(text: string, end: number): number {
  let at = end;
  while (at > 0) {
    const start = MARK.test(text.charAt(at - 1)) ? at - 1 : startOfColourCode(text, at);
    if (start === at) break;
    at = start;
  }
  return at;
}

function isMarkOrSpace(text: string, at: number): boolean {
  const isPrintableASCII = isBetween(text.charCodeAt(at), SPACE + 1, FIRST_NON_ASCII - 1);
  return !isPrintableASCII && MARK_OR_SPACE.test(text.charAt(at));
}

/** Where a text starts and ends, without the marks and white space round it. */
export function boundsWithoutMarks(text: string): { start: number; end: number } {
  let start = 0;
  let end = text.length;
  while (start < end && isMarkOrSpace(text, start)) start++;
  while (end > start && isMarkOrSpace(text, end - 1)) end--;
  return { start, end };
}
