/** Makes a user's text safe to print: on a line, in JSON, or in a cell of a spreadsheet. */

import { maskUserinfo } from "../core/operations/redact.js";
import { skipPattern } from "../core/syntax/runs.js";
import { pctEncode } from "../index.js";

/** What would break a line, steer a terminal or reorder the text on it. */
const CONTROLS = /[\p{Cc}\u2028\u2029\p{Bidi_Control}]/gu;

/** Writes control characters as their percent escapes, so that one input is always one line. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (character) => pctEncode(character));
}

/** Also escapes white space at either end, which would be trimmed when the line is read again. */
export function printableURL(url: string): string {
  return printable(url).replace(/^\s|\s$/g, (space) => pctEncode(space));
}

/** Masks the password of the reference, and those of any URLs inside it, as in a line of a log. */
export function maskPasswords(text: string): string {
  // Inner masks keep their length, so that only the reference's own moves what follows it.
  const ownEnd = skipPattern(text, 0, /\s*(?:[^:/?#]*:)?[/\\]*[^/?#]*/y);
  return maskUserinfo(text, (start, end) => "*".repeat(start <= ownEnd ? 3 : end - start));
}

/** JSON on one line, with the controls that JSON allows escaped as well. */
export function toJSONLine(value: object | string): string {
  return JSON.stringify(value).replace(
    CONTROLS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A cell that a spreadsheet takes for text and not for a formula, quoted if it has to be or was. */
export function toCell(text: string, delimiter: string, wasQuoted = false): string {
  const inert = /^[=+@-]/.test(text) ? `'${text}` : text;
  const needsQuotes = wasQuoted || inert.includes(delimiter) || /["\r\n]|^\s|\s$/.test(inert);
  return needsQuotes ? `"${inert.replaceAll('"', '""')}"` : inert;
}
