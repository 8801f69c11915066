/** Works out from the first rows of a table where its URLs are. */
import { maskPassword } from "../../syntax/password.js";
import { InputError } from "./entry.js";

export type Row = readonly string[];

export interface Layout {
  /** The index of the column to read. */
  readonly column: number;
  /** The index of the first row after the title and the header. */
  readonly firstRow: number;
  /** How many cells a row has. */
  readonly width: number;
  /** Whether the column is mostly of whole URLs, so that a word such as "Total" is none of its data. */
  readonly holdsURLs: boolean;
  /** The column's name, if there is a header. */
  readonly heading: string | undefined;
}

const URL_LIKE = /^(?:[a-z][\w+.-]*:\/\/|(?:mailto|urn|tel|data|file):\S|www\.\S|\/\/\w)/i;
/** Relative links, and URLs too broken for the pattern above: one word with a delimiter in it. */
const LINK_LIKE = /^(?=\S*$)(?:.*[/?#:]|.*\w\.[a-z])/i;
const URL_HEADING = /^(?:[\w.:-]+ ?)?(?:ur[il]|iri|link|href|address|website)s?(?: \(.*\))?$/i;

const isURL = (cell = ""): boolean => URL_LIKE.test(cell);
const isHeading = (cell = ""): boolean =>
  cell.length < 60 && URL_HEADING.test(cell) && !isURL(cell);
const isLink = (cell = ""): boolean => isURL(cell) || (!isHeading(cell) && LINK_LIKE.test(cell));
const filled = (row: Row = []): number => row.filter(Boolean).length;

/** The most common value, and of equally common ones the smallest. */
function modeOf(values: readonly number[]): number {
  const count = (value: number): number => values.filter((other) => other === value).length;
  return [...new Set(values)].sort((a, b) => count(b) - count(a) || a - b)[0] ?? 1;
}

function dataRowsOf(rows: readonly Row[]): Row[] {
  const withURL = rows.filter((row) => row.some(isURL));
  return withURL.length > 0 ? withURL : rows.filter((row) => filled(row) > 0);
}

/**
 * How well a delimiter explains the rows that it made. It is 0 where they are better read as one
 * column, in which a comma or semicolon is part of a URL.
 */
export function scoreDelimiter(rows: readonly Row[]): number {
  const data = dataRowsOf(rows);
  const width = modeOf(data.map((row) => row.length));
  const evenRows = rows.filter((row) => row.length === width).length;
  const above = rows.slice(0, Math.max(rows.indexOf(data[0] ?? []), 0));
  if (above.some((row) => row.length > 1 && row.some(isHeading))) return rows.length + evenRows;
  const [lastAbove = "", ...others] = above.at(-1) ?? [];
  const isOneColumn =
    others.length === 0 &&
    /^\w+$/.test(lastAbove) &&
    isHeading(lastAbove) &&
    data.every((row) => isURL(row[0]) && !/\s/.test(row.join("")));
  return width > 1 && !isOneColumn ? evenRows : 0;
}

/** The index of the header among the rows above the data, or -1. Titles have fewer cells. */
function findHeader(rows: readonly Row[], firstData: number): number {
  const above = rows.slice(0, firstData);
  const wide = above.filter((row) => filled(row) >= Math.min(2, filled(rows[firstData])));
  const mostCells = Math.max(...wide.map(filled));
  const header =
    wide.findLast((row) => row.some(isHeading) && filled(row) >= mostCells - 1) ??
    wide.find((row) => filled(row) === mostCells);
  return header ? rows.indexOf(header) : -1;
}

/** The index of the first row that is data, going by the cells that `isData` accepts. */
function findData(rows: readonly Row[], isData: (row: Row) => boolean): number {
  // A title can cite a URL too. It then stands above a header that has more cells than it has.
  const header = rows.findIndex((row) => row.some(isHeading) && !row.some(isURL));
  const isTitle = (row: Row, index: number): boolean =>
    index < header && filled(row) < filled(rows[header]);
  const first = rows.findIndex((row, index) => isData(row) && !isTitle(row, index));
  return first < 0 ? rows.length : first;
}

function listColumns(columns: readonly number[], header: Row | undefined): string {
  const name = (column: number): string =>
    header?.[column] ? ` "${maskPassword(header[column]).slice(0, 40)}"` : "";
  return columns.map((column) => `${column + 1}${name(column)}`).join(", ");
}

/** The share of a column's filled cells that `test` accepts. */
function shareOf(rows: readonly Row[], column: number, test: (cell?: string) => boolean): number {
  const cells = rows.map((row) => row[column]).filter(Boolean);
  return cells.filter(test).length / Math.max(cells.length, 1);
}

/** The columns that could be meant: those mostly of URLs, else with any, else named like one. */
function candidateColumns(data: readonly Row[], header: Row | undefined, all: number[]): number[] {
  const tests = [
    (column: number): boolean => shareOf(data, column, isURL) >= 0.5,
    (column: number): boolean => shareOf(data, column, isURL) > 0,
    (column: number): boolean => isHeading(header?.[column]),
    (column: number): boolean =>
      shareOf(data, column, (cell) => /^(?:\.{0,2}\/|[#?])/.test(cell ?? "")) >= 0.5,
    (): boolean => all.length === 1,
  ];
  return tests.map((test) => all.filter(test)).find((found) => found.length > 0) ?? [];
}

function chooseColumn(rows: readonly Row[], wanted: string | undefined, all: number[]): number {
  const hasURLs = rows.some((row) => row.some(isURL));
  const firstData = findData(rows, (row) => row.some(hasURLs ? isURL : isLink));
  const headerIndex = findHeader(rows, firstData);
  const header = rows[headerIndex];
  if (wanted !== undefined) {
    if (/^\d+$/.test(wanted) && all.includes(Number(wanted) - 1)) return Number(wanted) - 1;
    throw new InputError(
      `there is no column "${wanted}"; the columns are ${listColumns(all, header)}`,
    );
  }
  const candidates = candidateColumns(rows.slice(headerIndex + 1), header, all);
  if (candidates.length === 1) return candidates[0] ?? 0;
  const problem =
    candidates.length > 1 ? "several columns hold URLs" : "no column seems to hold URLs";
  const choices = listColumns(candidates.length > 1 ? candidates : all, header);
  throw new InputError(`${problem}; choose one with --column: ${choices}`);
}

/** The row and column of the header cell that `--column` names, in exactly its case or in any. */
function findNamed(rows: readonly Row[], name: string): [row: number, column: number] | null {
  // A title that is just that word has fewer cells than the header, which has about as many as any.
  const leastCells = Math.min(2, modeOf(dataRowsOf(rows).map(filled)));
  for (const fold of [
    (cell: string): string => cell,
    (cell: string): string => cell.toLowerCase(),
  ]) {
    for (const [index, row] of rows.entries()) {
      const columns = [...row.keys()].filter(
        (column) => fold(row[column] ?? "") === fold(name.trim()),
      );
      if (columns[0] === undefined || filled(row) < leastCells) continue;
      if (columns.length === 1) return [index, columns[0]];
      throw new InputError(
        `several columns have that name; give a number: ${listColumns(columns, row)}`,
      );
    }
  }
  return null;
}

/** @throws InputError if no column, or more than one, could be meant. */
export function findLayout(rows: readonly Row[], wanted: string | undefined): Layout {
  const widest = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const all = Array.from({ length: widest }, (_, column) => column);
  const named = wanted === undefined || /^\d+$/.test(wanted) ? null : findNamed(rows, wanted);
  const column = named?.[1] ?? chooseColumn(rows, wanted, all);

  const firstData = findData(rows, (row) => isLink(row[column]) || row.some(isURL));
  const headerIndex = named?.[0] ?? findHeader(rows, firstData);
  const header = rows[headerIndex];
  const width = modeOf(dataRowsOf(rows).map((row) => row.length));
  return {
    column,
    firstRow: header ? headerIndex + 1 : firstData,
    width: header ? Math.max(header.length, width) : Number.POSITIVE_INFINITY,
    holdsURLs: shareOf(rows.slice(firstData), column, isURL) >= 0.5,
    heading: header?.[column],
  };
}
