/** Guesses the delimiter of a table. It splits the sample at each candidate, and scores the rows. */

import {
  EXPORT_COMMENT,
  LIST_COMMENT,
  removeTrailingComment,
  startOfTrailingComment,
} from "../text/comments.js";
import { NO_DELIMITER } from "../text/dialect.js";
import type { Alternative } from "./flags.js";
import { kindOf, LINKS, STRONG_LINKS } from "./kinds.js";
import { isHeading } from "./names.js";
import {
  type Cells,
  classify,
  countFilled,
  dataRowsOf,
  hasKind,
  parseSample,
  type Rows,
  type Sample,
  usualWidth,
  valueLines,
} from "./sample.js";

/** In order of preference. A comma comes late because it is often part of a cell, as in `1,5`. */
const DELIMITERS = ["\t", ";", ",", "|"];
/** A header with a heading such as `URL` outweighs any number of rows. */
const HEADING_BONUS = 1e6;
const IMPOSSIBLE = Number.NEGATIVE_INFINITY;
const COMMON_DELIMITER = /[,;\t]/;
/** Excel's way to declare the delimiter on the first line: `sep=;`. */
const DECLARATION = /^"?sep=(.)"?[ ,;\t]*(?=[\r\n]|$)/i;
/** Matches a line, and captures the next line that is not empty. */
const LINE_AND_NEXT = /[^\r\n]+(?=[\r\n]*([^\r\n]*))/g;
/** The text after a delimiter that is inside a link, as in `/a;id=1` and `?ids=1,2&a=b`. */
const PARAMETER = /(?:^|&)[\w-]+=/;
/** A query whose last value ends in a digit, so that `,2` could continue it. */
const QUERY_ENDING_IN_DIGIT = /\?.*=[^&]*\d$/;

/** Reports whether a line that looks like a comment, such as `# id,url`, is the header of the next. */
function isHeaderOf(line: string, next: string): boolean {
  if (EXPORT_COMMENT.test(next)) return false;
  return DELIMITERS.some((delimiter) => {
    const names = line.split(delimiter).map(classify);
    const cells = next.split(delimiter).map(classify);
    const belowHeadings = cells.filter((_, column) => isHeading(names[column]));
    return names.length > 1 && names.length === cells.length && hasKind(belowHeadings, LINKS);
  });
}

/** Replaces comment lines and a `sep=` line with blank lines, so that they do not affect any guess. */
export function blankOutComments(text: string): string {
  let isInQuotes = false;
  return text.replace(DECLARATION, " ").replace(LINE_AND_NEXT, (line, next) => {
    if (!isInQuotes && EXPORT_COMMENT.test(line) && !isHeaderOf(line, next)) return " ";
    const hasOddQuotes = line.split('"').length % 2 === 0;
    if (hasOddQuotes) isInQuotes = !isInQuotes;
    return line;
  });
}

/** Reports whether every row could be one link that happens to contain the delimiter. */
function couldBeWholeLinks(data: Rows): boolean {
  const hasSpace = (row: Cells): boolean => row.some(({ text }) => /\s/.test(text));
  return data.every((row) => hasKind(row.slice(0, 1), STRONG_LINKS) && !hasSpace(row));
}

/** Reports whether the delimiter is part of the links. `rowAbove` is the last row above the data. */
function isInsideLinks(data: Rows, rowAbove: Cells = []): boolean {
  if (!couldBeWholeLinks(data) || rowAbove.length > 1) return false;
  const [name] = rowAbove;
  const hasSingleHeading = name?.kind === "word" && isHeading(name);
  const someRowsLackDelimiter = data.some((row) => row.length === 1);
  const splitsParameters = data.every((row) => PARAMETER.test(row[1]?.text ?? ""));
  return hasSingleHeading || someRowsLackDelimiter || splitsParameters;
}

function isHeaderWithHeading(row: Cells): boolean {
  const hasLink = hasKind(row, STRONG_LINKS) || row.some(({ text }) => text.includes("://"));
  return row.length > 1 && row.some(isHeading) && !hasLink;
}

