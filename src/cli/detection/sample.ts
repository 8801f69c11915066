/** The first rows of a table, with the kind of each cell. */

import { cellsOf, isMisquoted } from "../text/cells.js";
import { LIST_COMMENT } from "../text/comments.js";
import type { Dialect } from "../text/dialect.js";
import { LINE_ENDING } from "../text/lines.js";
import { RowSplitter } from "../text/rows.js";
import { type Kind, kindOf, STRONG_LINKS, WEAK_LINKS } from "./kinds.js";

export interface Cell {
  /** The value, unquoted and trimmed. */
  readonly text: string;
  readonly kind: Kind;
}

export type Cells = readonly Cell[];
export type Rows = readonly Cells[];

export interface Sample {
  readonly delimiter: string;
  /** A comment line is a row without cells. */
  readonly rows: Rows;
  /** The number of lines above each row. A row can span several lines. */
  readonly linesAbove: readonly number[];
  /** The number of rows that have a quote where RFC 4180 allows none. */
  readonly misquoted: number;
}

export interface Table {
  /** Empty if the table has no header. */
  readonly header: Cells;
  readonly body: Rows;
  readonly width: number;
}

export function classify(raw: string): Cell {
  const text = raw.trim();
  return { text, kind: kindOf(text) };
}

/** Returns the trimmed lines of a sample, without blank lines and comment lines. */
export function valueLines(text: string): string[] {
  const lines = text.split(LINE_ENDING).filter((line) => !LIST_COMMENT.test(line));
  return lines.map((line) => line.trim()).filter((line) => line !== "");
}

export function parseSample(text: string, dialect: Dialect): Sample {
  const parsed = new RowSplitter(dialect).end(text);
  const linesAbove = [0];
  for (const { lines } of parsed) linesAbove.push((linesAbove.at(-1) ?? 0) + lines);
  const rows = parsed.map((row) =>
    dialect.comment?.test(row.text) ? [] : cellsOf(row).map(classify),
  );
  const misquoted = parsed.filter(isMisquoted).length;
  return { delimiter: dialect.delimiter, rows, linesAbove, misquoted };
}

/** Returns the number of cells that are not empty. */
export function countFilled(row: Cells = []): number {
  return row.filter(({ kind }) => kind !== "empty").length;
}

export function hasKind(row: Cells, kinds: readonly Kind[]): boolean {
  return row.some(({ kind }) => kinds.includes(kind));
}

/** Returns the cells of a column that are not empty. */
export function filledCells(rows: Rows, column: number): Cells {
  return rows.flatMap((row) => row[column] ?? []).filter(({ kind }) => kind !== "empty");
}

/** Reports whether at least half of the cells, and at least one, have one of these kinds. */
export function isMostly(cells: Cells, kinds: readonly Kind[]): boolean {
  const count = cells.filter(({ kind }) => kinds.includes(kind)).length;
  return count > 0 && count >= cells.length / 2;
}

/** Reports whether any column consists mostly of these kinds. */
export function hasColumnOf(rows: Rows, kinds: readonly Kind[]): boolean {
  const widest = Math.max(...rows.map(({ length }) => length), 0);
  return Array.from({ length: widest }).some((_, at) => isMostly(filledCells(rows, at), kinds));
}

/**
 * Returns the rows that are most likely data, and not titles or a header. These are the rows with a
 * strong link, or if there are none the rows with a weak link, or else all rows that are not blank.
 */
export function dataRowsOf(rows: Rows): Rows {
  const kinds = [STRONG_LINKS, WEAK_LINKS].find((some) => rows.some((row) => hasKind(row, some)));
  return rows.filter((row) => (kinds ? hasKind(row, kinds) : countFilled(row) > 0));
}

/** Returns the most common number. If several are equally common, it returns the smallest. */
export function modeOf(values: readonly number[]): number {
  const count = (value: number): number => values.filter((other) => other === value).length;
  return [...new Set(values)].sort((a, b) => count(b) - count(a) || a - b)[0] ?? 1;
}

/** Returns the number of cells that most data rows have. */
export function usualWidth(rows: Rows): number {
  return modeOf(dataRowsOf(rows).map(({ length }) => length));
}
