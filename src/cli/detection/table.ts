/** Makes the plan for a table. */

import { InputError } from "../session/errors.js";
import { excerptOf } from "../session/secrets.js";
import { BLANKS_COMMENT, LIST_COMMENT } from "../text/comments.js";
import { BLANKS, type Dialect, NO_DELIMITER } from "../text/rows.js";
import type { Input } from "../text/source.js";
import { chooseColumn, findColumn, labelOf } from "./columns.js";
import { type Cut, guessDelimiter, withoutComments } from "./delimiter.js";
import { doubtOfColumn, doubtOfTop } from "./doubts.js";
import { findTop, startsWithHeader } from "./header.js";
import { isNumber } from "./names.js";
import type { Plan, Request } from "./plan.js";
import { countFilled, cutSample, type Sample, type Table } from "./sample.js";
import { shapeOf, tableOf } from "./shape.js";

/** Above a table of blanks, a directive such as `#Fields:` is no header, since it has a word too many. */
const DIRECTIVE = /^\s*#/;

function cutTop(text: string, { delimiter, takes }: Request): Cut {
  if (delimiter === undefined) return guessDelimiter(text);
  if (delimiter !== BLANKS) return { sample: cutSample(withoutComments(text), { delimiter }) };
  const comment = takes === "text" ? undefined : DIRECTIVE;
  return { sample: cutSample(text, { delimiter, comment }) };
}

function topOf({ rows }: Sample, request: Request): { index: number; isHeader: boolean } {
  const name = request.columns.find((wanted) => !isNumber(wanted));
  if (request.skip === undefined) return findTop(rows, name);
  return { index: 0, isHeader: name !== undefined || startsWithHeader(rows) };
}

function dialectFor(delimiter: string, { takes }: Request): Dialect {
  if (takes === "text") return { delimiter };
  if (delimiter === BLANKS) return { delimiter, comment: BLANKS_COMMENT };
  return { delimiter, comment: delimiter === NO_DELIMITER ? LIST_COMMENT : undefined };
}

function cutTable(text: string, dialect: Dialect, hasHeader: boolean): Table {
  const { delimiter } = dialect;
  const table = tableOf(cutSample(text, dialect).rows, hasHeader, delimiter);
  // Under a header, a column of nothing but comments is one of headings, such as "## Intro".
  const hasOnlyComments = delimiter === NO_DELIMITER && hasHeader && table.body.length === 0;
  return hasOnlyComments
    ? tableOf(cutSample(text, { delimiter }).rows, hasHeader, delimiter)
    : table;
}

function refuseClash({ header }: Table, { into }: Request): void {
  if (into === undefined || !header.some(({ text }) => text === into.trim())) return;
  throw new InputError(
    `the table has a column "${excerptOf(into)}" already; give --into another name`,
  );
}

/** @throws InputError if no column, or more than one, could be meant. */
export async function planTable(input: Input, request: Request): Promise<Plan> {
  const { sample, doubt } = cutTop(await input.text.sample(), request);
  const top = topOf(sample, request);
  await input.text.skip(sample.linesAbove[top.index] ?? 0);
  const dialect = dialectFor(sample.delimiter, request);
  const header = request.header ?? top.isHeader;
  // The rest is worked out from a new sample, so that it is the same whoever has chosen the above.
  const table = cutTable(await input.text.sample(), dialect, header);
  refuseClash(table, request);

  const ofColumn = doubtOfColumn(table, dialect, request);
  const isBlank = !countFilled(table.header) && table.body.length === 0 && input.text.isAllSampled;
  const indexes = isBlank ? [] : request.columns.map((wanted) => findColumn(table, wanted));
  if (!isBlank && indexes.length === 0) indexes.push(chooseColumn(table, request.takes, ofColumn));
  const skip = input.text.skippedLines;
  const notice =
    ofColumn ?? doubt ?? doubtOfTop(sample.rows.slice(0, top.index), table, skip, request);
  if (notice !== undefined) input.notice(notice);

  const columns =
    request.columns.length > 0 ? request.columns : indexes.map((at) => labelOf(at, table));
  const shape = shapeOf(table, dialect, indexes);
  const refusesNumbers = request.takes === "urls";
  return {
    from: "table",
    delimiter: dialect.delimiter,
    header,
    skip,
    columns,
    reader: "table",
    shape,
    refusesNumbers,
  };
}
