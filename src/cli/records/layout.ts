/** Works out from a sample of a table where its header and its URLs are. */

import { chooseColumn, columnsNamed, isHeading, listColumns, shareOf } from "./columns.js";
import {
  countFilled,
  dataRowsOf,
  hasKind,
  isLinkKind,
  isNumeric,
  type Kind,
  modeOf,
  type Sampled,
  type SampledRow,
} from "./kinds.js";
import { InputError } from "./record.js";
import type { Sample } from "./sample.js";

export interface Layout {
  readonly delimiter: string;
  /** The indexes of the columns to read. */
  readonly columns: readonly number[];
  readonly header: SampledRow | undefined;
  /** The lines on which the header, if any, and the first row after it start. */
  readonly headerLine: number | undefined;
  readonly firstLine: number;
  /** How many cells a row has. */
  readonly width: number;
  /** Whether rows are so even that one with more cells than that must be damaged. */
  readonly isEven: boolean;
  /** Whether the columns are mostly of links, so that a word such as "Total" is not their data. */
  readonly holdsLinks: boolean;
  /** Whether the column was guessed, and not named by `--column`. */
  readonly isGuessed: boolean;
}

/** The indexes of the header, or -1, and of the first row of data. */
type Sections = { readonly header: number; readonly first: number };

type Rows = readonly SampledRow[];

/** How many rows that are not blank a title may take. */
const LONGEST_TITLE = 10;

function hasSureLink(row: SampledRow): boolean {
  return hasKind(row, "url", "path");
}

/** The first row that names a column of links and has only titles above it, or -1. */
function findNamingRow(rows: Rows): number {
  const row = rows
    .filter(countFilled)
    .slice(0, LONGEST_TITLE)
    .find(
      (each) =>
        each.some(isHeading) &&
        !hasSureLink(each) &&
        countFilled(each) >= Math.min(2, usualCount(rows)) &&
        !hasKind(each, "host"),
    );
  const index = row ? rows.indexOf(row) : -1;
  // A title may cite a URL, but then it has fewer cells, or a blank line sets it apart.
  const isSetApart = countFilled(rows[index - 1]) === 0;
  const isTitle = (above: SampledRow): boolean =>
    isSetApart ||
    countFilled(above) < countFilled(row) ||
    !above.some(({ kind }) => isLinkKind(kind));
  return index >= 0 && rows.slice(0, index).every(isTitle) ? index : -1;
}

function usualCount(rows: Rows): number {
  return modeOf(dataRowsOf(rows).map(countFilled));
}

/** Whether a row just says something like "no website", right under the row that has "Website". */
function isRemarkUnder(naming: SampledRow | undefined, row: SampledRow): boolean {
  const wordsOf = (cell?: Sampled): number => cell?.text.split(" ").length ?? 0;
  const isRemark = (cell: Sampled, column: number): boolean =>
    isHeading(cell) && isHeading(naming?.[column]) && wordsOf(cell) > wordsOf(naming?.[column]);
  return countFilled(row) <= countFilled(naming) && row.some(isRemark);
}

/** Above the first sure row of data stand titles, which have fewer cells, a header, or bad rows. */
function findSections(rows: Rows, isData: (row: SampledRow) => boolean): Sections {
  const naming = findNamingRow(rows);
  const found = rows.findIndex((row, index) => index > naming && isData(row));
  const sure = found < 0 ? rows.length : found;
  const leastCells = Math.max(
    1,
    Math.min(2, countFilled(rows[sure] ?? rows.findLast(countFilled))),
  );
  const wide = rows
    .slice(Math.max(naming, 0), sure)
    .filter((row) => countFilled(row) >= leastCells);
  const mostCells = Math.max(...wide.map(countFilled));
  const isLikeData = (row: SampledRow): boolean =>
    row.some(
      ({ kind, text }, column) =>
        /[:/]\//.test(text) ||
        (isNumeric(kind) && (found < 0 || isNumeric(rows[sure]?.[column]?.kind))),
    );

  const isUnderNaming = (row: SampledRow): boolean =>
    rows.slice(naming, rows.indexOf(row)).every(countFilled) && isRemarkUnder(rows[naming], row);

  const widest = wide.find((row) => countFilled(row) === mostCells);
  const header =
    wide.findLast(
      (row) =>
        row.some(isHeading) &&
        countFilled(row) >= mostCells - 1 &&
        (row === rows[naming] || !(isLikeData(row) || isUnderNaming(row))),
    ) ?? (widest && !isLikeData(widest) ? widest : undefined);
  if (header) return { header: rows.indexOf(header), first: rows.indexOf(header) + 1 };
  return { header: -1, first: widest ? rows.indexOf(widest) : sure };
}

