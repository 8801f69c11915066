/** The first rows of a table, with the kind of each cell. */

import { cellsOf, isMisquoted } from "../text/cells.js";
import { type Dialect, RowSplitter } from "../text/rows.js";
import { type Kind, kindOf, SURE_LINKS, UNSURE_LINKS } from "./kinds.js";

export interface Cell {
  /** Without its quotes, and trimmed. */
  readonly text: string;
  readonly kind: Kind;
}

export type Cells = readonly Cell[];
export type Rows = readonly Cells[];

export interface Sample {
  readonly delimiter: string;
  /** A comment is a row without cells. */
  readonly rows: Rows;
  /** How many lines stand above each row. */
  readonly linesAbove: readonly number[];
  /** How many rows have a quote where RFC 4180 allows none. */
  readonly misquoted: number;
}

export interface Table {
  /** Empty if there is none. */
  readonly header: Cells;
  readonly body: Rows;
  readonly width: number;
}

export function classify(raw: string): Cell {
  const text = raw.trim();
  return { text, kind: kindOf(text) };
}

export function cutSample(text: string, dialect: Dialect): Sample {
  const cut = new RowSplitter(dialect).end(text);
  const linesAbove = [0];
  for (const { lines } of cut) linesAbove.push((linesAbove.at(-1) ?? 0) + lines);
  const rows = cut.map((row) =>
    dialect.comment?.test(row.text) ? [] : cellsOf(row).map(classify),
  );
  const misquoted = cut.filter(isMisquoted).length;
  return { delimiter: dialect.delimiter, rows, linesAbove, misquoted };
}

export function countFilled(row: Cells = []): number {
  return row.filter(({ kind }) => kind !== "empty").length;
}

export function hasKind(row: Cells, kinds: readonly Kind[]): boolean {
  return row.some(({ kind }) => kinds.includes(kind));
}

export function filledCells(rows: Rows, column: number): Cells {
  return rows.flatMap((row) => row[column] ?? []).filter(({ kind }) => kind !== "empty");
}

/** Whether there are cells, and half of them or more have one of these kinds. */
export function isMostly(cells: Cells, kinds: readonly Kind[]): boolean {
  const count = cells.filter(({ kind }) => kinds.includes(kind)).length;
  return count > 0 && count >= cells.length / 2;
}

export function hasColumnOf(rows: Rows, kinds: readonly Kind[]): boolean {
  const widest = Math.max(...rows.map(({ length }) => length), 0);
  return Array.from({ length: widest }).some((_, at) => isMostly(filledCells(rows, at), kinds));
}

/** The rows that have the surest kind of link that any has, or else all that are not blank. */
export function dataRowsOf(rows: Rows): Rows {
  const kinds = [SURE_LINKS, UNSURE_LINKS].find((some) => rows.some((row) => hasKind(row, some)));
  return rows.filter((row) => (kinds ? hasKind(row, kinds) : countFilled(row) > 0));
}

/** The most common number, and of equally common ones the smallest. */
export function modeOf(values: readonly number[]): number {
  const count = (value: number): number => values.filter((other) => other === value).length;
  return [...new Set(values)].sort((a, b) => count(b) - count(a) || a - b)[0] ?? 1;
}

/** How many cells most rows of data have. */
export function usualWidth(rows: Rows): number {
  return modeOf(dataRowsOf(rows).map(({ length }) => length));
}
