/** Works out from the first rows of a table what stands between its cells. */
import { dataRowsOf, isHeading, isURL, modeOf, type Row } from "./cells.js";

/** In order of preference: a comma is the likeliest to be part of a cell, as in `1,5`. */
const DELIMITERS = ["\t", ";", ","];
/** For a table of one column. A noncharacter is in no text. */
const NO_DELIMITER = "\uffff";

/** Whether each line is better read as one URL that happens to hold the delimiter. */
function isOneColumn(data: readonly Row[], above: Row, delimiter: string): boolean {
  const couldBeURL = (row: Row): boolean => isURL(row[0]) && !/\s/.test(row.join(delimiter));
  if (!data.every(couldBeURL)) return false;
  const [name = ""] = above;
  if (above.length > 1) return false;
  if (/^\w+$/.test(name) && isHeading(name)) return true;
  // With no header to tell: some line has no delimiter, or a parameter follows it, as in `;id=1`.
  return data.some((row) => row.length === 1) || data.every((row) => /^[\w-]+=/.test(row[1] ?? ""));
}

/** How well a delimiter explains the rows that it made, or 0 if it does not. */
function score(rows: readonly Row[], delimiter: string): number {
  const data = dataRowsOf(rows);
  const width = modeOf(data.map((row) => row.length));
  const evenRows = rows.filter((row) => row.length === width).length;
  const above = rows.slice(0, Math.max(rows.indexOf(data[0] ?? []), 0));
  if (above.some((row) => row.length > 1 && row.some(isHeading))) return rows.length + evenRows;
  if (width === 1 || isOneColumn(data, above.at(-1) ?? [], delimiter)) return 0;
  // Of two delimiters that both make even rows, the wrong one leaves the right one in the URLs.
  const cleanRows = data.filter((row) => row.some((cell) => isURL(cell) && !/[,;\t]/.test(cell)));
  return evenRows + cleanRows.length / (data.length + 1);
}

/** `rowsFor` splits the first lines of the table at a delimiter. */
export function findDelimiter(rowsFor: (delimiter: string) => Row[]): string {
  const scores = DELIMITERS.map((delimiter) => score(rowsFor(delimiter), delimiter));
  const best = Math.max(...scores);
  return (best > 0 && DELIMITERS[scores.indexOf(best)]) || NO_DELIMITER;
}
