/** Interprets the names of columns. */

import { STRONG_LINKS } from "./kinds.js";
import type { Cell, Cells } from "./sample.js";

/** The last word of a name decides, apart from a remark in parentheses: `Final URL (mobile)`. */
const LINK_NAME = /(?:^|[\W_])(?:ur[il]|iri|link|href|address|website)s?(?: \(.*\))?$/i;
const PLACE_NAME = /(?:^|[\W_])(?:page|path|slug|domain|host|hostname|site)s?(?: \(.*\))?$/i;
const MESSAGE_NAME = /(?:error|message|note|comment|remark|reason|detail|description|status)s?$/i;
/** The boundary between two words of a name such as `imageUrl`. */
const CAMEL_CASE_BOUNDARY = /(?<=[a-z])(?=[A-Z])/g;
const LONGEST_NAME = 60;
const MOST_WORDS = 4;

export function countWords(cell: Cell | undefined): number {
  return cell?.text.split(" ").length ?? 0;
}

/** Reports whether a cell can be a column name: it is short, and is not a link such as `/about/links`. */
function mayBeName(cell: Cell | undefined): cell is Cell {
  if (cell === undefined || STRONG_LINKS.includes(cell.kind) || cell.text.includes(":/"))
    return false;
  return cell.text.length <= LONGEST_NAME && countWords(cell) <= MOST_WORDS;
}

/** Reports whether a cell is a name that only a column of links would have, such as `URL` or `href`. */
export function isLinkName(cell: Cell | undefined): boolean {
  return mayBeName(cell) && LINK_NAME.test(cell.text.replace(CAMEL_CASE_BOUNDARY, " "));
}

/**
 * Reports whether a cell is a _heading_: a name that a column of URLs, paths or domains could have.
 * Headings are the names that {@link isLinkName} accepts, and less certain ones such as `Page` and
 * `Site`.
 */
export function isHeading(cell: Cell | undefined): boolean {
  return isLinkName(cell) || (mayBeName(cell) && PLACE_NAME.test(cell.text));
}

/** Reports whether a cell names a column of remarks, such as `error` or `Notes`. */
export function isMessageName(cell: Cell | undefined): boolean {
  return mayBeName(cell) && MESSAGE_NAME.test(cell.text);
}

/** Returns the indexes of the names that equal `wanted`. If none does, it compares them ignoring case. */
export function findName(names: readonly string[], wanted: string): number[] {
  const find = (fold: (text: string) => string): number[] =>
    [...names.keys()].filter((index) => fold(names[index] ?? "") === fold(wanted.trim()));
  const exact = find((text) => text);
  return exact.length > 0 ? exact : find((text) => text.normalize().toLowerCase());
}

/** Returns the columns of a header that have a name. */
export function columnsNamed(header: Cells, name: string): number[] {
  const names = header.map(({ text }) => text);
  return findName(names, name);
}

/** Reports whether a value of `--column` is a position rather than a name. */
export function isColumnNumber(wanted: string): boolean {
  return /^\d+$/.test(wanted);
}

/** Reports whether a value of `--column` selects the first column, which every input has. */
export function isFirstColumn(wanted: string): boolean {
  return isColumnNumber(wanted) && Number(wanted) === 1;
}
