/** Reads a CSV or TSV export as records. */

import type { Block, Lines, Overlong } from "../input/lines.js";
import { printable, toCell } from "../printing.js";
import { countFilled, isNumeric, kindOf } from "./kinds.js";
import { findLayout, type Layout } from "./layout.js";
import {
  type Batch,
  type Entry,
  entryOf,
  type InputRecord,
  overlongEntries,
  unreadable,
  verbatim,
} from "./record.js";
import {
  cellOf,
  cellsOf,
  isQuoted,
  NO_DELIMITER,
  plainRow,
  type Row,
  RowCutter,
  rawCell,
  startOfCell,
} from "./rows.js";
import { COMMENT, type Sample } from "./sample.js";

/** A row of totals, or the end of a Markdown code block that the table was pasted from. */
const FOOTER = /^(?:(?:grand )?totals?(?::|: .*)?|```)$/i;

/** A row of data, or the header. */
class TableRecord implements InputRecord {
  readonly entries: Entry[] = [];
  /** The column of each entry. */
  readonly #columns: number[] = [];
  readonly #row: Row;
  readonly #layout: Layout;
  readonly #isHeader: boolean;

  constructor(row: Row, line: number, layout: Layout) {
    this.#row = row;
    this.#layout = layout;
    // Exports that were joined repeat their header.
    this.#isHeader = line === layout.headerLine || repeatsHeader(row, layout);
    if (this.#isHeader) return;
    const problem = problemOf(row, layout);
    if (problem !== null) this.entries.push(unreadable(line, problem));
    else for (const column of layout.columns) this.#readCell(column, line);
  }

  #readCell(column: number, line: number): void {
    const row = this.#row;
    const raw = rawCell(row, column);
    const start = startOfCell(row, column) + (isQuoted(raw) ? raw.indexOf('"') + 1 : 0);
    const entry = entryOf(cellOf(row, column), line, row.text.slice(0, start));
    if (entry === null || (this.#layout.holdsLinks && FOOTER.test(entry.text))) return;
    const isNumber =
      this.#layout.isGuessed && !/^[a-z/]/i.test(entry.text) && isNumeric(kindOf(entry.text));
    this.entries.push(
      isNumber
        ? unreadable(line, "the cell holds a number or a date, not a URL", entry.prefix)
        : entry,
    );
    this.#columns.push(column);
  }

  /** A table of one column is saved with commas once it has two. */
  get #delimiter(): string {
    return this.#layout.delimiter || ",";
  }

  withValues(values: readonly (string | null)[]): string {
    const row = this.#row;
    let text = "";
    let copied = 0;
    this.#columns.forEach((column, index) => {
      const value = values[index] ?? null;
      if (value === null) return;
      const raw = rawCell(row, column);
      const cell = toCell(printable(value), this.#delimiter, isQuoted(raw));
      // The spaces around a cell stay, unless they would stand before a quote that is new.
      const keepsSpaces = isQuoted(raw) || !cell.startsWith('"');
      const start = startOfCell(row, column);
      text +=
        row.text.slice(copied, start + (keepsSpaces ? raw.length - raw.trimStart().length : 0)) +
        cell;
      copied = start + (keepsSpaces ? raw.trimEnd().length : raw.length);
    });
    return text + row.text.slice(copied) + row.ending;
  }

  withField(name: string, value: string): string {
    const row = this.#row;
    const { width } = this.#layout;
    const cell = toCell(printable(this.#isHeader ? name : value), this.#delimiter);
    if (this.#layout.delimiter === NO_DELIMITER && row.text.includes(",") && !isQuoted(row.text)) {
      return `"${row.text.replaceAll('"', '""')}",${cell}${row.ending}`;
    }
    // The new cell stands under its name: a short row is filled up, and empty cells past it follow.
    const end = hasExtraCells(row, width)
      ? row.text.length
      : (row.ends[width - 1] ?? row.text.length);
    const gap = this.#delimiter.repeat(Math.max(width - row.ends.length, 0) + 1);
    return row.text.slice(0, end) + gap + cell + row.text.slice(end) + row.ending;
  }
}

function hasExtraCells(row: Row, width: number): boolean {
  return (
    row.ends.length > width &&
    cellsOf(row)
      .slice(width)
      .some((cell) => cell.trim() !== "")
  );
}

function repeatsHeader(row: Row, { header, columns }: Layout): boolean {
  return columns.every(
    (column) => header?.[column]?.text && cellOf(row, column).trim() === header[column].text,
  );
}

function problemOf(row: Row, { isEven, width }: Layout): string | null {
  if (row.hasOpenQuote) return "the row has a quote that is not closed";
  if (isEven && hasExtraCells(row, width))
    return "the row has too many cells; quote a cell that holds the delimiter";
  return null;
}

function recordOf(row: Row, line: number, layout: Layout): InputRecord {
  const isTitle = line < layout.firstLine && line !== layout.headerLine;
  // Between the sections of an export, a comment cannot be a row, since it has no cells.
  const isComment =
    layout.holdsLinks &&
    row.text.startsWith("#") &&
    row.ends.length < layout.width &&
    COMMENT.test(row.text);
  const isBlank = row.ends.length === 1 && row.text.trim() === "";
  return isTitle || isComment || isBlank
    ? verbatim(row.text + row.ending)
    : new TableRecord(row, line, layout);
}

/** The rows of a table, of which the first `titleLines` lines are taken as they are. */
async function* readRows(
  blocks: AsyncIterable<Block>,
  delimiter: string,
  titleLines: number,
): AsyncGenerator<Row[] | Overlong> {
  const cutter = new RowCutter(delimiter);
  let titlesLeft = titleLines;
  for await (const block of blocks) {
    if (typeof block !== "string") {
      yield cutter.cut("", true);
      yield block;
      continue;
    }
    let at = 0;
    for (; titlesLeft > 0 && at < block.length; titlesLeft--) {
      const title = plainRow(block, at, NO_DELIMITER);
      at += title.text.length + title.ending.length;
      yield [title];
    }
    yield cutter.cut(block.slice(at), false);
  }
  yield cutter.cut("", true);
}

/** The records of a table, for the columns that `wanted` names or numbers, or else that of its URLs. */
export async function* readTable(
  lines: Lines,
  sample: Sample,
  wanted: readonly string[],
): AsyncGenerator<Batch> {
  const isBlank = !sample.rows.some(countFilled) && lines.isAllSampled;
  const layout = isBlank ? null : findLayout(sample, wanted);
  const titleLines = layout
    ? (layout.headerLine ?? layout.firstLine) - 1
    : Number.POSITIVE_INFINITY;
  let line = 1;
  for await (const rows of readRows(lines.blocks(), sample.delimiter, titleLines)) {
    if (!Array.isArray(rows)) {
      yield { records: [verbatim(rows.text, overlongEntries(rows, rows.isFirst ? line++ : line))] };
      continue;
    }
    const records: InputRecord[] = [];
    for (const row of rows) {
      records.push(layout ? recordOf(row, line, layout) : verbatim(row.text + row.ending));
      line += row.lines;
    }
    yield { records };
  }
}

/** The text of a table with a space between its cells, so that no link in it runs on into the next. */
export async function* readCellsAsText(
  lines: Lines,
  { delimiter }: Sample,
): AsyncGenerator<string> {
  for await (const rows of readRows(lines.blocks(), delimiter, 0)) {
    yield Array.isArray(rows)
      ? rows.map((row) => `${cellsOf(row).join(" ")}\n`).join("")
      : rows.text;
  }
}
