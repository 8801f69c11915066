/** The options that say what to read and how, and the checks that they fit together. */
import { type Command, InvalidArgumentError } from "commander";
import { isKnownEncoding } from "../bytes/sniff.js";
import {
  type Choices,
  delimiterFor,
  FORMATS,
  type Format,
  RECORD_FORMATS,
  type Takes,
} from "../detection/plan.js";
import type { Session } from "../session/session.js";
import { collect } from "./define.js";

export interface ReadingFlags extends Omit<Choices, "columns"> {
  readonly file?: readonly string[];
  readonly column?: readonly string[];
  readonly encoding?: string;
  readonly verbose?: boolean;
  readonly table?: boolean;
  readonly into?: string;
}

function readFormat(word: string, formats: readonly Format[]): Format {
  const format = formats.find((known) => known === word);
  if (format) return format;
  const orExtract = FORMATS.some((known) => known === word) ? ", or use urikit extract" : "";
  throw new InvalidArgumentError(`Give one of ${formats.join(", ")}${orExtract}.`);
}

function readDelimiter(word: string): string {
  const delimiter = delimiterFor(word);
  if (delimiter !== undefined) return delimiter;
  throw new InvalidArgumentError("Give one character that is no quote, or tab, space or none.");
}

function readCount(word: string): number {
  if (/^\d{1,15}$/.test(word)) return Number(word);
  throw new InvalidArgumentError("Give a number of lines, from 0.");
}

function addFileOptions(command: Command, what: string): void {
  // The two flags fill one list, in the order given.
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
  const formats = isExtract ? FORMATS : RECORD_FORMATS;
  addFileOptions(
    command.optionsGroup("Input:"),
    isExtract ? "any text" : "a list, a table or JSON Lines",
  );
  command
    .option("--from <format>", `read as this format: ${formats.join(", ")}`, (word) =>
      readFormat(word, formats),
    )
    .option(
      "--delimiter <character>",
      "what stands between cells: a character, tab, space for any blanks, or none",
      readDelimiter,
    )
    .option("--header", "the first row of the table names its columns")
    .option("--no-header", "the first row of the table is data")
    .option("--skip <lines>", "the number of lines above the table or list", readCount);
  if (!isExtract) {
    const help = "the column of a table, or key of JSON Lines (repeatable with --table)";
    command.option("--column <name|number>", help, collect);
  }
  command.option("--verbose", "say how each input is read, as the options that choose it");
}

export function echoesInput({ table, into }: ReadingFlags): boolean {
  return table === true || into !== undefined;
}

function columnsOf({ column, table, into }: ReadingFlags, session: Session): readonly string[] {
  const columns = [...new Set(column)];
  if (columns.length < 2 || (table && into === undefined)) return columns;
  if (into !== undefined) throw new Error("--into adds one column, so it takes one --column");
  session.notice("only the last --column is read; with --table, all of them are");
  return column?.slice(-1) ?? [];
}

/** The format that is given, or that the options of a table imply. */
function formatOf({ from, delimiter, header, column }: ReadingFlags): Format | undefined {
  if (from === "list" && column)
    throw new Error("a list has no columns; give --from list or --column");
  if (delimiter === undefined && header === undefined) return from;
  if (from === undefined || from === "table") return "table";
  throw new Error(`--delimiter, --header and --no-header are for a table, not for --from ${from}`);
}

/** Arguments are values, and have no rows or columns. Only for `extract` are they documents. */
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
  if (!file && takes !== "documents" && (from ?? delimiter ?? header ?? skip) !== undefined) {
    throw new Error(
      "--from, --delimiter, --header and --skip are for a file or standard input; put --file before the name of a file",
    );
  }
}

/** Checks the flags against each other, and gives the choices that they make. */
export function choicesOf(
  flags: ReadingFlags,
  texts: readonly string[],
  takes: Takes,
  session: Session,
): Choices & { readonly columns: readonly string[] } {
  const { encoding, into, delimiter, header, skip } = flags;
  if (encoding !== undefined && !isKnownEncoding(encoding))
    throw new Error(`--encoding: "${encoding}" is not known; try utf-8, utf-16le or windows-1252`);
  if (into === "") throw new Error("--into: give the new column a name");
  checkSources(flags, texts, takes);
  return { from: formatOf(flags), delimiter, header, skip, columns: columnsOf(flags, session) };
}
