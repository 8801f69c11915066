/** Reads a table as records. */

import { kindOf } from "../detection/kinds.js";
import type { Column, TableLayout, TableShape } from "../detection/plan.js";
import { isQuoted, rawCell, startOfCell, unquote } from "../text/cells.js";
import { EXPORT_COMMENT } from "../text/comments.js";
import { blocksOf, type Overlong } from "../text/lines.js";
import type { Lookahead } from "../text/lookahead.js";
import { type Dialect, type Row, RowSplitter } from "../text/rows.js";
import {
  entryOf,
  type InputRecord,
  overlongRecord,
  type Records,
  unreadable,
  verbatim,
} from "./record.js";
import { type CellEntry, HeaderRow, hasExtraCells, TableRow } from "./table-row.js";

/** A row of totals, or the end of a Markdown code block that the table was pasted from. */
const FOOTER = /^(?:(?:grand )?totals?(?::|: .*)?|```)$/i;
/** What starts so is no number, which spares nearly every cell a closer look. */
const START_OF_LINK = /^[a-z/]/i;
const SCHEME = /^[a-z][a-z\d+.-]*:\S/i;

const STRAY_ROW =
  "after a blank line, the row is not like those above; if it starts another table, read that with --skip";

function textAt(row: Row, column: number): string {
  return unquote(rawCell(row, column)).trim();
}

function isBlank(row: Row): boolean {
  return row.ends.every((_, column) => textAt(row, column) === "");
}

/** Whether a cell has a value of another kind than its column of links. */
function isStray(text: string, { kinds }: Column): boolean {
  return kinds.length > 0 && !SCHEME.test(text) && !kinds.includes(kindOf(text));
}

/** Makes a record of each row in turn. */
class TableReader {
  readonly #shape: TableShape;
  readonly #refusesNumbers: boolean;
  readonly #holdsLinks: boolean;
  #awaitsHeader: boolean;
  #hasMetData = false;
  /** From a blank line among the data, until a row shows that the same table goes on. */
  #isAfterBlank = false;

  constructor({ shape, refusesNumbers }: TableLayout) {
    this.#refusesNumbers = refusesNumbers;
    this.#shape = shape;
    this.#holdsLinks = shape.columns.every(({ kinds }) => kinds.length > 0);
    this.#awaitsHeader = shape.hasHeader;
  }

  recordOf(row: Row, line: number): InputRecord {
    const shape = this.#shape;
    if (this.#isComment(row)) return verbatim(row.text + row.ending);
    if (isBlank(row)) {
      this.#isAfterBlank = this.#hasMetData;
      return row.ends.length === 1 ? verbatim(row.text + row.ending) : new TableRow(row, shape, []);
    }
    if (this.#awaitsHeader || this.#repeatsHeader(row)) {
      this.#awaitsHeader = false;
      return new HeaderRow(row, shape, []);
    }
    this.#hasMetData = true;
    const stray = this.#isAfterBlank ? this.#findStray(row, line) : undefined;
    if (stray) return verbatim(row.text + row.ending, [unreadable(line, STRAY_ROW, stray.prefix)]);
    return new TableRow(row, shape, this.#entriesOf(row, line));
  }

  #isComment({ text, ends }: Row): boolean {
    if (this.#shape.comment) return this.#shape.comment.test(text);
    // Between the sections of an export, a comment cannot be a row, since it lacks its cells.
    const isShort = ends.length < this.#shape.width && !this.#awaitsHeader;
    return this.#holdsLinks && isShort && EXPORT_COMMENT.test(text);
  }

  /** Exports that were joined repeat their header. */
  #repeatsHeader(row: Row): boolean {
    const { columns } = this.#shape;
    return columns.every(({ name, index }) => name !== "" && textAt(row, index) === name);
  }

  #findStray(row: Row, line: number): CellEntry | undefined {
    for (const column of this.#shape.columns) {
      const entry = this.#entryAt(row, line, column);
      if (entry === null) continue;
      if (isStray(entry.text, column)) return entry;
      this.#isAfterBlank = false;
    }
    return undefined;
  }

  #entriesOf(row: Row, line: number): CellEntry[] {
    const { isEven, width, columns } = this.#shape;
    if (row.hasOpenQuote) return [unreadable(line, "the row has a quote that is not closed")];
    if (isEven && hasExtraCells(row, width))
      return [
        unreadable(line, "the row has too many cells; quote a cell that holds the delimiter"),
      ];
    const entries: CellEntry[] = [];
    for (const column of columns) {
      const entry = this.#entryAt(row, line, column);
      if (entry !== null) entries.push(entry);
    }
    return entries;
  }

  #entryAt(row: Row, line: number, { index, kinds }: Column): CellEntry | null {
    const raw = rawCell(row, index);
    const start = startOfCell(row, index) + (isQuoted(raw) ? raw.indexOf('"') + 1 : 0);
    const entry = entryOf(unquote(raw), line, row.text.slice(0, start));
    if (entry === null || (this.#holdsLinks && FOOTER.test(entry.text))) return null;
    const { text, prefix } = entry;
    const mayBeNumber = this.#refusesNumbers && kinds.length > 0 && !START_OF_LINK.test(text);
    if (mayBeNumber && kindOf(text) === "number")
      return unreadable(line, "the cell holds a number or a date, not a URL", prefix);
    return { text, line, prefix, problem: null, column: index };
  }
}

/** The rows of a text, and the pieces of any line that is too long to be one. */
export async function* readRows(
  chunks: AsyncIterable<string>,
  dialect: Dialect,
): AsyncGenerator<Row[] | Overlong> {
  const cutter = new RowSplitter(dialect);
  try {
    for await (const block of blocksOf(chunks)) {
      if (typeof block === "string") yield cutter.cut(block);
      else yield* [cutter.end(), block];
    }
  } finally {
    yield cutter.end(); // Also the rows that came before a failure.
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
