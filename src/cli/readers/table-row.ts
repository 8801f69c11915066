/** A row of a table as a record. When it is printed again, only the replaced cells change. */

import type { TableShape } from "../detection/plan.js";
import { printable } from "../session/printable.js";
import {
  cellsOf,
  isQuoted,
  quote,
  rawCell,
  separatorFor,
  startOfCell,
  toCell,
} from "../text/cells.js";
import { BLANKS, NO_DELIMITER } from "../text/dialect.js";
import type { Row } from "../text/rows.js";
import type { Entry, InputRecord } from "./record.js";

export interface CellEntry extends Entry {
  readonly column?: number;
}

/** Reports whether a row has more than `width` cells, not counting empty ones at its end. */
export function hasExtraCells(row: Row, width: number): boolean {
  if (row.ends.length <= width) return false;
  return cellsOf(row).some((cell, column) => column >= width && cell.trim() !== "");
}

export class TableRow implements InputRecord {
  readonly entries: readonly CellEntry[];
  readonly #row: Row;
  readonly #shape: TableShape;

  constructor(row: Row, shape: TableShape, entries: readonly CellEntry[]) {
    this.entries = entries;
    this.#row = row;
    this.#shape = shape;
  }

  withValues(values: readonly (string | null)[]): string {
    const row = this.#row;
    const { delimiter } = this.#shape;
    let text = "";
    let copied = 0;
    this.entries.forEach(({ column }, index) => {
      const value = values[index] ?? null;
      if (value === null || column === undefined) return;
      const raw = rawCell(row, column);
      const cell = toCell(printable(value), delimiter, raw);
      // Keep the spaces around the cell, unless it gains quotes: other parsers reject ` "a,b"`.
      const keepsSpaces = delimiter === BLANKS || isQuoted(raw) || !cell.startsWith('"');
      const start = startOfCell(row, column);
      const indent = keepsSpaces ? raw.length - raw.trimStart().length : 0;
      text += row.text.slice(copied, start + indent) + cell;
      copied = start + (keepsSpaces ? raw.trimEnd().length : raw.length);
    });
    return text + row.text.slice(copied) + row.ending;
  }

  withField(_name: string, value: string): string {
    const { text, ends, ending } = this.#row;
    const { delimiter, hasHeader } = this.#shape;
    const separator = separatorFor(delimiter);
    const field = (content: string): string => separator + toCell(printable(content), delimiter);
    if (delimiter === NO_DELIMITER) {
      // The input has one column and gains a second. The whole line, with any trailing comment,
      // becomes the first cell.
      const hasComment = ends[0] !== text.length;
      const needsQuotes =
        (text.includes(separator) || (hasComment && text.includes('"'))) && !isQuoted(text);
      return (needsQuotes ? quote(text) : text) + field(value) + ending;
    }
    // The new cell must be under its name in the header. So a short row is padded with empty cells, and
    // in a row with extra empty cells, the new cell goes before them.
    const isRagged = delimiter === BLANKS && !hasHeader;
    const width = isRagged ? ends.length : this.#shape.width;
    const end = hasExtraCells(this.#row, width) ? text.length : (ends[width - 1] ?? text.length);
    const padding = field("").repeat(Math.max(width - ends.length, 0));
    return text.slice(0, end) + padding + field(value) + text.slice(end) + ending;
  }
}

export class HeaderRow extends TableRow {
  override withField(name: string): string {
    return super.withField(name, name);
  }
}
