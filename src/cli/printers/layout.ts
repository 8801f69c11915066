/** Measures, truncates and wraps text for a terminal. */

import { printable } from "../session/printable.js";

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}]/u;
/** A line may break after a space, or after a delimiter inside a long URL. */
const AFTER_SPACE = /(?<= )/;
const AFTER_DELIMITER = /(?<=[/?&#])/;

/** The width of the first column in the list of names and values that `explain` prints. */
const NAME_WIDTH = 13;
/** Text is never wrapped to fewer columns than this. */
const NARROWEST = 10;

/** Returns the width of text in columns. East Asian characters take two, and combining marks none. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (!INVISIBLE.test(character)) width += WIDE.test(character) ? 2 : 1;
  }
  return width;
}

/** Returns the first `length` characters of text, safe to print, with `…` if any were removed. */
export function truncateEnd(text: string, length: number): string {
  if (text.length <= length) return printable(text);
  return `${printable(text.slice(0, length).replace(/\p{Cs}$/u, ""))}…`;
}

/** Returns the last `length` characters of text in the same way. */
export function truncateStart(text: string, length: number): string {
  if (text.length <= length) return printable(text);
  return `…${printable(text.slice(-length).replace(/^\p{Cs}/u, ""))}`;
}

/** Wraps text into lines of at most `width` columns. A word is split only if it is wider than a line. */
export function wrap(text: string, width: number): string[] {
  const room = Math.max(width, NARROWEST);
  const fits = (line: string): boolean => widthOf(line.trimEnd()) <= room;
  if (room === Number.POSITIVE_INFINITY || fits(text)) return [text];
  const pieces = text
    .split(AFTER_SPACE)
    .flatMap((word) => (fits(word) ? word : word.split(AFTER_DELIMITER)))
    .flatMap((piece) => (fits(piece) ? piece : [...piece]));
  const lines: string[] = [];
  let line = "";
  for (const piece of pieces) {
    if (!fits(line + piece)) {
      lines.push(line.trimEnd());
      line = "";
    }
    line += piece;
  }
  return [...lines, line];
}

/** Returns the lines for a name and its value. Later lines are indented to the start of the value. */
export function labelled(name: string, value: string, width: number): string[] {
  return wrap(value, width - NAME_WIDTH).map(
    (line, index) => (index === 0 ? name : "").padEnd(NAME_WIDTH) + line,
  );
}
