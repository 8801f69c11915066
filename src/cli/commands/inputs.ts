/** Adds the input options to a command, and runs the command's job on its inputs. */
import type { Command } from "commander";
import { URIKitError } from "../../index.js";
import { withDefaultScheme } from "../../web/index.js";
import { startsWithHost } from "../detection/kinds.js";
import type { Takes } from "../detection/plan.js";
import { isPlaceholder } from "../detection/values.js";
import { causeOf, forOption } from "../jobs/diagnostics.js";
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
  /** `false` if the command has no `--table` and `--into`, because its result does not fit in a cell. */
  readonly hasTableOutput?: boolean;
  createJob(flags: Flags & InputFlags, ...operands: string[]): Job | Promise<Job>;
  /** Returns the base URL for the relative links that `extract` finds. */
  baseOf?(flags: Flags & InputFlags): string | null;
}

const RELATIVE_NOTICE =
  "relative links are printed as they are written; use --base to resolve them";

/**
 * Returns the function that applies `--default-scheme` to a value, or `null` without that flag. If the
 * command accepts relative links, only a value that starts with a host gets the scheme.
 */
export function defaultSchemeAdder(
  { defaultScheme }: InputFlags,
  takes: Takes,
): RunOptions["addDefaultScheme"] {
  if (defaultScheme === undefined) return null;
  const options = { scheme: defaultScheme };
  forOption("--default-scheme", () => withDefaultScheme("example.com", options));
  return (text) => {
    if (takes !== "urls" && !startsWithHost(text)) return text;
    if (!isPlaceholder(text)) return withDefaultScheme(text, options);
    throw new URIKitError("missing-host", "this is a placeholder for a missing value, not a host");
  };
}

function addOptions<Flags>(
  command: Command,
  { takes, hasTableOutput = true }: Inputs<Flags>,
): void {
  const what = takes === "documents" ? "the texts to search" : "the inputs";
  command.argument(
    "[inputs...]",
    `${what}; without any, and without --file, standard input is read`,
  );
  addReadingOptions(command, takes);
  if (takes !== "text")
    command.option("--default-scheme <scheme>", "add this scheme to inputs such as example.com/a");
  if (!hasTableOutput) return;
  command
    .optionsGroup("Output:")
    .option("--table", "print the whole input, with each result in place of its URL")
    .option("--into <name>", "print the whole input, with the results in a new last column");
}

/** Adds the input options to a command, and sets its action: create the job, and run it on the inputs. */
export function addInputs<Flags>(command: Command, session: Session, inputs: Inputs<Flags>): void {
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
      addDefaultScheme: defaultSchemeAdder(flags, takes),
      links: {
        base: inputs.baseOf?.(flags) ?? null,
        onRelative: () => session.notice(RELATIVE_NOTICE, "base"),
        causeOf,
      },
    });
  });
}