/** The sections as far as they can be told before the column is known. */
function roughSections(rows: Rows): Sections {
  if (rows.some(hasSureLink)) return findSections(rows, hasSureLink);
  // "Clicks/Day" looks like a path, so a host is surer, and a row with a number in it surer still.
  const isLinkAndNumber = (row: SampledRow): boolean =>
    hasKind(row, "host", "loose path") && hasKind(row, "number", "date");
  const tests = [isLinkAndNumber, (row: SampledRow): boolean => hasKind(row, "host")];
  const isData = tests.find((test) => rows.some(test));
  return findSections(rows, (row) =>
    isData ? hasKind(row, "host") || isData(row) : hasKind(row, "loose path"),
  );
}

function widthOf(rows: Rows, header: SampledRow | undefined): number {
  return Math.max(modeOf(dataRowsOf(rows).map((row) => row.length)), header?.length ?? 0);
}

/** The header that has the cell that `--column` names, or -1. */
function findNamed(rows: Rows, name: string): number {
  // A title that is just that word has fewer cells than the header.
  const leastCells = Math.min(2, usualCount(rows));
  const candidates = rows.filter(
    (row) => countFilled(row) >= leastCells && columnsNamed(row, name).length > 0,
  );
  const header =
    candidates.find((row) => row.some(({ text }) => text === name.trim())) ?? candidates[0];
  return header ? rows.indexOf(header) : -1;
}

function findColumn(rows: Rows, header: SampledRow | undefined, wanted: string): number {
  const isNumber = /^\d+$/.test(wanted);
  if (isNumber && Number(wanted) > 0 && rows.some((row) => row.length >= Number(wanted)))
    return Number(wanted) - 1;
  const [column, ...others] = isNumber ? [] : columnsNamed(header ?? [], wanted);
  if (column !== undefined && others.length === 0) return column;
  if (column !== undefined) {
    throw new InputError(
      `several columns have that name; give a number: ${listColumns([column, ...others], header)}`,
    );
  }
  const all = Array.from({ length: widthOf(rows, header) }, (_, index) => index);
  throw new InputError(
    `there is no column "${wanted}"; the columns are ${listColumns(all, header)}`,
  );
}

/** @throws InputError if no column, or more than one, could be meant. */
export function findLayout({ delimiter, rows, lines }: Sample, wanted: readonly string[]): Layout {
  const name = wanted.find((each) => !/^\d+$/.test(each));
  const named = name === undefined ? -1 : findNamed(rows, name);
  const rough = named < 0 ? roughSections(rows) : { header: named, first: named + 1 };
  const columns =
    wanted.length > 0
      ? [...new Set(wanted.map((each) => findColumn(rows, rows[rough.header], each)))].sort(
          (a, b) => a - b,
        )
      : [
          chooseColumn(
            rows.slice(rough.first),
            rows[rough.header],
            widthOf(rows, rows[rough.header]),
          ),
        ];
  const isData = (row: SampledRow): boolean =>
    hasKind(row, "url") ||
    columns.some((column) => isLinkKind(row[column]?.kind) && !isHeading(row[column]));
  const { header, first } = named < 0 ? findSections(rows, isData) : rough;
  const body = rows.slice(first);
  const width = widthOf(body, rows[header]);
  const widths = dataRowsOf(body).map((row) => row.length);
  return {
    delimiter,
    columns,
    header: rows[header],
    headerLine: lines[header],
    firstLine: lines[first] ?? 1,
    width,
    isEven: header >= 0 || widths.filter((each) => each === width).length >= 0.75 * widths.length,
    holdsLinks: columns.every(
      (column) => shareOf(body, column, "url", "path", "loose path", "host") >= 0.5,
    ),
    isGuessed: wanted.length === 0,
  };
}

/** Whether a sample has a header of two cells or more, over even rows with a column of these kinds. */
export function isHeadedTable({ rows }: Sample, ...kinds: Kind[]): boolean {
  const { header, first } = roughSections(rows);
  const names = rows[header] ?? [];
  const body = rows.slice(first).filter(countFilled);
  // A row may leave out the empty cells at its end.
  const isEven = (row: SampledRow): boolean =>
    row.length > 1 && countFilled(row.slice(names.length)) === 0;
  return (
    names.length >= 2 &&
    body.filter(isEven).length >= body.length / 2 &&
    names.some((_, column) => shareOf(body, column, ...kinds) >= 0.5)
  );
}
