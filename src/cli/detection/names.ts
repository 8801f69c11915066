/** What the names of columns say. */

import { SURE_LINKS } from "./kinds.js";
import type { Cell, Cells } from "./sample.js";

const LINK_NAME = /(?:^|[\W_])(?:ur[il]|iri|link|href|address|website)s?(?: \(.*\))?$/i;
const PLACE_NAME = /(?:^|[\W_])(?:page|path|slug|domain|host|hostname|site)s?(?: \(.*\))?$/i;
const CAMEL_HUMP = /(?<=[a-z])(?=[A-Z])/g;
const LONGEST_NAME = 60;
const MOST_WORDS = 4;

export function countWords(cell: Cell | undefined): number {
  return cell?.text.split(" ").length ?? 0;
}

function mayBeName(cell: Cell | undefined): cell is Cell {
  if (cell === undefined || SURE_LINKS.includes(cell.kind) || cell.text.includes(":/"))
    return false;
  return cell.text.length <= LONGEST_NAME && countWords(cell) <= MOST_WORDS;
}

/** Whether a cell is a name that only a column of links would have. */
export function isLinkName(cell: Cell | undefined): boolean {
  return mayBeName(cell) && LINK_NAME.test(cell.text.replace(CAMEL_HUMP, " "));
}

/** Whether a cell is a name that a column of URLs, paths or domains might have. */
export function isHeading(cell: Cell | undefined): boolean {
  return isLinkName(cell) || (mayBeName(cell) && PLACE_NAME.test(cell.text));
}

/** The columns of a header that have a name: in exactly its case, or else in any. */
export function columnsNamed(header: Cells, name: string): number[] {
  const find = (fold: (text: string) => string): number[] =>
    [...header.keys()].filter((column) => fold(header[column]?.text ?? "") === fold(name.trim()));
  const exact = find((text) => text);
  return exact.length > 0 ? exact : find((text) => text.normalize().toLowerCase());
}

/** Whether a value of `--column` counts the columns, rather than names one. */
export function isNumber(wanted: string): boolean {
  return /^\d+$/.test(wanted);
}
