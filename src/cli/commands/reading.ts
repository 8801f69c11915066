/** The options that say what to read and how, and the checks that they are consistent. */
import { type Command, InvalidArgumentError } from "commander";
import { isKnownEncoding } from "../bytes/sniff.js";
import {
  type Choices,
  DOCUMENT_FORMATS,
  type Format,
  RECORD_FORMATS,
  type Takes,
} from "../detection/plan.js";
import type { Session } from "../session/session.js";
import { BLANKS, NO_DELIMITER } from "../text/dialect.js";
import { collect } from "./define.js";

/** Other names for `--from table`. `tsv` also sets the delimiter. CSV files vary, so theirs is guessed. */
const TABLE_ALIASES = ["csv", "tsv"] as const;
type FormatName = Format | (typeof TABLE_ALIASES)[number];

export interface ReadingFlags extends Omit<Choices, "columns" | "from"> {
  readonly from?: FormatName;
  readonly file?: readonly string[];
  readonly column?: readonly string[];
  readonly encoding?: string;
  readonly verbose?: boolean;
  readonly table?: boolean;
  readonly into?: string;
}

function parseFormat(word: string, names: readonly FormatName[]): FormatName {
  const name = names.find((known) => known === word);
  if (name) return name;
  const orExtract = DOCUMENT_FORMATS.some((known) => known === word)
    ? ", or use urikit extract"
    : "";
  throw new InvalidArgumentError(`Use one of ${names.join(", ")}${orExtract}.`);
}

function parseDelimiter(word: string): string {
  if (word === "tab" || word === "\\t") return "\t";
  if (word === BLANKS || word === NO_DELIMITER || /^[^"\r\n]$/.test(word)) return word;
  throw new InvalidArgumentError("Use one character other than a quote, or tab, space or none.");
}

function parseCount(word: string): number {
  if (/^\d{1,15}$/.test(word)) return Number(word);
  throw new InvalidArgumentError("Use a number of lines, 0 or more.");
}

function addFileOptions(command: Command, what: string): void {
  // `--file` and `-f` add to the same list, so that the files are read in the order given.
  const paths: string[] = [];
  const addPath = (path: string): string[] => {
    paths.push(path);
    command.setOptionValue("file", paths);
    return paths;
  };
  command
    .option("--file <file>", `${what}; may be gzipped; - is standard input (repeatable)`, addPath)
    .option("-f <file>", "the same as --file", addPath)
    .option("--encoding <name>", "the encoding of input that has no byte-order mark", (name) =>
      name.replace(/^utf16/i, "utf-16"),
    );
}

export function addReadingOptions(command: Command, takes: Takes): void {
  const isExtract = takes === "documents";
  const names = [...(isExtract ? DOCUMENT_FORMATS : RECORD_FORMATS), ...TABLE_ALIASES];
  addFileOptions(
    command.optionsGroup("Input:"),
    isExtract ? "a file of any text" : "a list, table, JSON Lines, access log or playlist",
  );
  command
    .option("--from <format>", `read as this format: ${names.join(", ")}`, (word) =>
      parseFormat(word, names),
    )
    .option(
      "--delimiter <character>",
      "what separates the cells: a character, tab (or \\t), space for any spaces and tabs, or none for one column",
      parseDelimiter,
    )
    .option("--header", "the first row of the table has the names of the columns")
    .option("--no-header", "the first row of the table is data")
    .option("--skip <lines>", "skip this many lines at the start", parseCount);
  if (!isExtract) {
    const help =
      "the column of a table, the key of JSON Lines, or target or referrer in a log (repeatable with --table)";
    command.option("--column <name|number>", help, collect);
  }
  if (takes === "urls" || takes === "links") {
    command
      .option("--trailing-comments", '" # " starts a comment, also in a table of one column')
      .option("--no-trailing-comments", '" # " is part of the URL, also in a list');
  }
  command.option("--verbose", "print how each input is read, as options that you can reuse");
}

/** Reports whether the input is printed again with the results in it. */
export function echoesInput({ table, into }: ReadingFlags): boolean {
  return table === true || into !== undefined;
}

function columnsOf({ column, table, into }: ReadingFlags, session: Session): readonly string[] {
  const columns = [...new Set(column)];
  if (columns.length < 2 || (table && into === undefined)) return columns;
  if (into !== undefined) throw new Error("--into adds one column, so it accepts one --column");
  session.notice("only the last --column is read; with --table, all of them are");
  return column?.slice(-1) ?? [];
}

/** Returns the format that `--from` names, or that the options for tables imply. */
function formatOf({ from, delimiter, header, column }: ReadingFlags): Format | undefined {
  if (from === "csv" || from === "tsv") return "table";
  if (from === "list" && column)
    throw new Error("a list has no columns; leave out either --from list or --column");
  if (delimiter === undefined && header === undefined) return from;
  if (from === undefined || from === "table") return "table";
  throw new Error(`--delimiter, --header and --no-header are for a table, not for --from ${from}`);
}

/** Rejects options that need rows or columns if the inputs are arguments, which are single values. */
function checkSources(flags: ReadingFlags, texts: readonly string[], takes: Takes): void {
  const { file, column, from, delimiter, header, skip } = flags;
  if (texts.length === 0) return;
  if (!file && column)
    throw new Error("--column is for a table in a file or on standard input, not for arguments");
  if (echoesInput(flags)) {
    throw new Error(
      "--table and --into are for a table on standard input or after --file, not for arguments",
    );
  }
  // For `extract`, each argument is a document, so it can have a format.
  if (!file && takes !== "documents" && (from ?? delimiter ?? header ?? skip) !== undefined) {
    throw new Error(
      "--from, --delimiter, --header and --skip are for a file or standard input; put --file before the name of a file",
    );
  }
}

/** Checks that the flags are consistent, and returns the choices that they make. */
export function choicesOf(
  flags: ReadingFlags,
  texts: readonly string[],
  takes: Takes,
  session: Session,
): Choices & { readonly columns: readonly string[] } {
  const { encoding, into, header, skip, trailingComments } = flags;
  if (encoding !== undefined && !isKnownEncoding(encoding))
    throw new Error(`--encoding: "${encoding}" is not known; try utf-8, utf-16le or windows-1252`);
  if (into === "") throw new Error("--into: the new column needs a name");
  checkSources(flags, texts, takes);
  const from = formatOf(flags);
  const delimiter = flags.delimiter ?? (flags.from === "tsv" ? "\t" : undefined);
  return { from, delimiter, header, skip, trailingComments, columns: columnsOf(flags, session) };
}
