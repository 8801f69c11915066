/** Works out what stands between the cells of a table. */

import { EXPORT_COMMENT, LIST_COMMENT } from "../text/comments.js";
import { NO_DELIMITER } from "../text/rows.js";
import { LINKS, SURE_LINKS } from "./kinds.js";
import { isHeading } from "./names.js";
import { doubtBetween } from "./plan.js";
import {
  type Cells,
  classify,
  countFilled,
  cutSample,
  dataRowsOf,
  hasKind,
  type Rows,
  type Sample,
  usualWidth,
} from "./sample.js";

/** In order of preference: a comma is the likeliest to be part of a cell, as in `1,5`. */
const DELIMITERS = ["\t", ";", ",", "|"];
/** A header that names links outweighs any count of rows. */
const NAMED = 1e6;
const UNFIT = Number.NEGATIVE_INFINITY;
const OTHER_DELIMITER = /[,;\t]/;
/** Excel's way to name the delimiter, on the first line. */
const DECLARATION = /^"?sep=(.)"?[ ,;\t]*(?=[\r\n]|$)/i;
const LINE_AND_NEXT = /[^\r\n]+(?=[\r\n]*([^\r\n]*))/g;
/** What follows a delimiter that is inside a link, as in `;id=1` and `?ids=1,2&a=b`. */
const PARAMETER = /(?:^|&)[\w-]+=/;
const OPEN_QUERY = /\?.*=[^&]*\d$/;

/** Whether a line that looks like a comment, as `# id,url` does, is the header of the next. */
function isHeaderOf(line: string, next: string): boolean {
  return DELIMITERS.some((delimiter) => {
    const [names = [], cells = []] = [line, next].map((each) =>
      each.split(delimiter).map(classify),
    );
    const named = cells.filter((_, column) => isHeading(names[column]));
    return names.length > 1 && names.length === cells.length && hasKind(named, LINKS);
  });
}

/** The text with blank lines for its comments and for a declaration, which tell nothing of its rows. */
export function withoutComments(text: string): string {
  let isInQuotes = false;
  return text.replace(DECLARATION, " ").replace(LINE_AND_NEXT, (line, next) => {
    const mayBeHeader = (): boolean => !EXPORT_COMMENT.test(next) && isHeaderOf(line, next);
    if (!isInQuotes && EXPORT_COMMENT.test(line) && !mayBeHeader()) return " ";
    if (line.split('"').length % 2 === 0) isInQuotes = !isInQuotes;
    return line;
  });
}

/** Whether each row could be one link that happens to hold the delimiter. */
function couldBeWholeLinks(data: Rows): boolean {
  const isUnbroken = (row: Cells): boolean => !row.some(({ text }) => /\s/.test(text));
  return data.every((row) => hasKind(row.slice(0, 1), SURE_LINKS) && isUnbroken(row));
}

/** They are if a lone name stands above them, if some have no delimiter, or if a parameter follows it. */
function isOneColumn(data: Rows, above: Cells = []): boolean {
  if (!couldBeWholeLinks(data) || above.length > 1) return false;
  return (
    (above[0]?.kind === "word" && isHeading(above[0])) ||
    data.some((row) => row.length === 1) ||
    data.every((row) => PARAMETER.test(row[1]?.text ?? ""))
  );
}

function namesLinks(row: Cells): boolean {
  const hasLink = row.some(({ kind, text }) => kind === "path" || text.includes("://"));
  return row.length > 1 && row.some(isHeading) && !hasLink;
}

/** How well a delimiter explains the rows that it made. */
function score({ rows, delimiter, misquoted }: Sample): number {
  const filled = rows.filter(countFilled);
  const data = dataRowsOf(filled);
  const width = usualWidth(filled);
  const above = filled.slice(0, filled.indexOf(data[0] ?? []));
  const even = filled.filter((row) => row.length === width);
  // Of two delimiters that both make even rows, the wrong one leaves the right one in the links.
  const clean = data.filter((row) =>
    row.some(({ kind, text }) => LINKS.includes(kind) && !OTHER_DELIMITER.test(text)),
  );
  const points = even.length - 2 * misquoted + clean.length / (data.length + 1);
  const tops = [...above, ...filled.slice(0, 1), ...even.slice(0, 1)];
  if (tops.some(namesLinks)) return NAMED + points;
  // A bar is as likely to be part of a link, so only a header makes it the delimiter.
  return width === 1 || delimiter === "|" || isOneColumn(data, above.at(-1)) ? UNFIT : points;
}

/** Whether the delimiter may stand inside a list of numbers, as in `?ids=1,2`. */
function cutsQueries({ rows }: Sample): boolean {
  const filled = rows.filter(countFilled);
  const isOpen = ([link, next]: Cells): boolean =>
    OPEN_QUERY.test(link?.text ?? "") && next?.kind === "number";
  return couldBeWholeLinks(filled) && filled.every(isOpen);
}

/** A sample as the likeliest delimiter cuts it, and a notice if another is as likely. */
export interface Cut {
  readonly sample: Sample;
  readonly doubt?: string;
}

export function guessDelimiter(start: string): Cut {
  const text = withoutComments(start);
  const declared = DECLARATION.exec(start)?.[1];
  if (declared !== undefined) return { sample: cutSample(text, { delimiter: declared }) };
  const [best, second] = DELIMITERS.filter((delimiter) => text.includes(delimiter))
    .map((delimiter) => cutSample(text, { delimiter }))
    .map((sample) => ({ sample, points: score(sample) }))
    .filter(({ points }) => points !== UNFIT)
    .sort((a, b) => b.points - a.points);
  if (!best) return { sample: cutSample(text, { delimiter: NO_DELIMITER, comment: LIST_COMMENT }) };
  const { sample, points } = best;
  if (sample.delimiter === "\t") return { sample }; // It is never part of a link.
  const doubtFor = (condition: string, delimiter: string): string =>
    doubtBetween({ delimiter: sample.delimiter }, condition, { delimiter });
  if (cutsQueries(sample)) return { sample, doubt: doubtFor("each line is one URL", NO_DELIMITER) };
  if (second?.points !== points) return { sample };
  return { sample, doubt: doubtFor("that is wrong", second.sample.delimiter) };
}
