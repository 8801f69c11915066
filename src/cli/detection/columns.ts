/** Chooses the column of a table, or the key of JSON Lines, that contains the URLs. */

import { InputError } from "../session/errors.js";
import { printable } from "../session/printable.js";
import { excerptOf, maskPasswords } from "../session/secrets.js";
import { continuesAsProse, type Kind, LINKS, STRONG_LINKS } from "./kinds.js";
import { columnsNamed, isColumnNumber, isHeading, isLinkName, isMessageName } from "./names.js";
import type { Takes } from "./plan.js";
import { type Cell, type Cells, filledCells, hasKind, isMostly, type Table } from "./sample.js";

/** A message lists at most this many columns or keys. */
export const MOST_LISTED = 60;

interface Candidate {
  readonly index: number;
  readonly hasHeading: boolean;
  /** The filled cells, with their kinds adjusted by `candidateAt`. */
  readonly cells: Cells;
}

export function allColumns({ width }: Table): number[] {
  return Array.from({ length: width }, (_, column) => column);
}

/** Lists columns for a message: `1 "from", 3 "to"`. */
export function describeColumns(columns: readonly number[], { header }: Table): string {
  const name = (column: number): string =>
    header[column]?.text ? ` "${excerptOf(header[column].text)}"` : "";
  return columns
    .slice(0, MOST_LISTED)
    .map((column) => `${column + 1}${name(column)}`)
    .join(", ");
}

/**
 * Describes a column, with two adjustments. `https://a.test/ is down` counts as prose, unless the column
 * has a heading. `#top` counts as a path if there are other links beside it, or if the command resolves.
 */
function candidateAt(index: number, { header, body }: Table, takes: Takes): Candidate {
  const hasHeading = isHeading(header[index]);
  const cells = filledCells(body, index);
  const acceptsFragments = takes === "links" || hasKind(cells, STRONG_LINKS);
  const adjustKind = ({ kind, text }: Cell): Kind => {
    if (kind === "fragment" && acceptsFragments) return "path";
    return STRONG_LINKS.includes(kind) && !hasHeading && continuesAsProse(text) ? "prose" : kind;
  };
  return { index, hasHeading, cells: cells.map((cell) => ({ ...cell, kind: adjustKind(cell) })) };
}

/**
 * Returns the columns of whole URLs, and any column of paths that is as likely to be meant. A column
 * of paths qualifies if it has a name such as `href`. A name such as `Page` is enough only if most
 * rows have no whole URL.
 */
function withRivalPaths(urlColumns: Candidate[], all: Candidate[], table: Table): Candidate[] {
  const areSparse = urlColumns.every(({ cells }) => cells.length < table.body.length / 2);
  const isRival = ({ index, cells }: Candidate): boolean =>
    (areSparse ? isHeading : isLinkName)(table.header[index]) && isMostly(cells, ["path"]);
  return all.filter((column) => urlColumns.includes(column) || isRival(column));
}

/** For a table without a column of whole URLs, returns the columns that pass the earliest test. */
function bestOtherColumns(all: Candidate[], takes: Takes): Candidate[] {
  // `Europe/London` and `report.pdf` only look like paths, so a column named `Domain` wins over them.
  const hasNamedHosts = all.some(
    ({ hasHeading, cells }) => hasHeading && isMostly(cells, ["host"]),
  );
  const neverLinks: Kind[] = takes === "text" ? ["number"] : ["number", "prose", "fragment"];
  const tests: ((column: Candidate) => boolean)[] = [
    // Paths
    ({ cells }) => isMostly(cells, STRONG_LINKS),
    // Paths, including those without a leading slash
    ({ cells, hasHeading }) =>
      isMostly(cells, [...STRONG_LINKS, "loose path"]) && (hasHeading || !hasNamedHosts),
    // Bare domains
    ({ cells }) => isMostly(cells, LINKS),
    // A few URLs among other values
    ({ cells, hasHeading }) =>
      hasKind(cells, ["url"]) && (hasHeading || !isMostly(cells, neverLinks)),
    // Words, in the only column or under a heading such as `slug`
    ({ cells, hasHeading }) => (hasHeading || all.length === 1) && !isMostly(cells, neverLinks),
  ];
  const found = tests.map((test) => all.filter(test)).find(({ length }) => length > 0) ?? [];
  const named = found.filter(({ hasHeading }) => hasHeading);
  return named.length === 1 ? named : found;
}

/**
 * Reports whether a column of values such as `https://a.test/How to apply`, which are classified as
 * prose, is as likely to be meant as the `best` columns are. A column named like `error` never is.
 * Any other competes with bare domains. If it is filled in at least half of the rows, it also
 * competes with paths that have no heading.
 */
function hasRivalURLs(column: number, best: readonly Candidate[], table: Table): boolean {
  const cells = filledCells(table.body, column);
  if (!isMostly(cells, ["url"]) || isMessageName(table.header[column])) return false;
  const isSparse = cells.length < table.body.length / 2;
  return best.some((other) => isMostly(other.cells, ["host"]) || !(isSparse || other.hasHeading));
}

/**
 * Returns the columns that may contain the URLs. It prefers whole URLs to paths, and paths to bare
 * domains. If it returns more than one column, the user has to choose.
 */
export function findURLColumns(table: Table, takes: Takes): number[] {
  const all = allColumns(table).map((index) => candidateAt(index, table, takes));
  const urlColumns = all.filter(({ cells }) => isMostly(cells, ["url"]));
  if (urlColumns.length > 0)
    return withRivalPaths(urlColumns, all, table).map(({ index }) => index);
  const best = bestOtherColumns(all, takes);
  return all
    .filter((column) => best.includes(column) || hasRivalURLs(column.index, best, table))
    .map(({ index }) => index);
}

/** Returns the message for a table in which `findURLColumns` found no column, or several. */
export function describeColumnChoice(
  found: readonly number[],
  table: Table,
  selectable = allColumns(table),
): string {
  const problem =
    found.length === 0 ? "no column seems to contain URLs" : "several columns contain URLs";
  const choices = found.length === 0 ? selectable : found;
  if (choices.length === 0) return problem;
  return `${problem}; choose one with --column: ${describeColumns(choices, table)}`;
}

/** Returns the columns that a value of `--column` selects, by position or by name. */
export function matchColumn(table: Table, wanted: string): number[] {
  if (!isColumnNumber(wanted)) return columnsNamed(table.header, wanted);
  const widest = Math.max(table.width, ...table.body.map(({ length }) => length));
  return Number(wanted) > 0 && Number(wanted) <= widest ? [Number(wanted) - 1] : [];
}

/** Returns the column that a value of `--column` selects. @throws InputError if there is not exactly one. */
export function findColumn(table: Table, wanted: string): number {
  const found = matchColumn(table, wanted);
  if (found.length === 1) return found[0] ?? 0;
  throw new InputError(
    found.length > 1
      ? `several columns have that name; use a number: ${describeColumns(found, table)}`
      : `there is no column "${wanted}"; the columns are ${describeColumns(allColumns(table), table)}`,
  );
}

/**
 * Returns the value of `--column` that selects a column: its name if possible, and otherwise its
 * position. A name is not used if it is empty, repeated or a number, if it contains "@", or if a
 * message would mask or escape part of it.
 */
export function labelOf(column: number, { header }: Table): string {
  const name = header[column]?.text ?? "";
  const isUsable =
    name !== "" &&
    !isColumnNumber(name) &&
    printable(maskPasswords(name)) === name &&
    !name.includes("@");
  return isUsable && columnsNamed(header, name).length === 1 ? name : String(column + 1);
}
