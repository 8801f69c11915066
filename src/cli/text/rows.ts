/**
 * Cuts the text of a table into rows (RFC 4180, with any delimiter). It keeps where each cell
 * stands, which a CSV library does not, so that a row can be printed again as it was written.
 */
import { MAX_LENGTH } from "../../index.js";
import { endingAt, endOfLine, LINE_ENDING } from "./lines.js";

/** The two delimiters that are not one character: runs of spaces and tabs, and none at all. */
export const BLANKS = "space";
export const NO_DELIMITER = "none";

export interface Row {
  /** As it was written, without its line ending. */
  readonly text: string;
  readonly ending: string;
  /** The offset in `text` at which each cell ends. */
  readonly ends: readonly number[];
  /** How many lines it takes. */
  readonly lines: number;
  /** Whether a quote in it is never closed. The row is then just its first line. */
  readonly hasOpenQuote: boolean;
}

export interface Dialect {
  readonly delimiter: string;
  /** How many cells a row has, if that is known. */
  readonly width?: number;
  /** The lines in which quotes mean nothing. */
  readonly comment?: RegExp | undefined;
}

/** A cell that runs over lines for longer than this has a quote that was left open. */
const LONGEST_QUOTE = 2 ** 20;
/** An unfinished row is read again with each block, but past this length only once it has doubled. */
const LONGEST_RETRY = 2 ** 16;

const UP_TO_BLANK = /[^ \t\r\n]*/y;

/** The offset of the quote that closes the one at `open`, or the length of the text. */
export function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at < 0 ? text.length : at;
}

function isBlank(character: string | undefined): boolean {
  return character === " " || character === "\t";
}

/** Takes text in whole lines, and gives the rows that they complete. */
export class RowCutter {
  readonly #dialect: Dialect;
  #text = "";
  #retryLength = 0;
  /**
   * How far the last row that was given up had got. A row that starts before that and leaves a quote
   * open would go the same way, so no text is searched twice.
   */
  #searched = 0;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  /** The rows that more lines complete. */
  cut(lines: string): Row[] {
    this.#text += lines;
    return this.#text.length < this.#retryLength ? [] : this.#cutRows(() => null);
  }

  /** The rows that are left, when no later text can close a quote. */
  end(lines = ""): Row[] {
    this.#text += lines;
    return this.#cutRows((start) => this.#giveUp(start, this.#text.length));
  }

  #cutRows(ifUnfinished: (start: number) => Row | null): Row[] {
    const rows: Row[] = [];
    let at = 0;
    while (at < this.#text.length) {
      const row = this.#readRow(at) ?? ifUnfinished(at);
      if (row === null) break;
      rows.push(row);
      at += row.text.length + row.ending.length;
    }
    this.#text = this.#text.slice(at);
    this.#searched = Math.max(this.#searched - at, 0);
    this.#retryLength = this.#text.length > LONGEST_RETRY ? 2 * this.#text.length : 0;
    return rows;
  }

  #skipPadding(text: string, start: number): number {
    let at = start;
    while (isBlank(text[at]) && text[at] !== this.#dialect.delimiter) at++;
    return at;
  }

  /** The end of the cell that goes on at `at`, in a line. */
  #endOfCell(line: string, at: number): number {
    const { delimiter } = this.#dialect;
    if (delimiter === BLANKS) {
      UP_TO_BLANK.lastIndex = at;
      return UP_TO_BLANK.test(line) ? UP_TO_BLANK.lastIndex : line.length;
    }
    const end = delimiter === NO_DELIMITER ? -1 : line.indexOf(delimiter, at);
    return end < 0 ? line.length : end;
  }

  /** Whether the cell that ends at `end` is the last of its line. */
  #isLast(line: string, end: number): boolean {
    const next = this.#dialect.delimiter === BLANKS ? this.#skipPadding(line, end) : end;
    return next === line.length;
  }

  /** Whether nothing but padding stands between a closing quote and the end of its cell. */
  #endsCell(line: string, afterQuote: number): boolean {
    return this.#skipPadding(line, afterQuote) >= this.#endOfCell(line, afterQuote);
  }

  /** The line at `start` as a row, as if quotes meant nothing. */
  #plainRow(start: number): Row {
    const lineEnd = endOfLine(this.#text, start);
    const text = this.#text.slice(start, lineEnd);
    const ends: number[] = [];
    let end = -1;
    do {
      end = this.#endOfCell(text, this.#skipPadding(text, end + 1));
      ends.push(end);
    } while (!this.#isLast(text, end));
    return { text, ending: endingAt(this.#text, lineEnd), ends, lines: 1, hasOpenQuote: false };
  }

  #giveUp(start: number, searched: number): Row {
    this.#searched = Math.max(this.#searched, searched);
    return { ...this.#plainRow(start), hasOpenQuote: true };
  }

  /** The row at `start`, or `null` if it has an open quote that text yet to come may close. */
  #readRow(start: number): Row | null {
    const plain = this.#plainRow(start);
    if (!plain.text.includes('"') || this.#dialect.comment?.test(plain.text)) return plain;
    const row = this.#readQuoted(start, plain.text);
    if (row === null || row.lines === 1 || !this.#isStray(start, row)) return row;
    return this.#giveUp(start, start + row.text.length);
  }

  /** Whether two stray quotes have paired up: the row's cells do not add up, and those of its lines do. */
  #isStray(start: number, row: Row): boolean {
    const { width } = this.#dialect;
    if (row.ends.length === width) return false;
    const first = this.#plainRow(start);
    const second = this.#plainRow(start + first.text.length + first.ending.length);
    return first.ends.length === width && second.ends.length === width;
  }

  #readQuoted(start: number, firstLine: string): Row | null {
    const all = this.#text;
    const ends: number[] = [];
    let text = firstLine;
    for (let end = -1; end < 0 || !this.#isLast(text, end); ends.push(end)) {
      let at = this.#skipPadding(text, end + 1);
      if (text[at] === '"') {
        let close = closingQuote(text, at);
        if (close === text.length) {
          if (start + close < this.#searched) return this.#giveUp(start, 0);
          close = closingQuote(all, start + at) - start;
          if (close - at > LONGEST_QUOTE || close > MAX_LENGTH)
            return this.#giveUp(start, start + at);
          if (start + close === all.length) return null;
          text = all.slice(start, endOfLine(all, start + close));
          if (!this.#endsCell(text, close + 1)) return this.#giveUp(start, start + at);
        }
        // On one line, a cell such as `"Best" buy` just starts with a quotation.
        if (this.#endsCell(text, close + 1)) at = close + 1;
      }
      end = this.#endOfCell(text, at);
    }
    const lines = text === firstLine ? 1 : text.split(LINE_ENDING).length;
    return { text, ending: endingAt(all, start + text.length), ends, lines, hasOpenQuote: false };
  }
}
