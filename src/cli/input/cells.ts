/** What the cells of a table look like. Cells here are trimmed. */

export type Row = readonly string[];

const URL_LIKE = /^(?:[a-z][\w+.-]*:\/\/|(?:mailto|urn|tel|data|file):\S|www\.\S|\/\/\w)/i;
const URL_HEADING = /^(?:[\w.:-]+[ /]?)?(?:ur[il]|iri|link|href|address|website)s?(?: \(.*\))?$/i;

export function isURL(cell = ""): boolean {
  return URL_LIKE.test(cell);
}

/** A name that a column of URLs might have. */
export function isHeading(cell = ""): boolean {
  return cell.length < 60 && URL_HEADING.test(cell) && !isURL(cell);
}

export function isRelativeLink(cell = ""): boolean {
  return /^(?:\.{0,2}\/|[#?]\S)/.test(cell);
}

/** Any link, or a URL too broken for {@link isURL}: one word with a delimiter in it. */
export function isLink(cell = ""): boolean {
  return isURL(cell) || (!isHeading(cell) && !/\s/.test(cell) && /[/?#:]|\w\.[a-z]/i.test(cell));
}

export function isNumber(cell = ""): boolean {
  return /^[-+]?\d[\d.,]*$/.test(cell);
}

export function countFilled(row: Row = []): number {
  return row.filter(Boolean).length;
}

/** The rows that have a URL, or if there are none, all that are not blank. */
export function dataRowsOf(rows: readonly Row[]): Row[] {
  const withURL = rows.filter((row) => row.some(isURL));
  return withURL.length > 0 ? withURL : rows.filter((row) => countFilled(row) > 0);
}

/** The most common value, and of equally common ones the smallest. */
export function modeOf(values: readonly number[]): number {
  const count = (value: number): number => values.filter((other) => other === value).length;
  return [...new Set(values)].sort((a, b) => count(b) - count(a) || a - b)[0] ?? 1;
}
