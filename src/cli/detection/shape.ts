/** What follows from the rows of a sample, once its delimiter and first row are settled. */

import { EXPORT_COMMENT } from "../text/comments.js";
import { BLANKS, type Dialect } from "../text/rows.js";
import { startsWithHeader } from "./header.js";
import { LINKS, SURE_LINKS } from "./kinds.js";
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
  type Table,
  usualWidth,
} from "./sample.js";

/** With no header, this share of the rows has to be alike for a longer one to count as damaged. */
const EVEN_SHARE = 0.75;

/** The rows up to where links and a blank line are followed by a header, which starts another table. */
function firstTableOf(rows: Rows): Rows {
  const first = rows.findIndex((row) => hasKind(row, LINKS));
  const kinds = hasKind(rows[first] ?? [], SURE_LINKS) ? SURE_LINKS : LINKS;
  // A name such as "Source/Medium" looks like a link, but beside it words stand where numbers did.
  const endsNumbers = ({ kind }: Cell, column: number): boolean =>
    rows[first]?.[column]?.kind === "number" && (kind === "word" || kind === "prose");
  const startsAnother = (row: Cells, at: number): boolean =>
    !countFilled(rows[at - 1]) &&
    !hasKind(row, kinds) &&
    (row.some(endsNumbers) || startsWithHeader(rows.slice(at)));
  const end = rows.findIndex((row, at) => at > first && countFilled(row) && startsAnother(row, at));
  return (first < 0 || end < 0 ? rows : rows.slice(0, end)).filter(countFilled);
}

export function tableOf(rows: Rows, hasHeader: boolean, delimiter: string): Table {
  const at = hasHeader ? rows.findIndex(countFilled) : -1;
  const header = rows[at] ?? [];
  const isComment = (row: Cells): boolean =>
    row.length < header.length && EXPORT_COMMENT.test(row[0]?.text ?? "");
  const body = firstTableOf(rows.slice(at + 1).filter((row) => !isComment(row)));
  const widths = delimiter === BLANKS ? body.map(({ length }) => length) : [usualWidth(body)];
  return { header, body, width: Math.max(header.length, ...widths) };
}

function columnAt(index: number, { header, body }: Table): Column {
  const cells = filledCells(body, index);
  const kinds = [...LINKS, "fragment" as const].filter((kind) => hasKind(cells, [kind]));
  return { index, name: header[index]?.text ?? "", kinds: isMostly(cells, kinds) ? kinds : [] };
}

export function shapeOf(table: Table, dialect: Dialect, indexes: readonly number[]): TableShape {
  const { header, body, width } = table;
  const data = dataRowsOf(body);
  const evenRows = data.filter(({ length }) => length === width).length;
  const hasHeader = header.length > 0;
  const isEven =
    dialect.delimiter !== BLANKS && (hasHeader || evenRows >= EVEN_SHARE * data.length);
  const columns = [...new Set(indexes)].sort((a, b) => a - b).map((at) => columnAt(at, table));
  return { ...dialect, width, hasHeader, isEven, columns };
}
