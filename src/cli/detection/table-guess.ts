/**
 * The guesses about a table, as functions of a sample. They have no side effects, so they can also try
 * a plan out: on the first lines of a live pipe, or before a notice recommends the plan.
 */

import { DIRECTIVE, LIST_COMMENT, SPACED_TABLE_COMMENT } from "../text/comments.js";
import { BLANKS, type Dialect, NO_DELIMITER } from "../text/dialect.js";
import { measureLines } from "../text/lines.js";
import { findURLColumns, matchColumn } from "./columns.js";
import {
  blankOutComments,
  type DelimiterGuess,
  guessDelimiter,
  isCommentedList,
} from "./delimiter.js";
import type { Alternative } from "./flags.js";
import {
  findHeaderWithOneName,
  findTableStart,
  startsWithHeader,
  type TableStart,
} from "./header.js";
import { STRONG_LINKS } from "./kinds.js";
import { isColumnNumber } from "./names.js";
import type { Request } from "./plan.js";
import { hasKind, parseSample, type Rows, type Table } from "./sample.js";
import { tableOf } from "./shape.js";

export interface Structure {
  readonly dialect: Dialect;
  readonly hasHeader: boolean;
  /** The rows above the table, and the number of lines that they span. */
  readonly preamble: Rows;
  readonly preambleLines: number;
  /** Present if another delimiter is equally likely. */
  readonly alternative: Alternative | undefined;
}

/** Splits a sample at the delimiter that the user gave, or else at the most likely one. */
function splitSample(text: string, request: Request): DelimiterGuess {
  const { delimiter, takes, trailingComments } = request;
  if (delimiter === BLANKS) {
    // `#Fields: date uri` has one word more than the rows have, so it cannot be their header.
    const comment = takes === "text" ? undefined : DIRECTIVE;
    return { sample: parseSample(text, { delimiter, comment }) };
  }
  if (delimiter !== undefined)
    return { sample: parseSample(blankOutComments(text), { delimiter, trailingComments }) };
  const guess = guessDelimiter(text);
  if (!trailingComments) return guess;
  if (guess.sample.delimiter !== NO_DELIMITER && !isCommentedList(text)) return guess;
  const list = { delimiter: NO_DELIMITER, comment: LIST_COMMENT, trailingComments };
  return { sample: parseSample(blankOutComments(text), list) };
}

function findStart(rows: Rows, request: Request): TableStart {
  const name = request.columns.find((wanted) => !isColumnNumber(wanted));
  if (request.skip !== undefined)
    return { index: 0, isHeader: name !== undefined || startsWithHeader(rows) };
  const start = findTableStart(rows, name);
  const expectsHeader = request.header ?? name !== undefined;
  if (start.isHeader || !expectsHeader || !hasKind(rows[start.index] ?? [], STRONG_LINKS))
    return start;
  const index = findHeaderWithOneName(rows, start.index);
  return index < 0 ? start : { index, isHeader: true };
}

function dialectFor(delimiter: string, { takes, trailingComments }: Request): Dialect {
  if (takes === "text") return { delimiter };
  if (delimiter === BLANKS) return { delimiter, comment: SPACED_TABLE_COMMENT };
  if (delimiter === NO_DELIMITER) return { delimiter, comment: LIST_COMMENT, trailingComments };
  return { delimiter };
}

/** Guesses the delimiter, the preamble and the header, unless the request sets them. */
export function guessStructure(text: string, request: Request): Structure {
  const { sample, alternative } = splitSample(text, request);
  const start = findStart(sample.rows, request);
  return {
    dialect: dialectFor(sample.delimiter, request),
    hasHeader: request.header ?? start.isHeader,
    preamble: sample.rows.slice(0, start.index),
    preambleLines: sample.linesAbove[start.index] ?? 0,
    alternative,
  };
}

/** Parses a sample that starts below the preamble. */
export function parseTable(text: string, { dialect, hasHeader }: Structure): Table {
  const { delimiter } = dialect;
  const table = tableOf(parseSample(text, dialect).rows, hasHeader, delimiter);
  // If a header has only comments below it, they are values, such as the Markdown heading `## Intro`.
  const hasOnlyComments = delimiter === NO_DELIMITER && hasHeader && table.body.length === 0;
  if (!hasOnlyComments) return table;
  return tableOf(parseSample(text, { delimiter }).rows, hasHeader, delimiter);
}

export interface Preview {
  readonly table: Table;
  /** The columns that `--column` selects, or else the columns that may contain the URLs. */
  readonly columns: readonly number[];
  /** Whether the columns are clear, so that `planTable` would not throw. */
  readonly succeeds: boolean;
}

/** Guesses the table and its columns of URLs, treating `text` as the whole input. */
export function previewTable(text: string, request: Request): Preview {
  const structure = guessStructure(text, request);
  const table = parseTable(text.slice(measureLines(text, structure.preambleLines).end), structure);
  const matches =
    request.columns.length > 0
      ? request.columns.map((wanted) => matchColumn(table, wanted))
      : [findURLColumns(table, request.takes)];
  return { table, columns: matches.flat(), succeeds: matches.every(({ length }) => length === 1) };
}
