/** Reads the first lines of a table, and works out what stands between its cells. */

import { isHeading } from "./columns.js";
import {
  classify,
  countFilled,
  dataRowsOf,
  hasKind,
  isLinkKind,
  modeOf,
  type SampledRow,
} from "./kinds.js";
import { cellsOf, NO_DELIMITER, RowCutter } from "./rows.js";

/** In order of preference: a comma is the likeliest to be part of a cell, as in `1,5`. */
const DELIMITERS = ["\t", ";", ","];

/** `#` alone or `# …`, which a spreadsheet may have quoted or padded with empty cells. */
export const COMMENT = /^(?:"?# .*|(?:#|"#")[,;\t]*)$/;
const DECLARED_DELIMITER = /^"?sep=(.)"?[ ,;\t]*$/im;

export interface Sample {
  readonly delimiter: string;
  readonly rows: readonly SampledRow[];
  /** The line on which each row starts, and after those the next line. */
  readonly lines: readonly number[];
}

function sampleWith(text: string, delimiter: string): Sample {
  const rows = new RowCutter(delimiter).cut(text, true);
  const lines = [1];
  for (const row of rows) lines.push((lines.at(-1) ?? 1) + row.lines);
  return { delimiter, lines, rows: rows.map((row) => cellsOf(row).map(classify)) };
}

/** Whether each line is better read as one link that happens to hold the delimiter. */
function isOneColumn(data: readonly SampledRow[], above: SampledRow): boolean {
  const couldBeLink = (row: SampledRow): boolean =>
    hasKind(row.slice(0, 1), "url", "path") && !row.some(({ text }) => /\s/.test(text));
  if (!data.every(couldBeLink) || above.length > 1) return false;
  if (/^\w+$/.test(above[0]?.text ?? "") && isHeading(above[0])) return true;
  // With no header to tell: some line has no delimiter, or a parameter follows it, as in `;id=1`.
  return (
    data.some((row) => row.length === 1) || data.every((row) => /^[\w-]+=/.test(row[1]?.text ?? ""))
  );
}

/** How well a delimiter explains the rows that it made, or 0 if it does not. */
function score({ rows }: Sample): number {
  const filled = rows.filter((row) => countFilled(row) > 0);
  const data = dataRowsOf(filled);
  const width = modeOf(data.map((row) => row.length));
  const evenRows = filled.filter((row) => row.length === width).length;
  const above = filled.slice(0, Math.max(filled.indexOf(data[0] ?? []), 0));
  const isNamingRow = (row: SampledRow): boolean =>
    row.length > 1 && row.some(isHeading) && !hasKind(row, "url", "path");
  if ([...above, ...filled.slice(0, 1)].some(isNamingRow)) return rows.length + evenRows;
  if (width === 1 || isOneColumn(data, above.at(-1) ?? [])) return 0;
  // Of two delimiters that both make even rows, the wrong one leaves the right one in the links.
  const clean = data.filter((row) =>
    row.some(({ kind, text }) => isLinkKind(kind) && !/[,;\t]/.test(text)),
  );
  return evenRows + clean.length / (data.length + 1);
}

/** Comments, and Excel's `sep=;` line, are read as blank lines. */
export function sampleTable(start: string): Sample {
  const declared = DECLARED_DELIMITER.exec(start);
  const hasDeclared = declared?.index === 0;
  let isInQuotes = false;
  const text = start.replace(/[^\r\n]+/g, (line, at) => {
    if (!isInQuotes && (COMMENT.test(line) || (hasDeclared && at === 0))) return " ";
    if (line.split('"').length % 2 === 0) isInQuotes = !isInQuotes;
    return line;
  });
  if (hasDeclared) return sampleWith(text, declared[1] ?? NO_DELIMITER);
  const [best] = DELIMITERS.filter((delimiter) => text.includes(delimiter))
    .map((delimiter) => sampleWith(text, delimiter))
    .map((sample) => ({ sample, points: score(sample) }))
    .sort((a, b) => b.points - a.points);
  return best && best.points > 0 ? best.sample : sampleWith(text, NO_DELIMITER);
}
