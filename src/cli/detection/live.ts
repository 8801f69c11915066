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

/** Reports whether the first rows leave no doubt that `column` is the column of URLs. */
function isConfirmed({ header, body }: Table, column: number): boolean {
  if (body.length >= ENOUGH_ROWS) return true;
  const cells = filledCells(body, column);
  if (hasKind(cells, ["url"])) return true;
  // In `Site,URL` followed by `example.com,`, the better column has had no value yet.
  const awaitsLinks = header.some((name, at) => isLinkName(name) && !filledCells(body, at).length);
  if (awaitsLinks) return false;
  return isHeading(header[column]) || hasKind(cells, [...STRONG_LINKS, "host"]);
}

/**
 * Returns a function that reports whether a column can be chosen from the rows so far, given the columns
 * that may contain the URLs. If there are several, it prints one notice, so that the wait is explained.
 */
export function columnWaiter(input: Input): (table: Table, columns: readonly number[]) => boolean {
  let hasExplained = false;
  return (table, columns) => {
    if (columns.length > 1 && !hasExplained) {
      hasExplained = true;
      input.notice(
        `waiting for more lines, because several columns contain URLs so far; choose one with --column: ${describeColumns(columns, table)}`,
      );
    }
    return columns.length === 1 && columns.every((column) => isConfirmed(table, column));
  };
}
