/**
 * Finds the first row of a table, and decides whether that row is a header.
 *
 * Many exports start with a _preamble_: titles, or facts about the report.
 *
 *     Crawl report                 preamble
 *     Site,https://a.test/         preamble, although it contains a URL
 *     Created by,Ann               preamble, although it looks like column names
 *
 *     Status,URL,Clicks            header
 *     200,https://a.test/x,5       data
 *
 * `roles.ts` gives each row a role. The header is then found in three steps:
 *
 * 1. Skip a preamble that contains URLs, which would otherwise count as data (`endOfPreamble`).
 * 2. Collect the rows of names above the first data row (`headerCandidates`).
 * 3. Choose one of them (`isBetterHeader`). If there are none, the table has no header.
 */

import { columnsNamed, countWords, isHeading } from "./names.js";
import { describeRow, type TopRow } from "./roles.js";
import { countFilled, dataRowsOf, modeOf, type Rows } from "./sample.js";

export interface TableStart {
  /** The index of the table's first row in the sample. */
  readonly index: number;
  readonly isHeader: boolean;
}

/** The header must be among this many rows, not counting blank ones. */
const ROWS_EXAMINED = 100;
/** If the preamble contains a URL, the header must be among this many rows. */
const LONGEST_PREAMBLE = 10;

/** Reports whether rows are a table of their own: a row of names, then two or more data rows. */
function isCompleteTable(rows: readonly TopRow[]): boolean {
  const [first, ...others] = rows.filter(({ role }) => role !== "title");
  return (
    first?.role === "names" && others.length > 1 && others.every(({ role }) => role === "data")
  );
}

/**
 * Reports whether `row` is a header, and all rows `above` it are a preamble. A preamble that contains
 * URLs differs from data in two ways: a blank line follows it, and it has fewer cells than the table.
 * If the row has a heading such as `URL`, one difference is enough. Otherwise both are needed.
 */
function followsPreamble(row: TopRow, above: readonly TopRow[]): boolean {
  if (row.role !== "names" || isCompleteTable(above)) return false;
  const withLinks = above.filter(({ role }) => role === "data");
  const isWider = withLinks.every(({ filled }) => filled < row.filled);
  if (row.hasHeading) return row.followsBlankLine || isWider;
  return withLinks.length > 0 && row.followsBlankLine && isWider;
}

/** Returns the position in `rows` at which the search for the header starts. */
function endOfPreamble(rows: readonly TopRow[]): number {
  const first = rows.slice(0, LONGEST_PREAMBLE);
  const position = first.findIndex((row, at) => followsPreamble(row, first.slice(0, at)));
  return Math.max(position, 0);
}

/**
 * Returns the rows of names that are as wide as the widest row above the data. A row with a heading may
 * be one cell narrower, because a column of row numbers often has no name: `,url,clicks`.
 */
function headerCandidates(aboveData: readonly TopRow[]): TopRow[] {
  const widest = Math.max(...aboveData.map(({ filled }) => filled));
  return aboveData.filter(
    ({ role, filled, hasHeading }) => role === "names" && filled >= widest - (hasHeading ? 1 : 0),
  );
}

/** Reports whether a row has a remark such as `no website` directly below the heading `Website`. */
function hasRemarkBelowHeading(row: TopRow, header: TopRow): boolean {
  return row.cells.some((cell, at) => {
    const heading = header.cells[at];
    return isHeading(cell) && isHeading(heading) && countWords(cell) > countWords(heading);
  });
}

/**
 * Reports whether a `later` row of names is the header rather than an `earlier` one. If it is, the
 * earlier row belongs to the preamble. If it is not, the later row is a data row without a link.
 */
function isBetterHeader(later: TopRow, earlier: TopRow, firstData: TopRow | undefined): boolean {
  if (later.hasHeading) {
    const mayBeData = later.headingMayBeValue || hasRemarkBelowHeading(later, earlier);
    return later.filled > earlier.filled || later.followsBlankLine || !mayBeData;
  }
  // Plain names win only over other plain names, and only between a blank line and the first data row.
  return !earlier.hasHeading && later.followsBlankLine && later.index + 1 === firstData?.index;
}

function findHeader(topRows: readonly TopRow[]): TopRow | undefined {
  const rows = topRows.slice(endOfPreamble(topRows));
  const firstData = rows.find(({ role }) => role === "data");
  const [first, ...others] = headerCandidates(
    firstData ? rows.slice(0, rows.indexOf(firstData)) : rows,
  );
  if (first === undefined) return undefined;
  return others.reduce((best, row) => (isBetterHeader(row, best, firstData) ? row : best), first);
}

/** Returns the index of the first row that has a cell `name`, or -1. A match in exact case wins. */
function findRowWithName(rows: Rows, name: string, fewestCells: number): number {
  const matches = rows.filter(
    (row) => countFilled(row) >= fewestCells && columnsNamed(row, name).length > 0,
  );
  const exact = matches.find((row) => row.some(({ text }) => text === name.trim()));
  return rows.indexOf(exact ?? matches[0] ?? []);
}

/** Reports whether the first row that is not blank is a header. */
export function startsWithHeader(rows: Rows): boolean {
  return describeRow(rows, rows.findIndex(countFilled), 0).role === "names";
}

/**
 * Returns the index of a header that has only one name, or -1. pandas writes `,url` above a numbered
 * column of URLs. That looks like a title, so call this only if a flag says that there is a header.
 */
export function findHeaderWithOneName(rows: Rows, firstData: number): number {
  const [above = [], first = []] = [rows[firstData - 1], rows[firstData]];
  return countFilled(above) === 1 && above.length === first.length ? firstData - 1 : -1;
}

/** Finds the first row of a table. If `--column` gave a `name`, the row that has it is the header. */
export function findTableStart(rows: Rows, name?: string): TableStart {
  // A row with one cell is a title, unless most data rows have only one cell too.
  const fewestCells = Math.min(2, modeOf(dataRowsOf(rows).map(countFilled)));
  const named = name ? findRowWithName(rows, name, fewestCells) : -1;
  if (named >= 0) return { index: named, isHeader: true };
  const topRows = [...rows.keys()]
    .filter((index) => countFilled(rows[index]) > 0)
    .slice(0, ROWS_EXAMINED)
    .map((index) => describeRow(rows, index, fewestCells));
  const header = findHeader(topRows);
  const first = header ?? topRows.find(({ role }) => role !== "title");
  return { index: first?.index ?? 0, isHeader: header !== undefined };
}
