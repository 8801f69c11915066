/** Reads the cells of a row, and writes new ones. */

import { BLANKS, closingQuote, NO_DELIMITER, type Row } from "./rows.js";

/** What a spreadsheet takes for the start of a formula. */
const FORMULA = /^[=+@-]/;
const NEEDS_QUOTES = /["\r\n]|^\s|\s$/;
/** Between blanks, a cell must also not vanish, fall apart or start a comment. */
const NEEDS_QUOTES_BETWEEN_BLANKS = /^$|\s|^#+$/;

export function startOfCell(row: Row, column: number): number {
  return (row.ends[column - 1] ?? -1) + 1;
}

/** A cell as it was written, or `""` if the row is too short to have it. */
export function rawCell(row: Row, column: number): string {
  return column < row.ends.length ? row.text.slice(startOfCell(row, column), row.ends[column]) : "";
}

export function isQuoted(raw: string): boolean {
  const text = raw.trim();
  return text.startsWith('"') && closingQuote(text, 0) === text.length - 1;
}

/** The text of a cell that was written so. */
export function unquote(raw: string): string {
  return isQuoted(raw) ? raw.trim().slice(1, -1).replaceAll('""', '"') : raw;
}

export function cellsOf(row: Row): string[] {
  return row.ends.map((_, column) => unquote(rawCell(row, column)));
}

export function isMisquoted(row: Row): boolean {
  const cells = row.ends.map((_, column) => rawCell(row, column));
  return cells.some((raw) => raw.includes('"') && !isQuoted(raw));
}

export function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** What is written between cells. A table of one column is saved with commas once it has two. */
export function separatorFor(delimiter: string): string {
  if (delimiter === BLANKS) return " ";
  return delimiter === NO_DELIMITER ? "," : delimiter;
}

/** A cell that a spreadsheet takes for text and not for a formula, quoted if it has to be or `old` was. */
export function toCell(text: string, delimiter: string, old = ""): string {
  const inert = FORMULA.test(text) ? `'${text}` : text;
  const breaksRow =
    delimiter === BLANKS
      ? NEEDS_QUOTES_BETWEEN_BLANKS.test(inert)
      : inert.includes(separatorFor(delimiter));
  return breaksRow || NEEDS_QUOTES.test(inert) || isQuoted(old) ? quote(inert) : inert;
}
