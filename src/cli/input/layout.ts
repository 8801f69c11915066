/** Works out from the first rows of a table where its URLs are. */

import { maskPasswords } from "../output.js";
import {
  countFilled,
  dataRowsOf,
  isHeading,
  isLink,
  isNumber,
  isRelativeLink,
  isURL,
  modeOf,
  type Row,
} from "./cells.js";
import { InputError } from "./entry.js";

export interface Layout {
  /** The index of the column to read. */
  readonly column: number;
  /** The index of the first row after the title and the header. */
  readonly firstRow: number;
  /** How many cells a row has. */
  readonly width: number;
  /** Whether rows are so even that one with more cells than that must be damaged. */
  readonly isEven: boolean;
  /** Whether the column is mostly of whole URLs, so that a word such as "Total" is not its data. */
  readonly holdsURLs: boolean;
  /** The column's name, if there is a header. */
  readonly heading: string | undefined;
}

/** The rows of a table by their role. */
interface Sections {
  readonly header: Row | undefined;
  readonly firstRow: number;
}

const LONGEST_TITLE = 10;

/** The index of the first row that `isData` accepts, below any title that cites a URL itself. */
function findData(rows: readonly Row[], isData: (row: Row) => boolean): number {
  const header = rows
    .slice(0, LONGEST_TITLE)
    .findIndex((row) => row.some(isHeading) && !row.some(isURL));
  const isSetApart = header > 0 && countFilled(rows[header - 1]) === 0;
  const isTitle = (row: Row, index: number): boolean =>
    index < header && (isSetApart || countFilled(row) < countFilled(rows[header]));
  const first = rows.findIndex((row, index) => isData(row) && !isTitle(row, index));
  return first < 0 ? rows.length : first;
}

/** Above the first sure row of data stand titles, which have fewer cells, a header, or bad rows. */
function findSections(rows: readonly Row[], isData: (row: Row) => boolean): Sections {
  const firstData = findData(rows, isData);
  const data = rows[firstData];
  const leastCells = Math.min(2, countFilled(data ?? rows.findLast(countFilled)));
  const wide = rows
    .slice(0, firstData)
    .filter((row) => countFilled(row) >= Math.max(leastCells, 1));
  const mostCells = Math.max(...wide.map(countFilled));
  const isLikeData = (row: Row): boolean =>
    row.some(
      (cell, column) =>
        cell.includes("//") || (isNumber(cell) && (!data || isNumber(data[column]))),
    );

  const header =
    wide.findLast((row) => row.some(isHeading) && countFilled(row) >= mostCells - 1) ??
    wide.find((row) => countFilled(row) === mostCells && !isLikeData(row));
  if (header) return { header, firstRow: rows.indexOf(header) + 1 };
  const badRow = wide.find((row) => leastCells > 1 && isLikeData(row));
  return { header, firstRow: badRow ? rows.indexOf(badRow) : firstData };
}

function listColumns(columns: readonly number[], header: Row | undefined): string {
  const name = (column: number): string =>
    header?.[column] ? ` "${maskPasswords(header[column]).slice(0, 40)}"` : "";
  return columns.map((column) => `${column + 1}${name(column)}`).join(", ");
}

/** The share of a column's filled cells that `test` accepts. */
function shareOf(rows: readonly Row[], column: number, test: (cell?: string) => boolean): number {
  const cells = rows.map((row) => row[column]).filter(Boolean);
  return cells.filter(test).length / Math.max(cells.length, 1);
}

/** The columns that could be meant: those that pass the strictest test that any passes. */
function candidateColumns(data: readonly Row[], header: Row | undefined, all: number[]): number[] {
  const isNamed = (column: number): boolean => isHeading(header?.[column]);
  const isRelative = (column: number): boolean => shareOf(data, column, isRelativeLink) >= 0.5;
  const tests: ((column: number) => boolean)[] = [
    (column) => shareOf(data, column, isURL) >= 0.5 || (isNamed(column) && isRelative(column)),
    (column) => shareOf(data, column, isURL) > 0,
    isNamed,
    isRelative,
    () => all.length === 1,
  ];
  return tests.map((test) => all.filter(test)).find((found) => found.length > 0) ?? [];
}

function chooseColumn(
  rows: readonly Row[],
  wanted: string | undefined,
  usualWidth: number,
): number {
  const hasURLs = rows.some((row) => row.some(isURL));
  const { header, firstRow } = findSections(rows, (row) => row.some(hasURLs ? isURL : isLink));
  const all = Array.from(
    { length: Math.max(usualWidth, header?.length ?? 0) },
    (_, column) => column,
  );
  if (wanted !== undefined) {
    const number = /^\d+$/.test(wanted) ? Number(wanted) : 0;
    if (number > 0 && rows.some((row) => row.length >= number)) return number - 1;
    throw new InputError(
      `there is no column "${wanted}"; the columns are ${listColumns(all, header)}`,
    );
  }
  const candidates = candidateColumns(rows.slice(firstRow), header, all);
  if (candidates.length === 1) return candidates[0] ?? 0;
  const problem =
    candidates.length > 1 ? "several columns hold URLs" : "no column seems to hold URLs";
  const choices = listColumns(candidates.length > 1 ? candidates : all, header);
  throw new InputError(`${problem}; choose one with --column: ${choices}`);
}

/** The header that has the cell that `--column` names, in exactly its case or else in any. */
function findNamed(rows: readonly Row[], name: string): (Sections & { column: number }) | null {
  // A title that is just that word has fewer cells than the header.
  const leastCells = Math.min(2, modeOf(dataRowsOf(rows).map(countFilled)));
  const folds: ((cell: string) => string)[] = [(cell) => cell, (cell) => cell.toLowerCase()];
  for (const fold of folds) {
    for (const [index, header] of rows.entries()) {
      const columns = [...header.keys()].filter(
        (at) => fold(header[at] ?? "") === fold(name.trim()),
      );
      const [column] = columns;
      if (column === undefined || countFilled(header) < leastCells) continue;
      if (columns.length === 1) return { header, firstRow: index + 1, column };
      throw new InputError(
        `several columns have that name; give a number: ${listColumns(columns, header)}`,
      );
    }
  }
  return null;
}

/** @throws InputError if no column, or more than one, could be meant. */
export function findLayout(rows: readonly Row[], wanted: string | undefined): Layout {
  const widths = dataRowsOf(rows).map((row) => row.length);
  const usualWidth = modeOf(widths);
  const named = wanted === undefined || /^\d+$/.test(wanted) ? null : findNamed(rows, wanted);
  const column = named?.column ?? chooseColumn(rows, wanted, usualWidth);
  const { header, firstRow } =
    named ?? findSections(rows, (row) => isLink(row[column]) || row.some(isURL));
  const evenShare = widths.filter((width) => width === usualWidth).length / widths.length;
  return {
    column,
    firstRow,
    width: Math.max(usualWidth, header?.length ?? 0),
    isEven: header !== undefined || evenShare >= 0.75,
    holdsURLs: shareOf(rows.slice(firstRow), column, isURL) >= 0.5,
    heading: header?.[column],
  };
}
