import { Command } from "commander";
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
import { addValidate } from "./commands/validate.js";
import { maskPasswords, printable } from "./printing.js";
import { ownSurroundings, Session } from "./session.js";

/** In the order of the help. What is large, a command loads only when it runs. */
const COMMANDS = {
  parse: addParse,
  explain: addExplain,
  validate: addValidate,
  normalize: addNormalize,
  clean: addClean,
  extract: addExtract,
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

/** With the name of the command that is called, the others are left out, so that it starts sooner. */
export function createProgram(session = new Session(ownSurroundings()), called = ""): Command {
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
  for (const [name, add] of Object.entries(COMMANDS)) {
    if (name === called || !Object.hasOwn(COMMANDS, called)) add(program, session);
  }
  const examples = program.commands.map(exampleOf).join("\n");
  return program.addHelpText("after", `\nExamples:\n${examples}\n\n${FILES_HELP}`);
}
