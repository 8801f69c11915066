import { Command } from "commander";
import { exampleOf } from "./commands/define.js";
import { maskPasswords, printable } from "./printing.js";
import { ownSurroundings, Session } from "./session.js";

type Loader = () => Promise<(program: Command, session: Session) => void>;

/** Each command is loaded only when it is called, since loading is most of a short run. */
const COMMANDS: Readonly<Record<string, Loader>> = {
  parse: async () => (await import("./commands/parse.js")).addParse,
  explain: async () => (await import("./commands/explain.js")).addExplain,
  validate: async () => (await import("./commands/validate.js")).addValidate,
  normalize: async () => (await import("./commands/normalize.js")).addNormalize,
  clean: async () => (await import("./commands/clean.js")).addClean,
  extract: async () => (await import("./commands/extract.js")).addExtract,
  resolve: async () => (await import("./commands/links.js")).addResolve,
  relativize: async () => (await import("./commands/links.js")).addRelativize,
  get: async () => (await import("./commands/get.js")).addGet,
  edit: async () => (await import("./commands/edit.js")).addEdit,
  encode: async () => (await import("./commands/coding.js")).addEncode,
  decode: async () => (await import("./commands/coding.js")).addDecode,
  "to-uri": async () => (await import("./commands/coding.js")).addToURI,
  "to-iri": async () => (await import("./commands/coding.js")).addToIRI,
  expand: async () => (await import("./commands/expand.js")).addExpand,
};

const FILES_HELP = `On files:
  a list, one URL a line:   urikit clean --unique -f links.txt
  a table, given back:      urikit get '{site}' --into site -f export.csv
  any other text:           urikit extract -f sitemap.xml.gz

Exit status: 0 if all was good, 1 if an input was not, 2 for a wrong call.`;

/** Commander quotes the argument that it did not understand, which may be a URL. */
function maskArguments(message: string): string {
  return message.replace(/[^\n]+/g, (line) =>
    printable(line.replace(/[a-z]+:\/\/.*/i, maskPasswords)),
  );
}

/** The program with the command that `name` calls, or with them all for help and suggestions. */
export async function createProgram(
  name = "",
  session = new Session(ownSurroundings()),
): Promise<Command> {
  const { stdout, stderr } = session.surroundings;
  const program = new Command("urikit")
    .description("Check, clean and pick apart URIs and IRIs (RFC 3986, RFC 3987).")
    .option("-V, --version", "output the version number")
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError: (message, write) => write(maskArguments(message)),
    })
    .showHelpAfterError("(add --help to see the usage)");
  for (const [key, load] of Object.entries(COMMANDS)) {
    if (key === name || !Object.hasOwn(COMMANDS, name)) (await load())(program, session);
  }
  const examples = program.commands.map(exampleOf).join("\n");
  return program.addHelpText("after", `\nExamples:\n${examples}\n\n${FILES_HELP}`);
}
