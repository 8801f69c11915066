/** Makes a user's text safe to print on a line, or in JSON. */

import { pctEncode } from "../../index.js";

/** Characters that can break a line, control a terminal or reorder the text on it. */
const CONTROLS = /[\p{Cc}\u2028\u2029\p{Bidi_Control}]/gu;
const OUTER_SPACE = /^\s|\s$/g;

/** Writes control characters as their percent escapes, so that one input is always one line. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (character) => pctEncode(character));
}

/** Also escapes white space at either end, which would be trimmed when the line is read again. */
export function printableURL(url: string): string {
  return printable(url).replace(OUTER_SPACE, (space) => pctEncode(space));
}

/** Returns JSON on one line. It also escapes the control characters that JSON would allow. */
export function toJSONLine(value: object | string): string {
  return JSON.stringify(value).replace(
    CONTROLS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
