/** Guesses about one row of a table, which the reader makes for rows inside and beyond the sample. */

import { rawCell, unquote } from "../text/cells.js";
import { EXPORT_COMMENT } from "../text/comments.js";
import type { Row } from "../text/rows.js";
import { kindOf, startsWithScheme } from "./kinds.js";
import type { Column, TableLayout, TableShape } from "./plan.js";
import { isPlaceholder } from "./values.js";

/** A row of totals, or the end of the Markdown code block that the table was copied from. */
const FOOTER = /^(?:(?:grand )?totals?(?::|: .*)?|```)$/i;
/** A value that starts like this is not a number. Testing this first saves classifying most cells. */
const START_OF_LINK = /^[a-z/]/i;
const STARTS_WITH_LETTER = /^\p{L}/u;

function hasLinks({ kinds }: Column): boolean {
  return kinds.length > 0;
}

/**
 * Reports whether a row below the header is a comment between two sections of an export. It must have
 * too few cells, because `# Intro,https://a.test/` is a data row.
 */
export function isSectionComment({ text, ends }: Row, { columns, width }: TableShape): boolean {
  return ends.length < width && EXPORT_COMMENT.test(text) && columns.every(hasLinks);
}

/** Reports whether a value in a column of links is a footer such as `Total`, which is skipped. */
export function isFooter(text: string, { columns }: TableShape): boolean {
  return FOOTER.test(text) && columns.every(hasLinks);
}

/** Reports whether a value in a column of links is a number or a date, as when a row has shifted. */
export function isMisplacedNumber(text: string, column: Column, layout: TableLayout): boolean {
  if (!layout.rejectsNumbers || !hasLinks(column)) return false;
  return !START_OF_LINK.test(text) && kindOf(text) === "number";
}

/** Reports whether a value is like those that the sample has in its column, or has a scheme. */
export function fitsColumn(text: string, column: Column): boolean {
  return !hasLinks(column) || startsWithScheme(text) || column.kinds.includes(kindOf(text));
}

/** Reports whether a row has a name where the table has numbers, as `Country,Users` has below `/a,85`. */
function hasNameAmongNumbers(row: Row, { numberColumns }: TableShape): boolean {
  const texts = numberColumns.map((column) => unquote(rawCell(row, column)).trim());
  return texts.some((text) => STARTS_WITH_LETTER.test(text) && !isPlaceholder(text));
}

/**
 * Reports whether the first value after a blank line belongs to the same table, rather than to the
 * title or header of another. No header contains a path, so `/d` continues even a column of whole URLs.
 */
export function continuesTable(
  text: string,
  column: Column,
  row: Row,
  layout: TableLayout,
): boolean {
  if (kindOf(text) === "path" || fitsColumn(text, column)) return true;
  return layout.continuesAtWord && !/\s/.test(text) && !hasNameAmongNumbers(row, layout.shape);
}
