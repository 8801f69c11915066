/** Reads a table as records. */

import type { Column, TableLayout, TableShape } from "../detection/plan.js";
import {
  continuesTable,
  fitsColumn,
  isFooter,
  isMisplacedNumber,
  isSectionComment,
} from "../detection/row-checks.js";
import { isQuoted, rawCell, startOfCell, unquote } from "../text/cells.js";
import type { Dialect } from "../text/dialect.js";
import { blocksOf, type Overlong } from "../text/lines.js";
import type { Lookahead } from "../text/lookahead.js";
import { type Row, RowSplitter } from "../text/rows.js";
import {
  type Entry,
  entryOf,
  type InputRecord,
  overlongRecord,
  type Records,
  unreadable,
  verbatim,
} from "./record.js";
import { type CellEntry, HeaderRow, hasExtraCells, TableRow } from "./table-row.js";

/**
 * Where the reader is in the file. Exports can contain several tables with blank lines between them, so
 * the first value after a blank line decides whether the table continues or another one has started.
 * In another table, every row is an error, until a row has a link like those of the first table.
 */
type Position = "before header" | "before data" | "in table" | "after blank" | "in other table";

function textAt(row: Row, column: number): string {
  return unquote(rawCell(row, column)).trim();
}

function isBlank(row: Row): boolean {
  return row.ends.every((_, column) => textAt(row, column) === "");
}

/** Converts the rows of a table to records. It must receive them in order. */
class TableReader {
  readonly #layout: TableLayout;
  readonly #shape: TableShape;
  #position: Position;
  /** The line number of the latest blank line. */
  #blankLine = 0;

  constructor(layout: TableLayout) {
    this.#layout = layout;
    this.#shape = layout.shape;
    this.#position = layout.shape.hasHeader ? "before header" : "before data";
  }

  recordOf(row: Row, line: number): InputRecord {
    const shape = this.#shape;
    if (this.#isComment(row)) return verbatim(row.text + row.ending);
    if (isBlank(row)) {
      if (this.#position !== "before header" && this.#position !== "before data")
        this.#position = "after blank";
      this.#blankLine = line;
      return row.ends.length === 1 ? verbatim(row.text + row.ending) : new TableRow(row, shape, []);
    }
    if (this.#position === "before header" || this.#repeatsHeader(row)) {
      if (this.#position === "before header") this.#position = "before data";
      return new HeaderRow(row, shape, []);
    }
    if (this.#position === "before data") this.#position = "in table";
    const error = this.#position === "in table" ? null : this.#checkSameTable(row, line);
    if (error !== null) return verbatim(row.text + row.ending, [error]);
    return new TableRow(row, shape, this.#entriesOf(row, line));
  }

  #isComment(row: Row): boolean {
    if (this.#shape.comment) return this.#shape.comment.test(row.text);
    return this.#position !== "before header" && isSectionComment(row, this.#shape);
  }

  /** Reports whether a row repeats the header, as happens when exports are concatenated. */
  #repeatsHeader(row: Row): boolean {
    const { columns } = this.#shape;
    return columns.every(({ name, index }) => name !== "" && textAt(row, index) === name);
  }

  /** Updates the position for a row below a blank line. Returns an error if it is in another table. */
  #checkSameTable(row: Row, line: number): Entry | null {
    const isFirstRow = this.#position === "after blank";
    for (const column of this.#shape.columns) {
      const entry = this.#entryAt(row, line, column);
      if (entry === null) continue;
      const belongs = isFirstRow
        ? continuesTable(entry.text, column, row, this.#layout)
        : fitsColumn(entry.text, column);
      if (belongs) {
        this.#position = "in table";
        continue;
      }
      if (this.#position === "after blank") this.#position = "in other table";
      const cause = `after a blank line, the row is not like those above; if another table of URLs starts here, read it with --skip ${this.#blankLine}`;
      return unreadable(line, cause, entry.prefix);
    }
    return null;
  }

  #entriesOf(row: Row, line: number): CellEntry[] {
    const { hasFixedWidth, width, columns } = this.#shape;
    if (row.hasUnclosedQuote) return [unreadable(line, "the row has a quote that is not closed")];
    if (hasFixedWidth && hasExtraCells(row, width))
      return [
        unreadable(line, "the row has too many cells; quote a cell that contains the delimiter"),
      ];
    const entries: CellEntry[] = [];
    for (const column of columns) {
      const entry = this.#entryAt(row, line, column);
      if (entry !== null) entries.push(entry);
    }
    return entries;
  }

  /** Returns the entry for a cell, or `null` if the cell is empty or a footer. */
  #entryAt(row: Row, line: number, column: Column): CellEntry | null {
    const { index } = column;
    const raw = rawCell(row, index);
    const start = startOfCell(row, index) + (isQuoted(raw) ? raw.indexOf('"') + 1 : 0);
    const entry = entryOf(unquote(raw), line, row.text.slice(0, start));
    if (entry === null || isFooter(entry.text, this.#shape)) return null;
    const { text, prefix } = entry;
    if (isMisplacedNumber(text, column, this.#layout))
      return unreadable(line, "the cell contains a number or a date, not a URL", prefix);
    const hadComment = this.#shape.trailingComments === true && row.ends[0] !== row.text.length;
    return { text, line, prefix, problem: null, column: index, hadComment };
  }
}

/** Yields the rows of a text in batches. A line that is too long to be a row is yielded in pieces. */
export async function* readRows(
  chunks: AsyncIterable<string>,
  dialect: Dialect,
): AsyncGenerator<Row[] | Overlong> {
  const splitter = new RowSplitter(dialect);
  try {
    for await (const block of blocksOf(chunks)) {
      if (typeof block === "string") yield splitter.write(block);
      else yield* [splitter.end(), block];
    }
  } finally {
    yield splitter.end(); // If the input failed, this still yields the rows before the failure.
  }
}

export async function* readTable(text: Lookahead, layout: TableLayout): Records {
  const reader = new TableReader(layout);
  let line = text.skippedLines + 1;
  for await (const rows of readRows(text.chunks(), layout.shape)) {
    if (!Array.isArray(rows)) {
      yield [overlongRecord(rows, rows.isFirst ? line++ : line)];
      continue;
    }
    const records: InputRecord[] = [];
    for (const row of rows) {
      records.push(reader.recordOf(row, line));
      line += row.lines;
    }
    yield records;
  }
}
