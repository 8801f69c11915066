/** Chooses the column of a table, or the key of JSON Lines, that holds the URLs. */

import { InputError } from "../session/errors.js";
import { printable } from "../session/printable.js";
import { excerptOf, maskPasswords } from "../session/secrets.js";
import { goesOnInWords, type Kind, LINKS, SURE_LINKS } from "./kinds.js";
import { columnsNamed, isHeading, isLinkName, isNumber } from "./names.js";
import type { Takes } from "./plan.js";
import { type Cell, type Cells, filledCells, hasKind, isMostly, type Table } from "./sample.js";

/** How many columns or keys a message lists. */
export const MOST_LISTED = 60;

interface Candidate {
  readonly index: number;
  readonly isNamed: boolean;
  readonly cells: Cells;
}

function allColumns({ width }: Table): number[] {
  return Array.from({ length: width }, (_, column) => column);
}

function listColumns(columns: readonly number[], { header }: Table): string {
  const name = (column: number): string =>
    header[column]?.text ? ` "${excerptOf(header[column].text)}"` : "";
  return columns
    .slice(0, MOST_LISTED)
    .map((column) => `${column + 1}${name(column)}`)
    .join(", ");
}

/** A column with each cell's kind as a whole: words after a link make it prose, unless the name says otherwise. */
function candidateAt(index: number, { header, body }: Table, takes: Takes): Candidate {
  const isNamed = isHeading(header[index]);
  const cells = filledCells(body, index);
  const takesFragments = takes === "links" || hasKind(cells, SURE_LINKS);
  const asWhole = ({ kind, text }: Cell): Kind => {
    if (kind === "fragment" && takesFragments) return "path";
    return SURE_LINKS.includes(kind) && !isNamed && goesOnInWords(text) ? "prose" : kind;
  };
  return { index, isNamed, cells: cells.map((cell) => ({ ...cell, kind: asWhole(cell) })) };
}

/** The columns that could be meant: those that pass the strictest test that any passes. */
function findCandidates(table: Table, takes: Takes): Candidate[] {
  const all = allColumns(table).map((index) => candidateAt(index, table, takes));
  const ofURLs = all.filter(({ cells }) => isMostly(cells, ["url"]));
  if (ofURLs.length > 0) {
    // A column of paths has as good a claim if it is called "href", or if the URLs are only a few.
    const isSparse = ofURLs.every(({ cells }) => cells.length < table.body.length / 2);
    const hasClaim = ({ index, cells }: Candidate): boolean =>
      (isSparse ? isHeading : isLinkName)(table.header[index]) && isMostly(cells, ["path"]);
    return all.filter((column) => ofURLs.includes(column) || hasClaim(column));
  }
  // "Europe/London" and "report.pdf" only look like paths, so a column named for its domains wins.
  const hasNamedHosts = all.some(({ isNamed, cells }) => isNamed && isMostly(cells, ["host"]));
  const unfit: Kind[] = takes === "text" ? ["number"] : ["number", "prose", "fragment"];
  const tests: ((column: Candidate) => boolean)[] = [
    ({ cells }) => isMostly(cells, SURE_LINKS),
    ({ cells, isNamed }) =>
      isMostly(cells, [...SURE_LINKS, "loose path"]) && (isNamed || !hasNamedHosts),
    ({ cells }) => isMostly(cells, LINKS),
    ({ cells, isNamed }) => hasKind(cells, ["url"]) && (isNamed || !isMostly(cells, unfit)),
    ({ cells, isNamed }) => (isNamed || all.length === 1) && !isMostly(cells, unfit),
  ];
  const found = tests.map((test) => all.filter(test)).find(({ length }) => length > 0) ?? [];
  const named = found.filter(({ isNamed }) => isNamed);
  return named.length === 1 ? named : found;
}

/**
 * The column of whole URLs, else that of paths, else that of bare domains.
 *
 * @throws InputError if no column, or more than one, could be meant.
 */
export function chooseColumn(table: Table, takes: Takes, remark?: string): number {
  const found = findCandidates(table, takes).map(({ index }) => index);
  if (found.length === 1) return found[0] ?? 0;
  const problem = found.length === 0 ? "no column seems to hold URLs" : "several columns hold URLs";
  const choices = listColumns(found.length === 0 ? allColumns(table) : found, table);
  throw new InputError(
    `${problem}; choose one with --column: ${choices}${remark ? `; ${remark}` : ""}`,
  );
}

/** The column that a value of `--column` names or counts. @throws InputError if that is not one column. */
export function findColumn(table: Table, wanted: string): number {
  const widest = Math.max(table.width, ...table.body.map(({ length }) => length));
  if (isNumber(wanted) && Number(wanted) > 0 && Number(wanted) <= widest) return Number(wanted) - 1;
  const found = isNumber(wanted) ? [] : columnsNamed(table.header, wanted);
  if (found.length === 1) return found[0] ?? 0;
  throw new InputError(
    found.length > 1
      ? `several columns have that name; give a number: ${listColumns(found, table)}`
      : `there is no column "${wanted}"; the columns are ${listColumns(allColumns(table), table)}`,
  );
}

/** The value of `--column` for a column: its name, if that is its own and a message can hold it. */
export function labelOf(column: number, { header }: Table): string {
  const name = header[column]?.text ?? "";
  const isUsable =
    name !== "" &&
    !isNumber(name) &&
    printable(maskPasswords(name)) === name &&
    !name.includes("@");
  return isUsable && columnsNamed(header, name).length === 1 ? name : String(column + 1);
}
