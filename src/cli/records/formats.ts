/** Decides whether a source is a list, a table or JSON Lines, and reads it so. */

import { Lines } from "../input/lines.js";
import type { Source } from "../input/source.js";
import { readJSONLines } from "./json-lines.js";
import { kindOf } from "./kinds.js";
import { isHeadedTable } from "./layout.js";
import { readList } from "./list.js";
import { type Batch, InputError } from "./record.js";
import { type Sample, sampleTable } from "./sample.js";
import { readTable } from "./table.js";

export interface FormatOptions {
  /** The columns or keys that were named. */
  readonly columns: readonly string[];
  /** Whether the source is to be printed again, under `--table` or `--into`. */
  readonly isGivenBack: boolean;
  readonly into: string | undefined;
  /** Whether a line may be any text, so that only a name or an option makes a table of it. */
  readonly takesAnyText: boolean;
}

const TABLE_SAMPLE_LINES = 500;
/** Fewer where the input may be a list whose writer waits for the results. */
export const GUESS_SAMPLE_LINES = 50;

export const JSON_START = /^\s*(?:\{\s*["}]|\[\s*(?:["{[\]]|(?:-?\d+|true|false|null)\s*[,\]]))/;

const MARKUP_START = /^\s*<(?:[?!]|[a-z][\w:-]*[\s>])/i;

/** What a list may really be, by a pattern for its first lines. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [
    /^\s*\{.*".*\}[ \t]*(?:[\r\n]|$)/,
    "JSON Lines; name a key with --column, or use urikit extract",
  ],
  [JSON_START, "JSON; to get its URLs, use urikit extract"],
  [MARKUP_START, "HTML or XML; to get its URLs, use urikit extract"],
  [
    /^\S+ \S+ \S+ \[\d\d\/\w+\/\d{4}|"(?:GET|POST|HEAD) \S+ HTTP\/|^#Fields: /m,
    "an access log; to get its URLs, use urikit extract",
  ],
  [/\]\((?:\w+:\/\/|\.{0,2}\/)/, "Markdown; to get its URLs, use urikit extract"],
  [/^#{1,6} \S/m, "Markdown, or has comments; use urikit extract, or remove the lines with #"],
  [
    /^https?:\/\/\S+(?:\t| \| )\S/im,
    "a table with no header; name a column with --column, or use urikit extract",
  ],
  [
    /^(?![ \t]*[a-z][\w+.-]*:\S).*\S[ \t]+[<("']?https?:\/\//im,
    "text with URLs in it; to get them, use urikit extract",
  ],
];

/** A sample of an input whose name does not say what it is, or `null` if it has to be a list. */
async function sampleIfTable(source: Source, lines: Lines): Promise<Sample | null> {
  const first = (await lines.firstLine()).trim();
  if (
    source.isTerminal ||
    kindOf(first) === "url" ||
    JSON_START.test(first) ||
    first.startsWith("<")
  )
    return null;
  // On a pipe, it is worth waiting for more only if what has come may be a header or a title.
  const seen = await lines.sample(GUESS_SAMPLE_LINES, "as read");
  const mayBeHeaded = /^(?![./])(?:#|.*[,;\t|])/s.test(seen.trimStart());
  const start =
    mayBeHeaded || source.isFile ? await lines.sample(GUESS_SAMPLE_LINES, "wait") : seen;
  return /[,;\t|]/.test(start) ? sampleTable(start) : null;
}

async function noticeOtherFormat(
  source: Source,
  lines: Lines,
  sample: Sample | null,
): Promise<void> {
  // Of a long line, the start and the last character tell enough.
  const start = (await lines.sample(GUESS_SAMPLE_LINES, "as read")).replace(
    /^(.{1000}).+(.)$/gm,
    "$1$2",
  );
  const isTable = sample !== null && isHeadedTable(sample, "path", "loose path", "host");
  const format = isTable
    ? "a table; name a column with --column"
    : OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  if (format) source.notice(`read as a list of URLs, but it looks like ${format}`);
}

export async function* readRecords(source: Source, options: FormatOptions): AsyncGenerator<Batch> {
  const { columns, isGivenBack, into } = options;
  const lines = new Lines(source.texts());
  const isAskedFor = columns.length > 0 || isGivenBack;
  if (
    /^(?:jsonl|ndjson|jl)$/.test(source.extension) ||
    (isAskedFor && (await looksLikeJSON(lines)))
  ) {
    const start = await lines.sample(TABLE_SAMPLE_LINES, columns.length > 0 ? "as read" : "wait");
    return yield* readJSONLines(lines, start, columns, into);
  }
  const { isNamedTable } = source;
  if (
    isGivenBack &&
    !isNamedTable &&
    !options.takesAnyText &&
    MARKUP_START.test(await lines.firstLine())
  ) {
    throw new InputError("this is HTML or XML, not a table; to get its URLs, use urikit extract");
  }
  if (isAskedFor || isNamedTable) {
    return yield* readTable(
      lines,
      sampleTable(await lines.sample(TABLE_SAMPLE_LINES, "wait")),
      columns,
    );
  }
  if (!options.takesAnyText) {
    const sample = await sampleIfTable(source, lines);
    if (sample && isHeadedTable(sample, "url")) return yield* readTable(lines, sample, []);
    await noticeOtherFormat(source, lines, sample);
  }
  yield* readList(lines.blocks());
}

async function looksLikeJSON(lines: Lines): Promise<boolean> {
  const first = (await lines.firstLine()).trim();
  return JSON_START.test(first) || first === "{" || first === "[";
}
