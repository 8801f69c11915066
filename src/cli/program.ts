import { createRequire } from "node:module";
import { Command } from "commander";
import { maskPassword } from "../syntax/password.js";
import { addDecode, addEncode, addToIRI, addToURI } from "./commands/coding.js";
import { exampleOf } from "./commands/define.js";
import { addEdit } from "./commands/edit.js";
import { addExpand } from "./commands/expand.js";
import { addExplain } from "./commands/explain.js";
import { addGet } from "./commands/get.js";
import { addRelativize, addResolve } from "./commands/links.js";
import { addNormalize } from "./commands/normalize.js";
import { addParse } from "./commands/parse.js";
import { addValidate } from "./commands/validate.js";
import { printable } from "./output.js";

const COMMANDS = [
  addParse,
  addExplain,
  addValidate,
  addNormalize,
  addResolve,
  addRelativize,
  addGet,
  addEdit,
  addEncode,
  addDecode,
  addToURI,
  addToIRI,
  addExpand,
];

/** Commander quotes the argument that it did not understand, which may be a URL. */
function maskArguments(message: string): string {
  return message.replace(/[^\n]+/g, (line) =>
    printable(line.replace(/[a-z]+:\/\/.*/i, maskPassword)),
  );
}

export function createProgram(): Command {
  const manifest: { version: string } = createRequire(import.meta.url)("../../../package.json");
  const program = new Command("urikit")
    .description("Check, clean and pick apart URIs and IRIs (RFC 3986, RFC 3987).")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(maskArguments(message)) })
    .showHelpAfterError("(add --help to see the usage)");
  for (const add of COMMANDS) add(program);
  const status = "Exit status: 0 if all was good, 1 if an input was not, 2 for a wrong call.";
  const examples = program.commands.map(exampleOf).join("\n");
  return program.addHelpText("after", `\nExamples:\n${examples}\n\n${status}`);
}
