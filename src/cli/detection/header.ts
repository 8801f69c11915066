/** Works out where the titles of a table end, and whether its first row names the columns. */

import { type Kind, LINKS, SURE_LINKS, UNSURE_LINKS } from "./kinds.js";
import { columnsNamed, countWords, isHeading } from "./names.js";
import {
  type Cell,
  type Cells,
  countFilled,
  dataRowsOf,
  filledCells,
  hasKind,
  isMostly,
  modeOf,
  type Rows,
} from "./sample.js";

/** A row near the top, judged by the rows of data below it. */
interface Judged {
  readonly index: number;
  readonly cells: Cells;
  readonly filled: number;
  /** A `name` has cells that are unlike those below them. What has too few is a `title`. */
  readonly role: "title" | "name" | "data" | "bad data";
  readonly namesLinks: boolean;
  /** Whether what names links could as well be a title in a row of data, such as "Home page". */
  readonly mayBeRemark: boolean;
  readonly followsBlank: boolean;
}

/** How many rows are judged, by how many each, and how many a title may take if it cites a URL. */
const ROWS_JUDGED = 100;
const ROWS_COMPARED = 20;
const LONGEST_TITLE = 10;
const BROKEN_URL = /[:/]\//;
const LETTERS = /\p{L}{2}/u;

/** Whether a cell that passes a test stands over a column of these kinds. */
type IsOver = (test: (cell: Cell) => boolean, kinds: readonly Kind[]) => boolean;

function isOfKind(kinds: readonly Kind[]): (cell: Cell) => boolean {
  return ({ kind }) => kinds.includes(kind);
}

/** Names such as `request.url` and `Page/Screen` look like links. Two signs make names of them. */
function hasUnsureLink(cells: Cells, below: Rows, isOver: IsOver): boolean {
  const isUnsure = isOfKind(UNSURE_LINKS);
  if (!hasKind(below[0] ?? [], LINKS)) return cells.some(isUnsure) && !isOver(isUnsure, ["number"]);
  const signs = [
    cells.some(isHeading),
    isOver(({ text }) => LETTERS.test(text), ["number"]) || isOver(isUnsure, ["word", "prose"]),
    !isOver(isUnsure, UNSURE_LINKS),
  ];
  const areNames = signs.filter(Boolean).length >= 2 && !isOver(isOfKind(["number"]), ["number"]);
  return isOver(isUnsure, LINKS) && !areNames;
}

function judge(rows: Rows, index: number, leastCells: number): Judged {
  const cells = rows[index] ?? [];
  const below = dataRowsOf(rows.slice(index + 1)).slice(0, ROWS_COMPARED);
  const isOver: IsOver = (test, kinds) =>
    cells.some((cell, at) => test(cell) && isMostly(filledCells(below, at), kinds));
  const filled = countFilled(cells);
  const namesLinks = cells.some(isHeading);
  const continuesNumbers =
    hasKind(cells, ["number"]) && (below.length === 0 || isOver(isOfKind(["number"]), ["number"]));
  const roleOf = (): Judged["role"] => {
    if (hasKind(cells, SURE_LINKS)) return "data";
    if (filled < leastCells) return "title";
    if (hasUnsureLink(cells, below, isOver)) return "data";
    const isLikeData = continuesNumbers || cells.some(({ text }) => BROKEN_URL.test(text));
    return isLikeData && !namesLinks ? "bad data" : "name";
  };
  const mayBeRemark = continuesNumbers || !isOver(isHeading, LINKS);
  return {
    index,
    cells,
    filled,
    role: roleOf(),
    namesLinks,
    mayBeRemark,
    followsBlank: !countFilled(rows[index - 1]),
  };
}

/** Whether a row of names has only a title above it. One that cites URLs is set apart or narrower, and no table. */
function startsTable(row: Judged, above: readonly Judged[]): boolean {
  const cited = above.filter(({ role }) => role === "data");
  if (row.role !== "name" || (cited.length === 0 && !row.namesLinks)) return false;
  const isNarrower = cited.every(({ filled }) => filled < row.filled);
  const [first, ...others] = above.filter(({ role }) => role !== "title");
  if (first?.role === "name" && cited.length > 1 && cited.length === others.length) return false;
  return row.namesLinks ? row.followsBlank || isNarrower : row.followsBlank && isNarrower;
}

/** Whether a later row of names is the header rather than an earlier one. */
function replaces(row: Judged, header: Judged, isAboveData: boolean): boolean {
  const isWider = row.filled > header.filled;
  if (!row.namesLinks) return !header.namesLinks && (isWider || (row.followsBlank && isAboveData));
  // Right under "Website", a row with "no website" is data.
  const isWordier = (cell: Cell, at: number): boolean =>
    isHeading(cell) &&
    isHeading(header.cells[at]) &&
    countWords(cell) > countWords(header.cells[at]);
  return isWider || row.followsBlank || !(row.mayBeRemark || row.cells.some(isWordier));
}

/** Of the rows of names above the data, the last that names a column of links, or else the widest. */
function findHeader(judged: readonly Judged[]): Judged | undefined {
  const start = judged
    .slice(0, LONGEST_TITLE)
    .findIndex((row, at) => startsTable(row, judged.slice(0, at)));
  const rest = judged.slice(Math.max(start, 0));
  const data = rest.find(({ role }) => role === "data");
  const above = rest.filter(({ index }) => data === undefined || index < data.index);
  const most = Math.max(...above.map(({ filled }) => filled));
  const names = above.filter(
    ({ role, filled, namesLinks }) => role === "name" && filled >= most - Number(namesLinks),
  );
  if (names.length === 0) return undefined;
  return names.reduce((header, row) =>
    replaces(row, header, row.index + 1 === data?.index) ? row : header,
  );
}

/** Whether the first row that is not blank is a header. */
export function startsWithHeader(rows: Rows): boolean {
  return judge(rows, rows.findIndex(countFilled), 0).role === "name";
}

/** The index of a table's first row. It is the header if it has `name`, in its exact case if any has. */
export function findTop(rows: Rows, name?: string): { index: number; isHeader: boolean } {
  // A title has one cell, unless that is all that the rows have.
  const leastCells = Math.min(2, modeOf(dataRowsOf(rows).map(countFilled)));
  const named = rows.filter(
    (row) => name && countFilled(row) >= leastCells && columnsNamed(row, name).length,
  );
  const exact = named.find((row) => row.some(({ text }) => text === name?.trim())) ?? named[0];
  if (exact) return { index: rows.indexOf(exact), isHeader: true };
  const filled = [...rows.keys()].filter((index) => countFilled(rows[index]) > 0);
  const judged = filled.slice(0, ROWS_JUDGED).map((index) => judge(rows, index, leastCells));
  const header = findHeader(judged);
  const top = header ?? judged.find(({ role }) => role !== "title");
  return { index: top?.index ?? 0, isHeader: header !== undefined };
}
