/** What the commands have in common. */
import type { Command } from "commander";
import { isDamagedArgument, NOT_UTF8 } from "../readers/arguments.js";
import type { Session } from "../session/session.js";

/** Makes an option repeatable. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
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

/** A key may hold a comma, so one in a pattern separates nothing, though it may be meant to. */
export function noticeComma(option: string, pattern: string, session: Session): void {
  if (!pattern.includes(",")) return;
  session.notice(
    `${option} takes one key, comma and all; to remove several, repeat the option`,
    "comma",
  );
}

export function checkArgument(text: string): string {
  if (isDamagedArgument(text)) throw new Error(`an argument ${NOT_UTF8}`);
  return text;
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
