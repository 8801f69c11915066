/**
 * Assigns a role to a row near the top of a table, by comparing it with the data rows below it.
 * `header.ts` then chooses the header from the roles.
 *
 *     Crawl report           title     It has too few cells to be a row of the table.
 *     URL,Clicks             names     It is unlike the rows below it.
 *     htp:/broken,3          bad data  It is like the rows below it, but has no link.
 *     https://a.test/,5      data      It has a link.
 */

import { isDate, type Kind, LINKS, STRONG_LINKS, WEAK_LINKS } from "./kinds.js";
import { isHeading } from "./names.js";
import {
  type Cell,
  type Cells,
  countFilled,
  dataRowsOf,
  filledCells,
  hasKind,
  isMostly,
  type Rows,
} from "./sample.js";

export type Role = "title" | "names" | "data" | "bad data";

export interface TopRow {
  /** The row's index in the sample. */
  readonly index: number;
  readonly cells: Cells;
  /** The number of cells that are not empty. */
  readonly filled: number;
  readonly role: Role;
  /** Whether a cell is a heading, such as `URL` or `Landing page`. */
  readonly hasHeading: boolean;
  /** Whether that heading could instead be a value, like the page title in `Home page,n/a`. */
  readonly headingMayBeValue: boolean;
  readonly followsBlankLine: boolean;
}

/** A row is compared with at most this many data rows. */
const ROWS_COMPARED = 20;
/** What remains of `://` in a mistyped URL such as `htp:/a` or `https//a`. */
const MISTYPED_URL = /[:/]\//;
/** An entry of a disavow file, such as `domain:a.test`. */
const DISAVOWED_DOMAIN = /^domain:\S+\.\S/;

const isNumber = ({ kind }: Cell): boolean => kind === "number";
const isDateCell = ({ text }: Cell): boolean => isDate(text);
const isWeakLink = ({ kind }: Cell): boolean => WEAK_LINKS.includes(kind);
const hasLetters = ({ text }: Cell): boolean => /\p{L}{2}/u.test(text);

/** A row, and the data rows below it. */
class Comparison {
  readonly cells: Cells;
  readonly below: Rows;

  constructor(rows: Rows, index: number) {
    this.cells = rows[index] ?? [];
    this.below = dataRowsOf(rows.slice(index + 1)).slice(0, ROWS_COMPARED);
  }

  /** Reports whether a cell that passes `test` is above a column that consists mostly of `kinds`. */
  hasAbove(test: (cell: Cell) => boolean, kinds: readonly Kind[]): boolean {
    return this.cells.some(
      (cell, at) => test(cell) && isMostly(filledCells(this.below, at), kinds),
    );
  }

  /** Whether the row names several columns of amounts by dates, as in `Page,2024-01,2024-02`. */
  get hasDatesAsNames(): boolean {
    const isName = (cell: Cell, at: number): boolean =>
      isDateCell(cell) && !filledCells(this.below, at).some(isDateCell);
    return this.cells.filter(isName).length > 1;
  }

  /** Whether the row has a number where the rows below have numbers, or has one and is the last row. */
  get hasNumberLikeData(): boolean {
    if (this.below.length === 0) return this.cells.some(isNumber);
    return !this.hasDatesAsNames && this.hasAbove(isNumber, ["number"]);
  }
}

/**
 * Reports whether cells that look like hosts or paths are column names, as in `request.url,status` and
 * `Page/Screen,Views`. They are names if two of the three tests pass.
 */
function weakLinksAreNames(row: Comparison): boolean {
  if (row.hasNumberLikeData) return false;
  const tests = [
    // A cell is a heading, as `request.url` is.
    row.cells.some(isHeading),
    // A cell differs from its column: `Views` is above numbers, or `user.name` is above words.
    row.hasAbove(hasLetters, ["number"]) || row.hasAbove(isWeakLink, ["word", "prose"]),
    // The column below does not look like the cell: `Page/Screen` is above `/shoes`.
    !row.hasAbove(isWeakLink, WEAK_LINKS),
  ];
  return tests.filter(Boolean).length >= 2;
}

/** Reports whether a row has a host or a loose path that is a value, as in `example.com,85`. */
function hasWeakLinkValue(row: Comparison): boolean {
  const hasLinksBelow = hasKind(row.below[0] ?? [], LINKS);
  if (hasLinksBelow) return row.hasAbove(isWeakLink, LINKS) && !weakLinksAreNames(row);
  // With no links to compare with, only numbers below show that `Clicks/Day` is a name.
  return row.cells.some(isWeakLink) && !row.hasAbove(isWeakLink, ["number"]);
}

function roleOf(row: Comparison, fewestCells: number): Role {
  const { cells } = row;
  if (hasKind(cells, STRONG_LINKS)) return "data";
  if (countFilled(cells) < fewestCells) return "title";
  if (hasWeakLinkValue(row)) return "data";
  // A heading outweighs a number, because columns can be named for years: `Page,2023,2024`.
  if (cells.some(isHeading)) return "names";
  const resemblesLink = cells.some(
    ({ text }) => MISTYPED_URL.test(text) || DISAVOWED_DOMAIN.test(text),
  );
  return row.hasNumberLikeData || resemblesLink ? "bad data" : "names";
}

/** Describes the row at `index`. A row with fewer than `fewestCells` filled cells is a title. */
export function describeRow(rows: Rows, index: number, fewestCells: number): TopRow {
  const row = new Comparison(rows, index);
  return {
    index,
    cells: row.cells,
    filled: countFilled(row.cells),
    role: roleOf(row, fewestCells),
    hasHeading: row.cells.some(isHeading),
    headingMayBeValue: row.hasNumberLikeData || !row.hasAbove(isHeading, LINKS),
    followsBlankLine: countFilled(rows[index - 1]) === 0,
  };
}
