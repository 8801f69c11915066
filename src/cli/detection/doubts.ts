/** The notices for a sample that supports another plan than the one that was taken. */

import { type Dialect, NO_DELIMITER } from "../text/rows.js";
import { goesOnInWords, kindOf, LINKS, SURE_LINKS, startsWithHost } from "./kinds.js";
import { columnsNamed, isHeading } from "./names.js";
import { doubtBetween, type Request } from "./plan.js";
import { countFilled, hasColumnOf, hasKind, type Rows, type Table } from "./sample.js";

const SEVERAL_VALUES =
  "it looks like an access log, Markdown, a table with no header or other text with URLs in it; use urikit extract, or --delimiter space";
export const SEVERAL_VALUES_NOTICE = `read as --from list, but ${SEVERAL_VALUES}`;
const TABLE_NOTICE = "read as --from list; if it is a table, give --from table or --column";

/** A URL or path that starts after a blank, a comment after a value, or a link of Markdown. */
const LATER_LINK =
  /[ \t][^\s/]*(?:[a-z]:\/\/|\/\/\w)|[ \t]["'(<]?\/[^\s/]|\S[ \t]+#[ \t]|\]\([^\s)]+\)/i;
const BLANKS = /[ \t]+/;
const TELLING_LENGTH = 2048;

/** Whether a line has a link that is not its first word, unlike a link that has a space. */
export function holdsSeveralValues(line: string): boolean {
  const start = line.slice(0, TELLING_LENGTH);
  if (LATER_LINK.test(start)) return true;
  // After a slash, a word such as "notes.docx" is more likely the end of a path than a host.
  const words = /^[^\s/]*\//.test(start) ? [] : start.split(BLANKS);
  return words.slice(1).some((word) => kindOf(word) === "host");
}

/** Whether a line is a link and something about it. One such line could also be a link with spaces. */
function isAnnotatedLink(line: string): boolean {
  const [first, second] = line.split(BLANKS, 2).map(kindOf);
  if (first === undefined || second === undefined) return false;
  const isLink = SURE_LINKS.includes(first) || startsWithHost(line);
  return first === "host" || (isLink && (second === "number" || goesOnInWords(line)));
}

/** For a list, given its rows as the likeliest delimiter cuts them, and those below a header. */
export function doubtOfList(
  lines: readonly string[],
  rows: Rows,
  headed: Rows,
): string | undefined {
  if (hasColumnOf(headed, LINKS)) return TABLE_NOTICE;
  if (lines.some(holdsSeveralValues)) return SEVERAL_VALUES_NOTICE;
  const isMost = ({ length }: readonly unknown[]): boolean => length > lines.length / 2;
  const cut = rows.filter((row) => countFilled(row) > 1);
  const areLinks = lines.every((line) => SURE_LINKS.includes(kindOf(line)) && !BLANKS.test(line));
  if (!areLinks && isMost(cut) && hasColumnOf(cut, LINKS)) return TABLE_NOTICE;
  return isMost(lines.filter(isAnnotatedLink)) ? SEVERAL_VALUES_NOTICE : undefined;
}

/** For a table that was guessed to have one column. */
export function doubtOfColumn(
  { body }: Table,
  { delimiter }: Dialect,
  request: Request,
): string | undefined {
  if (delimiter !== NO_DELIMITER || request.delimiter || request.takes === "text") return undefined;
  const isWordy = body.some(([cell]) => holdsSeveralValues(cell?.text ?? ""));
  return isWordy ? `read as one column, but ${SEVERAL_VALUES}` : undefined;
}

/** For the titles and the header of a table. */
export function doubtOfTop(
  titles: Rows,
  { header, body }: Table,
  skip: number,
  request: Request,
): string | undefined {
  if (titles.filter((row) => hasKind(row, ["url"])).length > 1)
    return doubtBetween({ skip }, "the URLs above are rows too", { skip: 0 });
  const isNamed =
    header.some(isHeading) || request.columns.some((name) => columnsNamed(header, name).length);
  const isUnlikeRows = body.some((row) => hasKind(row, [...LINKS, "fragment", "number"]));
  if (header.length === 0 || request.header || isNamed || isUnlikeRows) return undefined;
  return doubtBetween({ header: true }, "the first row is data", { header: false });
}
