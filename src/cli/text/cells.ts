/** Reads the cells of a row, and formats new cells. */

import { BLANKS, closingQuote, NO_DELIMITER } from "./dialect.js";
import type { Row } from "./rows.js";

/** A spreadsheet evaluates a cell that starts with one of these characters as a formula. */
const FORMULA = /^[=+@-]/;
const NEEDS_QUOTES = /["\r\n]|^\s|\s$/;
/** Under `--delimiter space`, these cells would vanish, split in two or start a comment. */
const NEEDS_QUOTES_BETWEEN_BLANKS = /^$|\s|^#+$/;

export function startOfCell(row: Row, column: number): number {
  return (row.ends[column - 1] ?? -1) + 1;
}

/** Returns a cell as it was written, or `""` if the row is too short to have it. */
export function rawCell(row: Row, column: number): string {
  return column < row.ends.length ? row.text.slice(startOfCell(row, column), row.ends[column]) : "";
}

export function isQuoted(raw: string): boolean {
  const text = raw.trim();
  return text.startsWith('"') && closingQuote(text, 0) === text.length - 1;
}

/** Returns the value of a cell, given the cell as it was written. */
export function unquote(raw: string): string {
  return isQuoted(raw) ? raw.trim().slice(1, -1).replaceAll('""', '"') : raw;
}

export function cellsOf(row: Row): string[] {
  return row.ends.map((_, column) => unquote(rawCell(row, column)));
}

/** Reports whether a row has a quote in an unquoted cell, which RFC 4180 does not allow. */
export function isMisquoted(row: Row): boolean {
  const cells = row.ends.map((_, column) => rawCell(row, column));
  return cells.some((raw) => raw.includes('"') && !isQuoted(raw));
}

export function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** Returns the text to write between cells. A table of one column gets commas when it gains a second. */
export function separatorFor(delimiter: string): string {
  if (delimiter === BLANKS) return " ";
  return delimiter === NO_DELIMITER ? "," : delimiter;
}

/**
 * Formats text as a cell that a spreadsheet does not evaluate as a formula. The cell is quoted if it
 * needs to be, or if the cell that it replaces (`old`) was quoted.
 */
export function toCell(text: string, delimiter: string, old = ""): string {
  const inert = FORMULA.test(text) ? `'${text}` : text;
  const breaksRow =
    delimiter === BLANKS
      ? NEEDS_QUOTES_BETWEEN_BLANKS.test(inert)
      : inert.includes(separatorFor(delimiter));
  return breaksRow || NEEDS_QUOTES.test(inert) || isQuoted(old) ? quote(inert) : inert;
}
