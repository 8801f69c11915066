/**
 * Cuts the text of a table into rows and cells (RFC 4180, with any delimiter). It keeps where each
 * cell stands, which a CSV library does not, so that a row can be printed again as it was written.
 */
import { endAt } from "../../core/syntax/boundaries.js";
import { skipPattern } from "../../core/syntax/runs.js";
import { isLinkKind, type Kind, kindOf } from "./kinds.js";

/** For a table of one column. */
export const NO_DELIMITER = "";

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

/** A row that runs over lines for longer than this, or in more cells, has a quote that was left open. */
const LONGEST_QUOTE = 2 ** 20;
const MAX_TALL_CELLS = 64;

const LINE = /[^\r\n]*/y;
const LINE_ENDING = /\r\n?|\n/y;

function skipPadding(text: string, start: number, delimiter: string): number {
  let at = start;
  while (text[at] === " " || (text[at] === "\t" && delimiter !== "\t")) at++;
  return at;
}

/** The offset of the quote that closes the one at `open`, or the length of the text. */
function closingQuote(text: string, open: number): number {
  let at = endAt(text, '"', open + 1);
  while (text[at + 1] === '"') at = endAt(text, '"', at + 2);
  return at;
}

function rowOf(
  text: string,
  start: number,
  end: number,
  ends: number[],
  lines: number,
  hasOpenQuote = false,
): Row {
  const ending = text.slice(end, skipPattern(text, end, LINE_ENDING));
  return { text: text.slice(start, end), ending, ends, lines, hasOpenQuote };
}

/** The line at `start` as a row, as if quotes meant nothing. */
export function plainRow(
  text: string,
  start: number,
  delimiter: string,
  hasOpenQuote = false,
): Row {
  const end = skipPattern(text, start, LINE);
  const line = text.slice(start, end);
  const ends: number[] = [];
  for (
    let at = delimiter ? line.indexOf(delimiter) : -1;
    at >= 0;
    at = line.indexOf(delimiter, at + 1)
  )
    ends.push(at);
  ends.push(line.length);
  return rowOf(text, start, end, ends, 1, hasOpenQuote);
}

/** The row at `start`, or `null` if it has an open quote that text yet to come may close. */
function readRow(text: string, start: number, delimiter: string, isLast: boolean): Row | null {
  const plain = plainRow(text, start, delimiter);
  if (!plain.text.includes('"')) return plain;
  const giveUp = (): Row => ({ ...plain, hasOpenQuote: true });
  const ends: number[] = [];
  let lineEnd = start + plain.text.length;
  let tallCells = 0;
  for (let at = start; ; at++) {
    const open = skipPadding(text, at, delimiter);
    if (text[open] === '"') {
      const close = closingQuote(text, open);
      if (close > lineEnd && (close - start > LONGEST_QUOTE || ++tallCells > MAX_TALL_CELLS))
        return giveUp();
      if (close === text.length) return isLast ? giveUp() : null;
      const after = skipPadding(text, close + 1, delimiter);
      const isClosed = text[after] === delimiter || !/[^\r\n]/.test(text.charAt(after));
      // On one line, a cell such as `"Best" buy` just starts with a quotation.
      if (!isClosed && close > lineEnd) return giveUp();
      if (isClosed) at = after;
      if (close > lineEnd) lineEnd = skipPattern(text, close, LINE);
    }
    while (at < lineEnd && text[at] !== delimiter) at++;
    ends.push(at - start);
    if (at < lineEnd) continue;
    const lines = tallCells === 0 ? 1 : text.slice(start, at).split(/\r\n?|\n/).length;
    return rowOf(text, start, at, ends, lines);
  }
}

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

/** A cell's text, without its quotes. */
export function cellOf(row: Row, column: number): string {
  const raw = rawCell(row, column);
  return isQuoted(raw) ? raw.trim().slice(1, -1).replaceAll('""', '"') : raw;
}

export function cellsOf(row: Row): string[] {
  return row.ends.map((_, column) => cellOf(row, column));
}

/**
 * Whether the lines of a row look like rows themselves. Then a quote at the start of one title has
 * paired up with one at the end of a later title, and has taken in the rows between.
 */
function swallowsRows(row: Row, delimiter: string): boolean {
  const [first = [], ...others] = row.text
    .split(/[\r\n]+/)
    .map((line) => cellsOf(plainRow(line, 0, delimiter)).map((cell) => kindOf(cell.trim())));
  const isLikeFirst = (kinds: readonly Kind[]): boolean =>
    kinds.length === first.length &&
    kinds.some((kind, column) => isLinkKind(kind) && kind === first[column]);
  // Programs that write tabs seldom quote, and a cell seldom holds a tab, so there one row is enough.
  if (delimiter === "\t") return others.some(isLikeFirst);
  // With a space after it, a delimiter is the punctuation of a note that runs over lines.
  return others.every(isLikeFirst) && !row.text.includes(`${delimiter} `);
}

/** Takes text in whole lines, and gives the rows that they complete. */
export class RowCutter {
  readonly #delimiter: string;
  #pending = "";

  constructor(delimiter: string) {
    this.#delimiter = delimiter;
  }

  /** `isLast` says that no later text can close a quote. */
  cut(lines: string, isLast: boolean): Row[] {
    const text = this.#pending + lines;
    const rows: Row[] = [];
    let at = 0;
    while (at < text.length) {
      let row = readRow(text, at, this.#delimiter, isLast);
      if (row === null) break;
      if (row.lines > 1 && swallowsRows(row, this.#delimiter))
        row = plainRow(text, at, this.#delimiter, true);
      rows.push(row);
      at += row.text.length + row.ending.length;
    }
    this.#pending = text.slice(at);
    return rows;
  }
}
