/** The options by which a command gets its inputs, and gives a table back. */
import type { Command } from "commander";
import { URIKitError } from "../../index.js";
import { withDefaultScheme } from "../../web/index.js";
import { forOption } from "../faults.js";
import { readArguments } from "../input/arguments.js";
import { isKnownEncoding } from "../input/sniff.js";
import type { Job, Takes } from "../job.js";
import { startsWithHost } from "../records/kinds.js";
import { type RunOptions, runJob } from "../run.js";
import type { Session } from "../session.js";
import { checkArgument, collect } from "./define.js";

export interface InputFlags {
  readonly file?: readonly string[];
  readonly column?: readonly string[];
  readonly encoding?: string;
  readonly table?: boolean;
  readonly into?: string;
  readonly defaultScheme?: string;
}

interface Inputs<Flags> {
  readonly takes: Takes;
  /** `false` for a command whose result fits in no cell. */
  readonly fillsCells?: boolean;
  createJob(flags: Flags & InputFlags, ...operands: string[]): Job | Promise<Job>;
}

export function addFileOptions(command: Command, what: string): Command {
  // The two flags fill one list, in the order given.
  const paths: string[] = [];
  const addPath = (path: string): string[] => {
    paths.push(path);
    command.setOptionValue("file", paths);
    return paths;
  };
  return command
    .optionsGroup("Input:")
    .option("--file <file>", `${what}; may be gzipped; - is standard input (repeatable)`, addPath)
    .option("-f <file>", "the same as --file", addPath)
    .option("--encoding <name>", "the encoding of input that has no byte-order mark", (name) =>
      name.replace(/^utf16/i, "utf-16"),
    );
}

export function addDefaultScheme(command: Command): Command {
  return command.option("--default-scheme <scheme>", "the scheme for inputs such as example.com/a");
}

/** What exports write for a missing value. Each would make a valid name. */
const PLACEHOLDER = /^(?:#?n\/a|-+|\(\w+\)|null|none|nan|undefined)$/i;

/** What gives a value its default scheme. Of links, only those that start with a host get one. */
export function completerFor({ defaultScheme }: InputFlags, takes: Takes): RunOptions["complete"] {
  if (defaultScheme === undefined) return null;
  const options = { scheme: defaultScheme };
  forOption("--default-scheme", () => withDefaultScheme("example.com", options));
  return (text) => {
    if (takes !== "urls" && !startsWithHost(text)) return text;
    if (!PLACEHOLDER.test(text)) return withDefaultScheme(text, options);
    throw new URIKitError("missing-host", "this stands for a missing value, and is no host");
  };
}

export function givesTableBack({ table, into }: InputFlags): boolean {
  return table === true || into !== undefined;
}

function columnsOf({ column = [], table, into }: InputFlags, session: Session): readonly string[] {
  if (column.length < 2 || (table && into === undefined)) return column;
  if (into !== undefined) throw new Error("--into adds one column, so it takes one --column");
  session.notice("only the last --column is read; with --table, all of them are");
  return column.slice(-1);
}

/** Checks the flags against each other, and says what to read and how. */
export function runOptionsOf(
  flags: InputFlags,
  texts: readonly string[],
  takes: Takes,
  session: Session,
): RunOptions {
  const { encoding, into } = flags;
  for (const value of Object.values(flags).flat())
    if (typeof value === "string") checkArgument(value);
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    throw new Error(`--encoding: "${encoding}" is not known; try utf-8, utf-16le or windows-1252`);
  }
  const paths = flags.file ?? (texts.length > 0 ? [] : ["-"]);
  const isGivenBack = givesTableBack(flags);
  if (paths.length === 0 && flags.column !== undefined) {
    throw new Error("--column is for a table in a file or on standard input, not for arguments");
  }
  if (isGivenBack && texts.length > 0) {
    throw new Error(
      "--table and --into are for a table on standard input or after --file, not for arguments",
    );
  }
  if (into === "") throw new Error("--into: give the new column a name");
  const columns = columnsOf(flags, session);
  const complete = completerFor(flags, takes);
  return {
    paths,
    encoding,
    columns,
    isGivenBack,
    into,
    takes,
    takesAnyText: takes === "text",
    complete,
  };
}

/** Gives a command its inputs, and runs the job that it makes of its options on each. */
export function takeInputs<Flags>(command: Command, session: Session, inputs: Inputs<Flags>): void {
  const operands = command.registeredArguments.length;
  command.argument("[inputs...]", "the inputs; with none and no --file, standard input is read");
  addFileOptions(command, "a list, a .csv or .tsv table, or JSON Lines");
  command.option(
    "--column <name|number>",
    "the column of a table, or key of JSON Lines (repeatable with --table)",
    collect,
  );
  if (inputs.takes !== "text") addDefaultScheme(command);
  if (inputs.fillsCells ?? true) {
    command
      .optionsGroup("Output:")
      .option("--table", "print the whole table, with each result in its URL's cell")
      .option("--into <name>", "print the whole table, with the results in a new last column");
  }
  command.action(async () => {
    const flags = command.opts<Flags & InputFlags>();
    const job = await inputs.createJob(
      flags,
      ...command.args.slice(0, operands).map(checkArgument),
    );
    const texts = command.args.slice(operands);
    const given = readArguments(texts, session);
    await runJob(job, session, given, runOptionsOf(flags, texts, inputs.takes, session));
  });
}
