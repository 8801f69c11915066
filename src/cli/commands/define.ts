/** What the commands that read URLs have in common. */
import type { Command } from "commander";
import type { InputOptions } from "../input/sources.js";
import { type Job, run } from "../run.js";

/** Makes an option repeatable. */
function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Makes an option repeatable, and lets it take a list with commas. */
export function collectList(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(",").map((item) => item.trim())];
}

/** Splits `name=value` at its first "=". */
export function splitAssignment(text: string, what: string): [name: string, value: string] {
  const at = text.indexOf("=");
  if (at < 0) throw new Error(`${what}: write it as name=value`);
  return [text.slice(0, at), text.slice(at + 1)];
}

const examples = new WeakMap<Command, string>();

/** The line of help that shows a command in use. */
export function exampleOf(command: Command): string {
  return `  urikit ${command.name()} ${examples.get(command)}`;
}

export function define(program: Command, name: string, summary: string, example: string): Command {
  const command = program.command(name).description(summary);
  examples.set(command, example);
  return command.addHelpText("after", `\nExample:\n${exampleOf(command)}`);
}

/** Gives a command its inputs, and runs the job that `createJob` makes of its options on each. */
export function takeInputs<Options>(
  command: Command,
  createJob: (options: Options, ...operands: string[]) => Job | Promise<Job>,
): void {
  const operands = command.registeredArguments.length;
  command
    .argument("[inputs...]", "the inputs; with none and no --file, standard input is read")
    .optionsGroup("Input:")
    .option(
      "--file <file>",
      "a list, or a .csv or .tsv table; - is standard input (repeatable)",
      collect,
    )
    .option("--column <name|number>", "read a table, and take this column")
    .option("--encoding <name>", "the encoding of input that has no byte-order mark", (name) =>
      name.replace(/^utf16/i, "utf-16"),
    )
    .action(async () => {
      const options = command.opts<Options & InputOptions>();
      const job = await createJob(options, ...command.args.slice(0, operands));
      await run(job, command.args.slice(operands), options);
    });
}
