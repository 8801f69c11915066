/** Finds where the cells of one line end. `rows.ts` builds on this for cells that span lines. */

import { endAt } from "../../core/syntax/boundaries.js";
import { skipPattern } from "../../core/syntax/patterns.js";
import { startOfTrailingComment } from "./comments.js";

/** The delimiter that matches any sequence of spaces and tabs. */
export const BLANKS = "space";
/** The delimiter of a table that has one column. */
export const NO_DELIMITER = "none";

/** The syntax of a table. */
export interface Dialect {
  /** One character, `BLANKS` or `NO_DELIMITER`. */
  readonly delimiter: string;
  /** The number of cells in a row, if it is known. */
  readonly width?: number;
  /** Matches the comment lines, in which quotes have no meaning. */
  readonly comment?: RegExp | undefined;
  /** Whether ` # ` ends the cell and starts a comment. It applies only with `NO_DELIMITER`. */
  readonly trailingComments?: boolean | undefined;
}

const UP_TO_BLANK = /[^ \t\r\n]*/y;

/** Returns the offset of the quote that closes the one at `open`, or the length of the text. */
export function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at < 0 ? text.length : at;
}

/** Skips spaces and tabs, unless they are the delimiter character. */
export function skipPadding(line: string, start: number, { delimiter }: Dialect): number {
  let at = start;
  while ((line[at] === " " || line[at] === "\t") && line[at] !== delimiter) at++;
  return at;
}

/** Returns the offset of the first delimiter from `at` on, or the end of the line. It ignores quotes. */
export function endOfPlainCell(line: string, at: number, dialect: Dialect): number {
  const { delimiter } = dialect;
  if (delimiter === NO_DELIMITER)
    return dialect.trailingComments ? startOfTrailingComment(line, at) : line.length;
  if (delimiter !== BLANKS) return endAt(line, delimiter, at);
  return Math.min(skipPattern(line, at, UP_TO_BLANK), line.length);
}

/** Reports whether the quote at `close` ends its cell, which means that only padding follows it. */
export function quoteEndsCell(line: string, close: number, dialect: Dialect): boolean {
  return skipPadding(line, close + 1, dialect) >= endOfPlainCell(line, close + 1, dialect);
}

/**
 * Returns the end of the cell whose text starts at `at`. The cell is quoted only if its closing quote
 * ends it, so `"Best" buy` is a plain cell that happens to start with a quotation.
 */
export function endOfCell(line: string, at: number, dialect: Dialect): number {
  if (line[at] !== '"') return endOfPlainCell(line, at, dialect);
  const close = closingQuote(line, at);
  return endOfPlainCell(line, quoteEndsCell(line, close, dialect) ? close + 1 : at, dialect);
}

/** Reports whether the cell that ends at `end` is the last of its line. */
export function isLastCell(line: string, end: number, dialect: Dialect): boolean {
  if (dialect.delimiter === NO_DELIMITER) return true;
  return (dialect.delimiter === BLANKS ? skipPadding(line, end, dialect) : end) === line.length;
}
