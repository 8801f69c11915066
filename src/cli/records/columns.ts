/** Chooses the column of a table, or the key of JSON Lines, that holds the URLs. */

import { maskPasswords } from "../printing.js";
import { countFilled, type Kind, type Sampled, type SampledRow } from "./kinds.js";
import { InputError } from "./record.js";

const LINK_NAME = /(?:^|[\W_])(?:ur[il]|iri|link|href|address|website)s?(?: \(.*\))?$/i;
const PLACE_NAME = /(?:^|[\W_])(?:page|path|slug|domain|host|hostname|site)s?(?: \(.*\))?$/i;

/** Whether a cell is a name that only a column of links would have. */
function isLinkName(cell: Sampled | undefined): boolean {
  return cell !== undefined && LINK_NAME.test(cell.text.replace(/(?<=[a-z])(?=[A-Z])/g, " "));
}

/** Whether a cell's words are those of a name for URLs, paths or domains, whatever its kind. */
export function endsLikeHeading(cell: Sampled): boolean {
  return isLinkName(cell) || PLACE_NAME.test(cell.text);
}

/** Whether a cell is a name that a column of URLs, paths or domains might have. */
export function isHeading(cell: Sampled | undefined): boolean {
  if (cell === undefined || cell.text.length > 60 || cell.text.split(" ").length > 4) return false;
  const isName =
    cell.kind === "text" || /^(?:[\w ]+\.|(?:ur[il]|link|page)s?\/)[a-z]+$/i.test(cell.text);
  return isName && cell.kind !== "host" && !cell.text.includes(":/") && endsLikeHeading(cell);
}

/** The share of a column's filled cells that have one of these kinds. */
export function shareOf(rows: readonly SampledRow[], column: number, ...kinds: Kind[]): number {
  const filled = rows.flatMap((row) => row[column] ?? []).filter(({ kind }) => kind !== "empty");
  return filled.filter(({ kind }) => kinds.includes(kind)).length / Math.max(filled.length, 1);
}

export function listColumns(columns: readonly number[], header: SampledRow | undefined): string {
  const name = (column: number): string =>
    header?.[column]?.text ? ` "${maskPasswords(header[column].text).slice(0, 40)}"` : "";
  return columns
    .slice(0, 60)
    .map((column) => `${column + 1}${name(column)}`)
    .join(", ");
}

/** The columns that could be meant: those that pass the strictest test that any passes. */
function candidatesOf(
  rows: readonly SampledRow[],
  header: SampledRow | undefined,
  all: number[],
): number[] {
  const isMostly = (column: number, ...kinds: Kind[]): boolean =>
    shareOf(rows, column, ...kinds) >= 0.5;
  const isNamed = (column: number): boolean => isHeading(header?.[column]);
  const ofURLs = all.filter((column) => isMostly(column, "url"));
  if (ofURLs.length > 0) {
    const isSparse = (column: number): boolean =>
      rows.filter((row) => row[column]?.text).length < rows.filter(countFilled).length / 2;
    // A column of paths has as good a claim if it is called "href", or if the URLs are only a few.
    const hasClaim = ofURLs.every(isSparse) ? isHeading : isLinkName;
    return all.filter(
      (column) =>
        ofURLs.includes(column) || (hasClaim(header?.[column]) && isMostly(column, "path")),
    );
  }
  // "Europe/London" and "report.pdf" only look like paths, so a column named for its domains wins.
  const hasNamedHosts = all.some((column) => isNamed(column) && isMostly(column, "host"));
  const tests: ((column: number) => boolean)[] = [
    (column) => isMostly(column, "url", "path"),
    (column) =>
      isMostly(column, "url", "path", "loose path") && (isNamed(column) || !hasNamedHosts),
    (column) => isMostly(column, "url", "loose path", "host"),
    (column) => shareOf(rows, column, "url") > 0,
    (column) => isNamed(column) && !isMostly(column, "number", "date"),
    (column) => all.length === 1 && !isMostly(column, "number", "date"),
  ];
  const found = tests.map((test) => all.filter(test)).find((columns) => columns.length > 0) ?? [];
  return found.filter(isNamed).length === 1 ? found.filter(isNamed) : found;
}

/**
 * The column of whole URLs, else that of paths, else that of bare domains. It is never one of numbers.
 *
 * @throws InputError if no column, or more than one, could be meant.
 */
export function chooseColumn(
  rows: readonly SampledRow[],
  header: SampledRow | undefined,
  width: number,
): number {
  const all = Array.from({ length: width }, (_, column) => column);
  const [column, ...others] = candidatesOf(rows, header, all);
  if (column !== undefined && others.length === 0) return column;
  const problem =
    column === undefined ? "no column seems to hold URLs" : "several columns hold URLs";
  const choices = listColumns(column === undefined ? all : [column, ...others], header);
  throw new InputError(`${problem}; choose one with --column: ${choices}`);
}

/** The columns of a header that have a name: in exactly its case, or else in any. */
export function columnsNamed(header: SampledRow, name: string): number[] {
  const find = (fold: (text: string) => string): number[] =>
    [...header.keys()].filter((column) => fold(header[column]?.text ?? "") === fold(name.trim()));
  const exact = find((text) => text);
  return exact.length > 0 ? exact : find((text) => text.normalize().toLowerCase());
}
