import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { addClean } from "./commands/clean.js";
import { addDecode, addEncode, addToIRI, addToURI } from "./commands/coding.js";
import { exampleOf } from "./commands/define.js";
import { addEdit } from "./commands/edit.js";
import { addExpand } from "./commands/expand.js";
import { addExplain } from "./commands/explain.js";
import { addExtract } from "./commands/extract.js";
import { addGet } from "./commands/get.js";
import { addRelativize, addResolve } from "./commands/links.js";
import { addNormalize } from "./commands/normalize.js";
import { addParse } from "./commands/parse.js";
import { addRedact } from "./commands/redact.js";
import { addValidate } from "./commands/validate.js";
import { type Environment, processEnvironment } from "./session/environment.js";
import { BrokenPipe } from "./session/errors.js";
import { EXIT, Session } from "./session/session.js";

/** The commands, in the order of the help. Each loads its large dependencies only when it runs. */
const COMMANDS = {
  parse: addParse,
  explain: addExplain,
  validate: addValidate,
  normalize: addNormalize,
  clean: addClean,
  extract: addExtract,
  redact: addRedact,
  resolve: addResolve,
  relativize: addRelativize,
  get: addGet,
  edit: addEdit,
  encode: addEncode,
  decode: addDecode,
  "to-uri": addToURI,
  "to-iri": addToIRI,
  expand: addExpand,
};

const FILES_HELP = `Working with files:
  clean a list of URLs:     urikit clean --unique -f links.txt
  add a column to a table:  urikit get '{site}' --into site -f export.csv
  find URLs in any text:    urikit extract -f sitemap.xml.gz
  mask secrets in a log:    ./deploy.sh 2>&1 | urikit redact

Exit status: 0 for success, 1 if an input was invalid, 2 for a usage error or a
file that could not be read.`;

const HELP_WIDTH = 80;
/** Commander wraps a description only if this many columns are available. Its default is 40. */
const MIN_DESCRIPTION_WIDTH = 12;

/** Builds the program. If `called` names a command, only that one is added, which starts faster. */
export function createProgram(session = new Session(processEnvironment()), called = ""): Command {
  const { stdout } = session.environment;
  const program = new Command("urikit")
    .description("Validate, clean and parse URIs and IRIs (RFC 3986, RFC 3987).")
    .option("-V, --version", "output the version number")
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => session.reportLines(text),
      getOutHelpWidth: () => stdout.columns || HELP_WIDTH,
    })
    .configureHelp({
      minWidthToWrap: MIN_DESCRIPTION_WIDTH,
      subcommandTerm: (command) => command.name(),
    })
    .showHelpAfterError("(add --help to see the usage)");
  for (const [name, add] of Object.entries(COMMANDS)) {
    if (name === called || !Object.hasOwn(COMMANDS, called)) add(program, session);
  }
  const examples = program.commands.map(exampleOf).join("\n");
  return program.addHelpText("after", `\nExamples:\n${examples}\n\n${FILES_HELP}`);
}

/** Looks for `-V` by hand, because commander would also match `-Very` and an option's value. */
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

/** Runs the command with these arguments, and returns its exit status. */
export async function runProgram(
  args: readonly string[],
  environment: Environment,
): Promise<number> {
  const session = new Session(environment, args);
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
      session.fail(error.exitCode === 0 ? 0 : EXIT.error);
    } else if (!(error instanceof BrokenPipe)) {
      session.notice(error instanceof Error ? error.message : String(error));
      session.fail(EXIT.error);
    }
  }
  await session.finish();
  return session.status;
}
