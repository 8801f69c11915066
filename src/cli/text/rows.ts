/**
 * Splits the text of a table into rows (RFC 4180, with any delimiter). Unlike a CSV library, it records
 * where each cell is, so that a row can be printed again exactly as it was written.
 *
 * A quoted cell may span lines, so one stray quote could swallow the rest of the file. To prevent that,
 * a quote that is still open at the end of its line counts as _unclosed_ in three cases:
 *
 * 1. No closing quote follows, or it is more than `LONGEST_QUOTED_CELL` characters away.
 *
 *        1,"Truncated title
 *        2,Second title
 *
 * 2. The next quote is in the middle of a cell, so it cannot be a closing quote.
 *
 *        1,"Truncated title
 *        2,The "best" title
 *
 * 3. The next quote does end a cell, but the joined row has the wrong number of cells, while its first
 *    two lines each have the right number. Here the table has three columns, and the joined row one:
 *
 *        "Truncated title,https://a.test/1,x
 *        Second title,https://a.test/2,12"
 *
 * The line with the unclosed quote becomes a row of its own, marked `hasUnclosedQuote`, and splitting
 * continues on the next line. One damaged row therefore loses no other row.
 */
import { MAX_LENGTH } from "../../index.js";
import {
  closingQuote,
  type Dialect,
  endOfCell,
  endOfPlainCell,
  isLastCell,
  quoteEndsCell,
  skipPadding,
} from "./dialect.js";
import { endingAt, endOfLine, LINE_ENDING } from "./lines.js";

export interface Row {
  /** The row as it was written, without its line ending. */
  readonly text: string;
  readonly ending: string;
  /** The offset in `text` at which each cell ends. */
  readonly ends: readonly number[];
  /** The number of lines that the row spans. */
  readonly lines: number;
  /** Whether the row has a quote that is never closed. Such a row is always one line. */
  readonly hasUnclosedQuote: boolean;
}

const LONGEST_QUOTED_CELL = 2 ** 20;
/**
 * An incomplete row is parsed again whenever more text arrives. Past this length, it is parsed again
 * only when the text has doubled, which keeps the total time linear.
 */
const LONGEST_EAGER_RETRY = 2 ** 16;

/** The row has an open quote, and text that has not arrived yet may close it. */
const INCOMPLETE = Symbol("incomplete");
/** The quote is never closed. */
const UNCLOSED = Symbol("unclosed");

/** Accepts text in whole lines, and returns the rows that those lines complete. */
export class RowSplitter {
  readonly #dialect: Dialect;
  /** The text that has not been returned as rows yet. All offsets below refer to it. */
  #text = "";
  /** The length that `#text` must reach before it is parsed again. */
  #retryLength = 0;
  /**
   * How far the search for a closing quote got before it last failed. A later line that ends before
   * this offset with an open quote would fail in the same way, so no text is searched twice.
   */
  #searchedUpTo = 0;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  /** Adds lines, and returns the rows that are complete. */
  write(lines: string): Row[] {
    this.#text += lines;
    return this.#text.length < this.#retryLength ? [] : this.#takeRows(false);
  }

  /**
   * Adds the last lines, and returns all remaining rows. If a quote is still open, its line becomes
   * a separate row, marked `hasUnclosedQuote`.
   */
  end(lines = ""): Row[] {
    this.#text += lines;
    return this.#takeRows(true);
  }

  #takeRows(isEnd: boolean): Row[] {
    const rows: Row[] = [];
    let at = 0;
    while (at < this.#text.length) {
      let row = this.#parseRow(at);
      if (row === INCOMPLETE) {
        if (!isEnd) break;
        row = this.#unclosedRow(at, this.#text.length); // Case 1
      }
      rows.push(row);
      at += row.text.length + row.ending.length;
    }
    this.#text = this.#text.slice(at);
    this.#searchedUpTo = Math.max(this.#searchedUpTo - at, 0);
    this.#retryLength = this.#text.length > LONGEST_EAGER_RETRY ? 2 * this.#text.length : 0;
    return rows;
  }

  #parseRow(start: number): Row | typeof INCOMPLETE {
    const line = this.#parseIgnoringQuotes(start);
    if (!line.text.includes('"') || this.#dialect.comment?.test(line.text)) return line;
    const row = this.#parseWithQuotes(start, line.text);
    if (row === INCOMPLETE || row.lines === 1 || !this.#joinsTwoRows(start, line, row)) return row;
    return this.#unclosedRow(start, start + row.text.length); // Case 3
  }

  /** Parses the line at `start` as a row in which quotes are ordinary characters. */
  #parseIgnoringQuotes(start: number): Row {
    const dialect = this.#dialect;
    const lineEnd = endOfLine(this.#text, start);
    const text = this.#text.slice(start, lineEnd);
    const ends: number[] = [];
    let end = -1;
    do {
      end = endOfPlainCell(text, skipPadding(text, end + 1, dialect), dialect);
      ends.push(end);
    } while (!isLastCell(text, end, dialect));
    return { text, ending: endingAt(this.#text, lineEnd), ends, lines: 1, hasUnclosedQuote: false };
  }

  /** Parses the row at `start`, and adds more lines to it whenever a quoted cell is still open. */
  #parseWithQuotes(start: number, firstLine: string): Row | typeof INCOMPLETE {
    const dialect = this.#dialect;
    const ends: number[] = [];
    let text = firstLine;
    let end = -1;
    do {
      const at = skipPadding(text, end + 1, dialect);
      if (text[at] === '"' && closingQuote(text, at) === text.length) {
        const extended = this.#extendToClosingQuote(start, text, at);
        if (extended === INCOMPLETE) return INCOMPLETE;
        if (extended === UNCLOSED) return this.#unclosedRow(start, start + at);
        text = extended;
      }
      end = endOfCell(text, at, dialect);
      ends.push(end);
    } while (!isLastCell(text, end, dialect));
    const lines = text === firstLine ? 1 : text.split(LINE_ENDING).length;
    const ending = endingAt(this.#text, start + text.length);
    return { text, ending, ends, lines, hasUnclosedQuote: false };
  }

  /**
   * Returns the text of the row at `start`, up to the end of the line that closes a quote. `text` is
   * the row so far, and `open` is the offset of the opening quote in it.
   */
  #extendToClosingQuote(
    start: number,
    text: string,
    open: number,
  ): string | typeof UNCLOSED | typeof INCOMPLETE {
    if (start + text.length < this.#searchedUpTo) return UNCLOSED;
    const close = closingQuote(this.#text, start + open) - start;
    if (close - open > LONGEST_QUOTED_CELL || close > MAX_LENGTH) return UNCLOSED; // Case 1
    if (start + close === this.#text.length) return INCOMPLETE;
    const extended = this.#text.slice(start, endOfLine(this.#text, start + close));
    return quoteEndsCell(extended, close, this.#dialect) ? extended : UNCLOSED; // Case 2
  }

  /** Reports whether `row`, which spans lines, is really separate rows that two stray quotes join. */
  #joinsTwoRows(start: number, firstLine: Row, row: Row): boolean {
    const { width } = this.#dialect;
    if (row.ends.length === width || firstLine.ends.length !== width) return false;
    const next = start + firstLine.text.length + firstLine.ending.length;
    return this.#parseIgnoringQuotes(next).ends.length === width;
  }

  /** Returns the line at `start` as a damaged row, and records how far the failed search got. */
  #unclosedRow(start: number, searchedUpTo: number): Row {
    this.#searchedUpTo = Math.max(this.#searchedUpTo, searchedUpTo);
    return { ...this.#parseIgnoringQuotes(start), hasUnclosedQuote: true };
  }
}
