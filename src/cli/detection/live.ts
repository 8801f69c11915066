/**
 * Decides how long to wait for the sample of a live input, such as the output of `tail -f`.
 *
 * A plan is normally made from 500 lines. For a terminal, or a pipe that is still open after a second,
 * it is made as soon as the lines so far are enough. If they are not, detection waits for more, so a
 * pause never causes an error that the complete input would not cause.
 */

import type { Input } from "../text/source.js";
import { describeColumns } from "./columns.js";
import { STRONG_LINKS } from "./kinds.js";
import { isHeading, isLinkName } from "./names.js";
import { filledCells, hasKind, type Table } from "./sample.js";

/** This many rows confirm a column whose values are only weak evidence. `tail` starts with 10 lines. */
const ENOUGH_ROWS = 10;
/** A line that may be a header or a row of a table: it has a delimiter, and does not start as a path. */
export const POSSIBLE_ROW = /^(?![./]).*[,;\t|]/;

/** Returns the sample. For a live input, it returns as soon as `isEnough` accepts the lines so far. */
export function sampleUntil(input: Input, isEnough: (text: string) => boolean): Promise<string> {
  return input.text.sample((soFar) => (input.isSlow || input.isTyped) && isEnough(soFar()));
}

/**
 * Reports whether a table of one column may really be the titles and header of a wider table. After
 * `Report` and `id,to`, only the next row can show that the comma is a delimiter.
 */
export function mayGainColumns({ body, width }: Table): boolean {
  const last = body.at(-1)?.[0];
  if (width > 1 || last === undefined) return false;
  return POSSIBLE_ROW.test(last.text) && !STRONG_LINKS.includes(last.kind);
}

/** Reports whether a column with a name such as `URL` has had no value yet, as in `a.test,` below `Site,URL`. */
export function awaitsLinks({ header, body }: Table): boolean {
  return header.some((name, at) => isLinkName(name) && filledCells(body, at).length === 0);
}

/** Reports whether the first rows of a table leave no doubt that `column` is the column of URLs. */
export function confirmsColumn(table: Table, column: number): boolean {
  const cells = filledCells(table.body, column);
  if (hasKind(cells, ["url"])) return true;
  if (awaitsLinks(table)) return false;
  if (table.body.length >= ENOUGH_ROWS || isHeading(table.header[column])) return true;
  return hasKind(cells, [...STRONG_LINKS, "host"]);
}

/**
 * The same for a key of JSON Lines. Any later object can bring a better key, so a key of host names or
 * file names is never certain: a log has `hostname` on every line, and `url` on only some.
 */
export function confirmsKey(table: Table, column: number): boolean {
  const cells = filledCells(table.body, column);
  if (hasKind(cells, ["url"])) return true;
  return !awaitsLinks(table) && (isLinkName(table.header[column]) || hasKind(cells, ["path"]));
}

/**
 * Returns a function that reports whether a column can be chosen from the rows so far, given the columns
 * that may contain the URLs. If the wait may be long, it prints one notice that explains it.
 */
export function columnWaiter(
  input: Input,
  confirms: (table: Table, column: number) => boolean,
): (table: Table, columns: readonly number[]) => boolean {
  let hasExplained = false;
  return (table, columns) => {
    if (columns.length === 1 && columns.every((column) => confirms(table, column))) return true;
    const isLongWait =
      columns.length > 1 || (columns.length > 0 && table.body.length >= ENOUGH_ROWS);
    if (isLongWait && !hasExplained) {
      hasExplained = true;
      const reason =
        columns.length > 1 ? "several columns contain URLs" : "no column has whole URLs";
      input.notice(
        `waiting for more lines, because ${reason} so far; choose one with --column: ${describeColumns(columns, table)}`,
      );
    }
    return false;
  };
}
