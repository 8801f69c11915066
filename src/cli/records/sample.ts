/** Reads the first lines of a table, and works out what stands between its cells. */

import { endsLikeHeading, isHeading, shareOf } from "./columns.js";
import {
  classify,
  countFilled,
  dataRowsOf,
  hasKind,
  isLinkKind,
  modeOf,
  type Sampled,
  type SampledRow,
} from "./kinds.js";
import { cellsOf, NO_DELIMITER, RowCutter } from "./rows.js";

/** In order of preference: a comma is the likeliest to be part of a cell, as in `1,5`. */
const DELIMITERS = ["\t", ";", ",", "|"];

/** `#` alone or `# …`, which a spreadsheet may have quoted or padded with empty cells. */
export const COMMENT = /^(?:"?# .*|(?:#|"#")[,;\t]*)$/;
const DECLARED_DELIMITER = /^"?sep=(.)"?[ ,;\t]*$/im;

export interface Sample {
  readonly delimiter: string;
  readonly rows: readonly SampledRow[];
  /** The line on which each row starts, and after those the next line. */
  readonly lines: readonly number[];
}

/** Names such as `request.url` and `Page/Screen` look like links. Two signs make a header of them. */
function withNamesAsText(rows: readonly SampledRow[]): readonly SampledRow[] {
  const index = rows.findIndex((row) => countFilled(row) > 1);
  const first = rows[index] ?? [];
  if (!hasKind(first, "host", "loose path") || hasKind(first, "url", "path", "number", "date"))
    return rows;
  const below = rows.slice(index + 1);
  const signs = [
    first.some(endsLikeHeading),
    first.some(
      ({ text }, column) =>
        /\p{L}{2}/u.test(text) && shareOf(below, column, "number", "date") > 0.5,
    ),
    below.some(countFilled) &&
      first.every(({ kind }, column) => !isLinkKind(kind) || shareOf(below, column, kind) === 0),
  ];
  if (signs.filter(Boolean).length < 2) return rows;
  return rows.with(
    index,
    first.map((cell) => (isLinkKind(cell.kind) ? { ...cell, kind: "text" } : cell)),
  );
}

function sampleWith(text: string, delimiter: string): Sample {
  const rows = new RowCutter(delimiter).cut(text, true);
  const lines = [1];
  for (const row of rows) lines.push((lines.at(-1) ?? 1) + row.lines);
  return { delimiter, lines, rows: withNamesAsText(rows.map((row) => cellsOf(row).map(classify))) };
}

/** Whether each line is better read as one link that happens to hold the delimiter. */
function isOneColumn(data: readonly SampledRow[], above: SampledRow): boolean {
  const couldBeLink = (row: SampledRow): boolean =>
    hasKind(row.slice(0, 1), "url", "path") && !row.some(({ text }) => /\s/.test(text));
  if (!data.every(couldBeLink) || above.length > 1) return false;
  if (/^\w+$/.test(above[0]?.text ?? "") && isHeading(above[0])) return true;
  // With no header to tell: some line has no delimiter, or a parameter follows it, as in `;id=1`.
  return (
    data.some((row) => row.length === 1) ||
    data.every((row) => /(?:^|&)[\w-]+=/.test(row[1]?.text ?? ""))
  );
}

/** How well a delimiter explains the rows that it made, or 0 if it does not. */
function score({ rows, delimiter }: Sample): number {
  const filled = rows.filter((row) => countFilled(row) > 0);
  const data = dataRowsOf(filled);
  const width = modeOf(data.map((row) => row.length));
  const evenRows = filled.filter((row) => row.length === width).length;
  const above = filled.slice(0, Math.max(filled.indexOf(data[0] ?? []), 0));
  const isNamingRow = (row: SampledRow): boolean =>
    row.length > 1 && row.some(isHeading) && !hasKind(row, "url", "path");
  if ([...above, ...filled.slice(0, 1)].some(isNamingRow)) return rows.length + evenRows;
  // A bar is as likely to be part of a link, so only a header makes it the delimiter.
  if (width === 1 || delimiter === "|" || isOneColumn(data, above.at(-1) ?? [])) return 0;
  // Of two delimiters that both make even rows, the wrong one leaves the right one in the links.
  const clean = data.filter((row) =>
    row.some(({ kind, text }) => isLinkKind(kind) && !/[,;\t]/.test(text)),
  );
  return evenRows + clean.length / (data.length + 1);
}

/** Whether a line that looks like a comment, as `# id,url` does, is the header of the next. */
function isHeaderOf(line: string, next: string): boolean {
  return DELIMITERS.some((delimiter) => {
    const [names = [], cells = []] = [line, next].map((each) =>
      each.split(delimiter).map(classify),
    );
    const namesLink = (name: Sampled, column: number): boolean =>
      isHeading(name) && isLinkKind(cells[column]?.kind);
    return names.length > 1 && names.length === cells.length && names.some(namesLink);
  });
}

/** Comments, and Excel's `sep=;` line, are read as blank lines. */
export function sampleTable(start: string): Sample {
  const declared = DECLARED_DELIMITER.exec(start);
  const hasDeclared = declared?.index === 0;
  let isInQuotes = false;
  const text = start.replace(/[^\r\n]+(?=[\r\n]*([^\r\n]*))/g, (line, next, at) => {
    const isComment = COMMENT.test(line) && (COMMENT.test(next) || !isHeaderOf(line, next));
    if (!isInQuotes && (isComment || (hasDeclared && at === 0))) return " ";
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
