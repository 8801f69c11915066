import { createRequire } from "node:module";
import { type Command, CommanderError } from "commander";
import { createProgram } from "./program.js";
import { EXIT, ReaderLeft, Session, type Surroundings } from "./session.js";

/** Commander would also find a `-V` at the start of `-Very`, and in the value of an option. */
function asksForVersion(program: Command, args: readonly string[]): boolean {
  const options = program.commands.find((command) => command.name() === args[0])?.options ?? [];
  for (let at = 0; at < args.length && args[at] !== "--"; at++) {
    const flag = args[at];
    if (flag === "-V" || flag === "--version") return true;
    if (options.some(({ long, short, required }) => required && (long === flag || short === flag)))
      at++;
  }
  return false;
}

/** Runs the command that `args` call, and gives its exit status. */
export async function runProgram(
  args: readonly string[],
  surroundings: Surroundings,
): Promise<number> {
  const session = new Session(surroundings);
  try {
    const program = createProgram(session, args[0]);
    if (asksForVersion(program, args)) {
      const manifest: { version: string } = createRequire(import.meta.url)("../../../package.json");
      await session.flush(`${manifest.version}\n`);
    } else {
      await program.parseAsync(args, { from: "user" });
    }
  } catch (error) {
    if (error instanceof CommanderError) {
      session.fail(error.exitCode === 0 ? 0 : EXIT.wrongCall);
    } else if (!(error instanceof ReaderLeft)) {
      session.notice(error instanceof Error ? error.message : String(error));
      session.fail(EXIT.wrongCall);
    }
  }
  await session.finish();
  return session.status;
}
