/** Gives a command its inputs, and runs its job on them. */
import type { Command } from "commander";
import { URIKitError } from "../../index.js";
import { withDefaultScheme } from "../../web/index.js";
import { startsWithHost } from "../detection/kinds.js";
import type { Takes } from "../detection/plan.js";
import { causeOf, forOption } from "../jobs/faults.js";
import type { Job } from "../jobs/job.js";
import type { Session } from "../session/session.js";
import { checkArgument } from "./define.js";
import { addReadingOptions, choicesOf, echoesInput, type ReadingFlags } from "./reading.js";
import { type RunOptions, runJob } from "./run.js";

export interface InputFlags extends ReadingFlags {
  readonly defaultScheme?: string;
}

interface Inputs<Flags> {
  readonly takes: Takes;
  /** `false` for a command whose result fits in no cell. */
  readonly fillsCells?: boolean;
  createJob(flags: Flags & InputFlags, ...operands: string[]): Job | Promise<Job>;
  /** The address of the documents that are read. */
  baseOf?(flags: Flags & InputFlags): string | null;
}

/** What exports write for a missing value. Each would make a valid name. */
const PLACEHOLDER = /^(?:#?n\/a|-+|\(\w+\)|null|none|nan|undefined)$/i;
const RELATIVE_NOTICE =
  "relative links are printed as they are written; give --base to resolve them";

/** What gives a value its default scheme. Of links, only those that start with a host get one. */
export function defaultSchemeAdder(
  { defaultScheme }: InputFlags,
  takes: Takes,
): RunOptions["complete"] {
  if (defaultScheme === undefined) return null;
  const options = { scheme: defaultScheme };
  forOption("--default-scheme", () => withDefaultScheme("example.com", options));
  return (text) => {
    if (takes !== "urls" && !startsWithHost(text)) return text;
    if (!PLACEHOLDER.test(text)) return withDefaultScheme(text, options);
    throw new URIKitError("missing-host", "this stands for a missing value, and is no host");
  };
}

function addOptions<Flags>(command: Command, { takes, fillsCells = true }: Inputs<Flags>): void {
  const what = takes === "documents" ? "texts" : "the inputs";
  command.argument("[inputs...]", `${what}; with none and no --file, standard input is read`);
  addReadingOptions(command, takes);
  if (takes !== "text")
    command.option("--default-scheme <scheme>", "the scheme for inputs such as example.com/a");
  if (!fillsCells) return;
  command
    .optionsGroup("Output:")
    .option("--table", "print the whole table, with each result in its URL's cell")
    .option("--into <name>", "print the whole table, with the results in a new last column");
}

/** Adds the options for inputs to a command, and has it run the job that it makes of its own. */
export function takeInputs<Flags>(command: Command, session: Session, inputs: Inputs<Flags>): void {
  const { takes } = inputs;
  const operandCount = command.registeredArguments.length;
  addOptions(command, inputs);
  command.action(async () => {
    const flags = command.opts<Flags & InputFlags>();
    for (const value of Object.values(flags).flat())
      if (typeof value === "string") checkArgument(value);
    const operands = command.args.slice(0, operandCount).map(checkArgument);
    const texts = command.args.slice(operandCount);
    await runJob(await inputs.createJob(flags, ...operands), session, {
      ...choicesOf(flags, texts, takes, session),
      takes,
      texts,
      paths: flags.file ?? (texts.length > 0 ? [] : ["-"]),
      encoding: flags.encoding,
      echoesInput: echoesInput(flags),
      into: flags.into,
      isVerbose: flags.verbose ?? false,
      complete: defaultSchemeAdder(flags, takes),
      links: {
        base: inputs.baseOf?.(flags) ?? null,
        onRelative: () => session.notice(RELATIVE_NOTICE, "base"),
        causeOf,
      },
    });
  });
}
