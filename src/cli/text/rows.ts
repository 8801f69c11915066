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

/** What can be said of a quote that is still open at the end of the text. */
const NOT_YET = Symbol("not closed yet");
const NEVER = Symbol("never closed");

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
export class RowSplitter {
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

  /** The text of a row up to the end of the line on which the quote at `open` is closed, if it is. */
  #closeBelow(start: number, text: string, open: number): string | typeof NEVER | typeof NOT_YET {
    if (start + text.length < this.#searched) return NEVER;
    const close = closingQuote(this.#text, start + open) - start;
    if (close - open > LONGEST_QUOTE || close > MAX_LENGTH) return NEVER;
    if (start + close === this.#text.length) return NOT_YET;
    const longer = this.#text.slice(start, endOfLine(this.#text, start + close));
    return this.#endsCell(longer, close + 1) ? longer : NEVER;
  }

  /** The end of the cell whose text starts at `at`. One such as `"Best" buy` just starts with a quotation. */
  #endOfQuotable(text: string, at: number): number {
    if (text[at] !== '"') return this.#endOfCell(text, at);
    const afterQuote = closingQuote(text, at) + 1;
    return this.#endOfCell(text, this.#endsCell(text, afterQuote) ? afterQuote : at);
  }

  #readQuoted(start: number, firstLine: string): Row | null {
    const ends: number[] = [];
    let text = firstLine;
    let end = -1;
    do {
      const at = this.#skipPadding(text, end + 1);
      if (text[at] === '"' && closingQuote(text, at) === text.length) {
        const longer = this.#closeBelow(start, text, at);
        if (longer === NOT_YET) return null;
        if (longer === NEVER) return this.#giveUp(start, start + at);
        text = longer;
      }
      end = this.#endOfQuotable(text, at);
      ends.push(end);
    } while (!this.#isLast(text, end));
    const lines = text === firstLine ? 1 : text.split(LINE_ENDING).length;
    const ending = endingAt(this.#text, start + text.length);
    return { text, ending, ends, lines, hasOpenQuote: false };
  }
}
