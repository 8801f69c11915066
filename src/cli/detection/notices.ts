/**
 * The notices for an input that may have been read wrongly. Before a notice recommends a flag, the flag
 * is tried on the sample, so that following the advice does not lead to an error.
 */

import { hostKindOf, withBrackets } from "../../core/syntax/ip.js";
import { removeTrailingComment } from "../text/comments.js";
import { BLANKS, NO_DELIMITER } from "../text/dialect.js";
import { labelOf } from "./columns.js";
import { guessDelimiter } from "./delimiter.js";
import { type Alternative, describeAlternative, flagsOf } from "./flags.js";
import { continuesAsProse, kindOf, LINKS, STRONG_LINKS, startsWithHost } from "./kinds.js";
import { isLogLine } from "./log.js";
import { isHeading } from "./names.js";
import type { Choices, Request } from "./plan.js";
import {
  type Cell,
  countFilled,
  filledCells,
  hasColumnOf,
  hasKind,
  type Sample,
  type Table,
  valueLines,
} from "./sample.js";
import { rowsUnderHeader } from "./shape.js";
import { previewTable, type Structure } from "./table-guess.js";
import { hasSeveralValues, isPlaceholder } from "./values.js";

/** A column is recommended only if this share of its values are usable links. */
const USABLE_SHARE = 0.9;
/** Text in which `extract` finds something: a URL, a `www.` host or a Markdown link. */
const EXTRACTABLE = /[a-z]:\/\/\S|\bwww\.\w|\]\([^\s)]+\)/i;

/** A cell is not usable if splitting left other text in it, like the `;` of `https://a.test/x;`. */
function isUsableLink({ kind, text }: Cell): boolean {
  return LINKS.includes(kind) && !hasSeveralValues(text) && !/[,;]$/.test(text);
}

/**
 * Tries to read a sample as a table with these `choices`. Returns the `--column` value of a column of
 * usable links, and whether it would be chosen without the flag. Returns `undefined` if there is none.
 */
function tryTable(
  text: string,
  request: Request,
  choices: Choices,
): { column: string; isDefault: boolean } | undefined {
  const { table, columns } = previewTable(text, { ...request, ...choices, columns: [] });
  if (choices.delimiter === BLANKS && table.width < 2) return undefined;
  const usableColumns = columns.filter((column) => {
    // pandas names its columns `0,1,2`, which looks like a row of data.
    const body = table.body.filter((row, at) => at > 0 || row[column]?.kind !== "number");
    const cells = filledCells(body, column).filter(({ text }) => !isPlaceholder(text));
    const links = cells.filter(isUsableLink).length;
    // Lines of prose have different numbers of words, so a column that some rows lack is an accident.
    const lacking =
      choices.delimiter === BLANKS ? table.body.filter(({ length }) => length <= column) : [];
    return links > 0 && links >= USABLE_SHARE * (cells.length + lacking.length);
  });
  // A hosts file has IP addresses before the names, and the names are what the user wants.
  const hasNames = (column: number): boolean =>
    filledCells(table.body, column).some(({ text }) => hostKindOf(withBrackets(text)) === "name");
  const usable = usableColumns.find(hasNames) ?? usableColumns[0];
  if (usable === undefined) return undefined;
  const isDefault = columns.length === 1 && request.columns.length === 0;
  return { column: labelOf(usable, table), isDefault };
}

/** Returns the notice for lines that contain several values. `plan` says how they were read. */
function noticeForSeveralValues(plan: string, text: string, request: Request): string {
  if (request.columns.length === 0 && valueLines(text).some(isLogLine))
    return `read as ${plan}, but a line is from an access log; use --from log`;
  const suggestions = EXTRACTABLE.test(text) ? ["urikit extract"] : [];
  const spaced = tryTable(text, request, { delimiter: BLANKS });
  if (spaced !== undefined) {
    const columns = spaced.isDefault ? [] : [spaced.column];
    suggestions.push(flagsOf({ delimiter: BLANKS, columns }));
  }
  const advice = suggestions.length > 0 ? `; use ${suggestions.join(", or ")}` : "";
  return `read as ${plan}, but a line seems to contain several values${advice}`;
}

/** Reports whether a line is a link and a remark about it, such as `https://a.test/x 404`. */
function isAnnotatedLink(line: string): boolean {
  const [first, second] = line.split(/[ \t]+/, 2).map(kindOf);
  if (first === undefined || second === undefined) return false;
  const startsWithLink = STRONG_LINKS.includes(first) || startsWithHost(line);
  return first === "host" || (startsWithLink && (second === "number" || continuesAsProse(line)));
}

