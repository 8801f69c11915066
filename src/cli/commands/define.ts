/** Helpers for defining commands and parsing their options. */
import type { Command } from "commander";
import { isDamagedArgument, NOT_UTF8 } from "../readers/arguments.js";
import type { Session } from "../session/session.js";

/** Makes an option repeatable. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Makes an option repeatable, and lets it accept a comma-separated list. */
export function collectList(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...value.split(",").map((item) => item.trim())];
}

/** Splits `name=value` at its first "=". */
export function splitAssignment(text: string, what: string): [name: string, value: string] {
  const at = text.indexOf("=");
  if (at < 0) throw new Error(`${what}: write it as name=value`);
  return [text.slice(0, at), text.slice(at + 1)];
}

/** Warns that `a,b` is one key and not a list of two, since keys can contain commas. */
export function noticeComma(option: string, pattern: string, session: Session): void {
  if (!pattern.includes(",")) return;
  session.notice(
    `${option} treats a comma as part of the key; to remove several keys, repeat the option`,
    "comma",
  );
}

/** Returns the argument, or throws if its bytes were not valid UTF-8. */
export function checkArgument(text: string): string {
  if (isDamagedArgument(text)) throw new Error(`an argument ${NOT_UTF8}`);
  return text;
}

const examples = new WeakMap<Command, string>();

/** Returns the line of help that shows a command's example. */
export function exampleOf(command: Command): string {
  return `  urikit ${command.name()} ${examples.get(command)}`;
}

/** Adds a command. Its example appears in its own help and in the main help. */
export function define(program: Command, name: string, summary: string, example: string): Command {
  const command = program.command(name).description(summary);
  examples.set(command, example);
  return command.addHelpText("after", `\nExample:\n${exampleOf(command)}`);
}
