/** Guesses whether an input is a list, a table, JSON Lines, an access log or a playlist. */

import { InputError } from "../session/errors.js";
import { removeTrailingComment } from "../text/comments.js";
import type { Input } from "../text/source.js";
import { guessDelimiter, isCommentedList } from "./delimiter.js";
import { looksLikeObject } from "./json-lines.js";
import { kindOf, LINKS, STRONG_LINKS, startsWithScheme } from "./kinds.js";
import { awaitsLinks, POSSIBLE_ROW, sampleUntil } from "./live.js";
import { isAccessLog } from "./log.js";
import { isFirstColumn } from "./names.js";
import { noticeForList } from "./notices.js";
import type { Format, Request } from "./plan.js";
import { hasColumnOf, hasKind, valueLines } from "./sample.js";
import { rowsUnderHeader } from "./shape.js";
import { formatOfExtension, formatOfFirstLine, hasMarkup } from "./signatures.js";
import { previewTable } from "./table-guess.js";

/** The most characters that are split into rows to tell a list from a table. */
const LONGEST_SAMPLE = 2 ** 19;

/** @throws InputError if the text is HTML or XML. A list can start with `<none>`, so it needs more proof. */
function rejectMarkup(firstLine: string, text: string): void {
  const format = formatOfFirstLine(firstLine);
  if ((format === "html" || format === "xml") && hasMarkup(text))
    throw new InputError("this is HTML or XML, not a list or table; use urikit extract");
}

/** Reports whether the lines that a live pipe has sent so far are enough for `guessFromSample`. */
function showsFormat(text: string, request: Request): boolean {
  const lines = valueLines(text).map(removeTrailingComment);
  const [first, last] = [lines[0], lines.at(-1)];
  if (first === undefined || last === undefined) return false;
  if (formatOfFirstLine(first) === "json")
    return lines.some((line) => looksLikeObject(line) || kindOf(line) === "url");
  if (!POSSIBLE_ROW.test(last) || STRONG_LINKS.includes(kindOf(first)) || isAccessLog(text))
    return true;
  // This may be the start of a table. One row with a link could still be a title that cites a URL.
  const start = text.slice(0, LONGEST_SAMPLE);
  const { sample } = guessDelimiter(start);
  const body = rowsUnderHeader(sample);
  if (hasColumnOf(body, ["url"])) return true;
  if (body.length > 0 && awaitsLinks(previewTable(start, request).table)) return false;
  const rowsWithLinks = sample.rows.filter((row) => hasKind(row, LINKS));
  return rowsWithLinks.length > 1 || hasColumnOf(body, LINKS);
}

/** Chooses between a table and a list. Prints a notice if a list may be the wrong choice. */
function guessTableOrList(input: Input, request: Request, first: string, text: string): Format {
  const isCommented = isCommentedList(text);
  const { sample } = guessDelimiter(isCommented ? "" : text);
  const body = rowsUnderHeader(sample);
  if (hasColumnOf(body, ["url"])) return "table";
  // A header above data without any link is not a list of links. As a table, it gets a clear error.
  const hasNoLink = !startsWithScheme(first) && !sample.rows.some((row) => hasKind(row, LINKS));
  if (hasNoLink && hasColumnOf(body, ["number", "fragment", "prose"])) return "table";
  const notice = noticeForList(text, sample, request);
  if (notice !== undefined) input.notice(notice);
  return "list";
}

/** Guesses the format when neither the name nor a flag implies one. */
async function guessFromSample(input: Input, request: Request, first: string): Promise<Format> {
  // These two cases need no sample, so their first result is printed at once.
  if (input.isTyped) return isAccessLog(first) ? "log" : "list";
  if (kindOf(first) === "url" && !/\s/.test(first)) return "list";
  const text = await sampleUntil(input, (soFar) => showsFormat(soFar, request));
  if (isAccessLog(text)) return "log";
  rejectMarkup(first, text);
  // A first line such as `{}` suggests JSON. But if any line is a bare URL, the input is not JSON.
  const isJSON =
    formatOfFirstLine(first) === "json" && !valueLines(text).some((line) => kindOf(line) === "url");
  return isJSON ? "jsonl" : guessTableOrList(input, request, first, text.slice(0, LONGEST_SAMPLE));
}

/**
 * Guesses the format of an input for any command except `extract`.
 *
 * @throws InputError if the input is HTML or XML, which only `extract` reads.
 */
export async function guessFormat(input: Input, request: Request): Promise<Format> {
  const byName = formatOfExtension(input.extension);
  if (byName === "jsonl") return "jsonl";
  const needsColumns = request.columns.length > 0 || request.echoesInput;
  // Any line is a valid input for `encode` and `decode`, so its content alone proves nothing.
  const takesText = request.takes === "text";
  if (takesText && !needsColumns) return byName === "table" ? "table" : "list";

  const first = await input.text.firstLine();
  const isPlaylist = byName === "m3u" || first.startsWith("#EXTM3U");
  if (isPlaylist && !takesText && request.columns.every(isFirstColumn)) return "m3u";
  if (!needsColumns && byName !== "table") return guessFromSample(input, request, first);

  if (needsColumns && formatOfFirstLine(first) === "json") return "jsonl";
  if (takesText) return "table";
  const text = await sampleUntil(input, (soFar) => valueLines(soFar).length > 0);
  if (isAccessLog(text)) return "log";
  if (byName !== "table") rejectMarkup(first, text);
  return "table";
}