/** Reports whether most lines have several cells, of which one is a link. */
function resemblesRows(text: string): boolean {
  const lines = valueLines(text);
  // `/a,b` is a valid link, so lines that all look like that are a list.
  const areLinks = lines.every(
    (line) => STRONG_LINKS.includes(kindOf(line)) && !/[ \t]/.test(line),
  );
  if (areLinks) return false;
  const { rows } = guessDelimiter(text).sample;
  const split = rows.filter((row) => countFilled(row) > 1);
  return split.length > lines.length / 2 && hasColumnOf(split, LINKS);
}

/** Returns the notice for a list, if it needs one. `sample` is split at the most likely delimiter. */
export function noticeForList(text: string, sample: Sample, request: Request): string | undefined {
  const withoutComments = text.replace(/[^\r\n]+/g, removeTrailingComment);
  const lines = valueLines(withoutComments);
  const hasHeader = hasColumnOf(rowsUnderHeader(sample), LINKS);
  const hasLaterLink = lines.some(hasSeveralValues);
  const mayBeTable = hasHeader || resemblesRows(withoutComments);
  const table = mayBeTable ? tryTable(text, request, { from: "table" }) : undefined;
  if (table !== undefined) {
    const other = { from: "table", columns: [table.column] } as const;
    return describeAlternative({ chosen: { from: "list" }, condition: "it is a table", other });
  }
  // A single annotated link could be a link that contains spaces, so most lines must be like that.
  const areAnnotated = lines.filter(isAnnotatedLink).length > lines.length / 2;
  if (!mayBeTable && !hasLaterLink && !areAnnotated) return undefined;
  return noticeForSeveralValues("--from list", text, request);
}

/**
 * Returns a function that checks each value of a list, and returns a notice if the value needs one. This
 * covers the lines that `noticeForList` did not see, which are all of them if the first line was a URL.
 */
export function listChecker(request: Request): (value: string) => string | undefined {
  let first: string | undefined;
  return (value) => {
    first ??= value;
    if (!value.includes(" ") || !hasSeveralValues(value)) return undefined;
    return noticeForSeveralValues("--from list", `${first}\n${value}\n`, request);
  };
}

/** Returns the notice for a table in which the guessed delimiter left all values in the first column. */
export function noticeForOneColumn(
  text: string,
  table: Table,
  request: Request,
): string | undefined {
  if (request.delimiter !== undefined || request.takes === "text") return undefined;
  if (table.body.some((row) => countFilled(row.slice(1)) > 0)) return undefined;
  const values = filledCells(table.body, 0).map((cell) => cell.text);
  if (values.some(hasSeveralValues)) return noticeForSeveralValues("one column", text, request);
  const mayHaveComments =
    table.width === 1 &&
    request.trailingComments === undefined &&
    values.some((value) => removeTrailingComment(value) !== value);
  if (!mayHaveComments) return undefined;
  const [chosen, other] = [{ delimiter: NO_DELIMITER }, { trailingComments: true }];
  return describeAlternative({ chosen, condition: '" # " starts a comment', other });
}

/** If the skipped rows contain several URLs, they may be data. */
function alternativeStart({ preamble, preambleLines }: Structure): Alternative | undefined {
  if (preamble.filter((row) => hasKind(row, ["url"])).length < 2) return undefined;
  const condition = "the URLs above are rows too";
  return { chosen: { skip: preambleLines }, condition, other: { skip: 0 } };
}

/** If the header and the rows are all plain words, nothing shows that the first row is a header. */
function alternativeHeader({ header, body }: Table, request: Request): Alternative | undefined {
  if (header.length === 0 || request.header !== undefined) return undefined;
  const differsFromBody = body.some((row) => hasKind(row, [...LINKS, "fragment", "number"]));
  if (header.some(isHeading) || differsFromBody) return undefined;
  return { chosen: { header: true }, condition: "the first row is data", other: { header: false } };
}

/** Returns the notice for a table whose delimiter, first row or header could also be another one. */
export function noticeForAlternative(
  text: string,
  structure: Structure,
  table: Table,
  request: Request,
): string | undefined {
  const alternative = [
    structure.alternative,
    alternativeStart(structure),
    alternativeHeader(table, request),
  ].find((each) => each && previewTable(text, { ...request, ...each.other }).succeeds);
  return alternative && describeAlternative(alternative);
}
