/** Derives the shape of a table from its sample, once the delimiter and the first row are known. */

import { EXPORT_COMMENT } from "../text/comments.js";
import { BLANKS, type Dialect } from "../text/dialect.js";
import { allColumns } from "./columns.js";
import { findTableStart, startsWithHeader } from "./header.js";
import { LINKS, STRONG_LINKS } from "./kinds.js";
import type { Column, TableShape } from "./plan.js";
import {
  type Cell,
  type Cells,
  countFilled,
  dataRowsOf,
  filledCells,
  hasKind,
  isMostly,
  type Rows,
  type Sample,
  type Table,
  usualWidth,
} from "./sample.js";

/** Without a header, this share of the rows must have the same width for a wider row to be an error. */
const FIXED_WIDTH_SHARE = 0.75;

/** Returns the rows of the first table, without blank rows. A header after a blank line starts another. */
function firstTableOf(rows: Rows): Rows {
  const first = rows.findIndex((row) => hasKind(row, LINKS));
  const kinds = hasKind(rows[first] ?? [], STRONG_LINKS) ? STRONG_LINKS : LINKS;
  // `Source/Medium,Visits` looks like data, but it has a word in a column that had numbers.
  const replacesNumber = ({ kind }: Cell, column: number): boolean =>
    rows[first]?.[column]?.kind === "number" && (kind === "word" || kind === "prose");
  const startsTable = (row: Cells, at: number): boolean =>
    countFilled(rows[at - 1]) === 0 &&
    !hasKind(row, kinds) &&
    (row.some(replacesNumber) || startsWithHeader(rows.slice(at)));
  const end = rows.findIndex((row, at) => at > first && countFilled(row) && startsTable(row, at));
  return (first < 0 || end < 0 ? rows : rows.slice(0, end)).filter(countFilled);
}

/** Separates the header from the body. `rows` must start below the preamble. */
export function tableOf(rows: Rows, hasHeader: boolean, delimiter: string): Table {
  const at = hasHeader ? rows.findIndex(countFilled) : -1;
  const header = rows[at] ?? [];
  const isComment = (row: Cells): boolean =>
    row.length < header.length && EXPORT_COMMENT.test(row[0]?.text ?? "");
  const body = firstTableOf(rows.slice(at + 1).filter((row) => !isComment(row)));
  const widths = delimiter === BLANKS ? body.map(({ length }) => length) : [usualWidth(body)];
  return { header, body, width: Math.max(header.length, ...widths) };
}

/**
 * Returns the body of a sample that clearly is a table: it has a header of two or more cells, and most
 * rows fit under the header. For any other sample, it returns no rows.
 */
export function rowsUnderHeader({ rows, delimiter }: Sample): Rows {
  const start = findTableStart(rows);
  const { header, body } = tableOf(rows.slice(start.index), start.isHeader, delimiter);
  // A row may omit its last cells if they are empty.
  const fitting = body.filter((row) => row.length > 1 && !countFilled(row.slice(header.length)));
  return header.length > 1 && fitting.length >= body.length / 2 ? body : [];
}

function columnAt(index: number, { header, body }: Table): Column {
  const cells = filledCells(body, index);
  const kinds = [...LINKS, "fragment" as const].filter((kind) => hasKind(cells, [kind]));
  return { index, name: header[index]?.text ?? "", kinds: isMostly(cells, kinds) ? kinds : [] };
}

/** Returns the shape of a table whose columns at `indexes` are to be processed. */
export function shapeOf(table: Table, dialect: Dialect, indexes: readonly number[]): TableShape {
  const { header, body, width } = table;
  const data = dataRowsOf(body);
  const regularRows = data.filter(({ length }) => length === width).length;
  const hasHeader = header.length > 0;
  const hasFixedWidth =
    dialect.delimiter !== BLANKS && (hasHeader || regularRows >= FIXED_WIDTH_SHARE * data.length);
  const columns = [...new Set(indexes)].sort((a, b) => a - b).map((at) => columnAt(at, table));
  const numberColumns = allColumns(table).filter((at) => {
    const cells = filledCells(body, at);
    return cells.length > 0 && cells.every(({ kind }) => kind === "number");
  });
  return { ...dialect, width, hasHeader, hasFixedWidth, columns, numberColumns };
}