/** Scores a delimiter by the rows that it produces. Each row of the usual width is worth one point. */
function score({ rows, delimiter, misquoted }: Sample): number {
  const filled = rows.filter(countFilled);
  const data = dataRowsOf(filled);
  const width = usualWidth(filled);
  const aboveData = filled.slice(0, filled.indexOf(data[0] ?? []));
  const regular = filled.filter((row) => row.length === width);
  // This fraction breaks a tie: the wrong delimiter leaves the right one inside the links.
  const withCleanLink = data.filter((row) =>
    row.some(({ kind, text }) => LINKS.includes(kind) && !COMMON_DELIMITER.test(text)),
  );
  const points = regular.length - 2 * misquoted + withCleanLink.length / (data.length + 1);
  const possibleHeaders = [...aboveData, ...filled.slice(0, 1), ...regular.slice(0, 1)];
  if (possibleHeaders.some(isHeaderWithHeading)) return HEADING_BONUS + points;
  // Links often contain `|`, so it is the delimiter only if a header shows that.
  if (width === 1 || delimiter === "|") return IMPOSSIBLE;
  return isInsideLinks(data, aboveData.at(-1)) ? IMPOSSIBLE : points;
}

/** Reports whether the delimiter may be splitting a list of numbers in a query, as in `?ids=1,2`. */
function maySplitQueries({ rows }: Sample): boolean {
  const filled = rows.filter(countFilled);
  const isSplit = ([link, next]: Cells): boolean =>
    QUERY_ENDING_IN_DIGIT.test(link?.text ?? "") && next?.kind === "number";
  return couldBeWholeLinks(filled) && filled.every(isSplit);
}

export interface DelimiterGuess {
  /** The sample, split at the most likely delimiter. */
  readonly sample: Sample;
  /** Present if another delimiter is equally likely. */
  readonly alternative?: Alternative;
}

export function guessDelimiter(start: string): DelimiterGuess {
  const text = blankOutComments(start);
  const declared = DECLARATION.exec(start)?.[1];
  if (declared !== undefined) return { sample: parseSample(text, { delimiter: declared }) };
  const [best, second] = DELIMITERS.filter((delimiter) => text.includes(delimiter))
    .map((delimiter) => parseSample(text, { delimiter }))
    .map((sample) => ({ sample, points: score(sample) }))
    .filter(({ points }) => points !== IMPOSSIBLE)
    .sort((a, b) => b.points - a.points);
  if (best === undefined)
    return { sample: parseSample(text, { delimiter: NO_DELIMITER, comment: LIST_COMMENT }) };

  const { sample, points } = best;
  if (sample.delimiter === "\t") return { sample }; // A tab is never part of a link.
  const orElse = (condition: string, delimiter: string): DelimiterGuess => ({
    sample,
    alternative: { chosen: { delimiter: sample.delimiter }, condition, other: { delimiter } },
  });
  if (maySplitQueries(sample)) return orElse("each line is one URL", NO_DELIMITER);
  return second?.points === points ? orElse("that is wrong", second.sample.delimiter) : { sample };
}

/**
 * Reports whether a sample is a list whose delimiters are only punctuation in its trailing comments:
 *
 *     https://a.test/x # old, do not use
 *
 * The sample is a table instead if it has a header, or if every line has the delimiter with no space
 * after it, as programs write it: `https://a.test/Invoice # 12.pdf,5`.
 */
export function isCommentedList(text: string): boolean {
  const lines = valueLines(text);
  const commentPrecedesDelimiter = (line: string): boolean =>
    startOfTrailingComment(line) < line.search(/[,;]/) && !line.includes("\t");
  if (!lines.some(commentPrecedesDelimiter)) return false;
  if (lines.every((line) => /[,;]\S/.test(line))) return false;
  const values = lines.map(removeTrailingComment);
  const isHeaderOrRow = (value: string): boolean =>
    COMMON_DELIMITER.test(value) && !STRONG_LINKS.includes(kindOf(value));
  if (values.some(isHeaderOrRow)) return false;
  return guessDelimiter(values.join("\n")).sample.delimiter === NO_DELIMITER;
}
