/** Fits text to the cells of a terminal. */

import { printable } from "../session/printable.js";

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}]/u;
/** Where a line may break: after a space, and in a URL after a delimiter. */
const AFTER_SPACE = /(?<= )/;
const AFTER_DELIMITER = /(?<=[/?&#])/;

/** The width of the names in a list of facts. */
const NAME_WIDTH = 13;
/** Below this, wrapping helps nobody. */
const NARROWEST = 10;

/** The terminal cells that text takes: two for East Asian characters, none for combining ones. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (!INVISIBLE.test(character)) width += WIDE.test(character) ? 2 : 1;
  }
  return width;
}

/** The start of a text that may be too long to show. */
export function truncateEnd(text: string, length: number): string {
  if (text.length <= length) return printable(text);
  return `${printable(text.slice(0, length).replace(/\p{Cs}$/u, ""))}…`;
}

export function truncateStart(text: string, length: number): string {
  if (text.length <= length) return printable(text);
  return `…${printable(text.slice(-length).replace(/^\p{Cs}/u, ""))}`;
}

/** Text in lines of at most `width` cells. Only a word that fits on no line is broken. */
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

/** A name and its value, which goes on under its own start. */
export function labelled(name: string, value: string, width: number): string[] {
  return wrap(value, width - NAME_WIDTH).map(
    (line, index) => (index === 0 ? name : "").padEnd(NAME_WIDTH) + line,
  );
}
