/** Makes the plan for a table. */

import { InputError } from "../session/errors.js";
import { excerptOf } from "../session/secrets.js";
import type { Input } from "../text/source.js";
import { describeColumnChoice, findColumn, findURLColumns, labelOf } from "./columns.js";
import { LINKS } from "./kinds.js";
import { columnWaiter, confirmsColumn, mayGainColumns, sampleUntil } from "./live.js";
import { noticeForAlternative, noticeForOneColumn } from "./notices.js";
import type { Plan, Request } from "./plan.js";
import { countFilled, hasKind, type Table } from "./sample.js";
import { shapeOf } from "./shape.js";
import { guessStructure, parseTable, previewTable } from "./table-guess.js";

/** Returns the sample. A live input is sampled until it has a data row, and the column is clear. */
function sampleTable(input: Input, request: Request): Promise<string> {
  const canChooseColumn = columnWaiter(input, confirmsColumn);
  return sampleUntil(input, (text) => {
    const { table, columns, succeeds } = previewTable(text, request);
    const [firstRow] = table.body;
    if (firstRow === undefined) return false;
    if (request.columns.length === 0 && table.width > 1) return canChooseColumn(table, columns);
    if (request.delimiter === undefined && mayGainColumns(table)) return false;
    // Without a header, a single row that has no link may still be a title.
    const isData = table.header.length > 0 || table.body.length > 1 || hasKind(firstRow, LINKS);
    return succeeds && (isData || request.header !== undefined);
  });
}

function checkNewColumnName({ header }: Table, { into }: Request): void {
  if (into === undefined || !header.some(({ text }) => text === into.trim())) return;
  throw new InputError(
    `the table already has a column "${excerptOf(into)}"; use another name for --into`,
  );
}

/** Returns the columns to process. `notice` explains a table that was split wrongly, if it may be one. */
function selectColumns(table: Table, request: Request, notice: string | undefined): number[] {
  if (request.columns.length > 0) return request.columns.map((name) => findColumn(table, name));
  const found = findURLColumns(table, request.takes);
  if (found.length === 1) return found;
  // If the table was split wrongly, choosing one of its columns would not help.
  if (notice !== undefined)
    throw new InputError(`${describeColumnChoice([], table, [])}; ${notice}`);
  throw new InputError(describeColumnChoice(found, table));
}

/** @throws InputError if no column, or more than one, could be the column of URLs. */
export async function planTable(input: Input, request: Request): Promise<Plan> {
  const text = await sampleTable(input, request);
  const structure = guessStructure(text, request);
  const { dialect, hasHeader } = structure;
  await input.text.skip(structure.preambleLines);
  // The rest of the plan comes from a new sample that starts below the preamble. It is therefore the
  // same when the user repeats the command with the flags that `--verbose` printed.
  const table = parseTable(await sampleUntil(input, () => true), structure);
  checkNewColumnName(table, request);

  const oneColumnNotice = noticeForOneColumn(text, table, request);
  const isEmpty = !countFilled(table.header) && table.body.length === 0 && input.text.isAllSampled;
  const indexes = isEmpty ? [] : selectColumns(table, request, oneColumnNotice);
  const notice = oneColumnNotice ?? noticeForAlternative(text, structure, table, request);
  if (notice !== undefined) input.notice(notice);

  return {
    from: "table",
    delimiter: dialect.delimiter,
    header: hasHeader,
    skip: input.text.skippedLines,
    columns: request.columns.length > 0 ? request.columns : indexes.map((at) => labelOf(at, table)),
    trailingComments: dialect.trailingComments,
    reader: "table",
    shape: shapeOf(table, dialect, indexes),
    rejectsNumbers: request.takes === "urls",
    continuesAtWord: request.takes === "links" && request.columns.length > 0,
  };
}
