import type { Command } from "commander";
import { printableURL } from "../session/printable.js";
import type { Session } from "../session/session.js";
import { define } from "./define.js";
import { addInputs, type InputFlags } from "./inputs.js";
import { parseBaseFlag } from "./links.js";

interface Flags extends InputFlags {
  readonly base?: string;
  readonly unique?: boolean;
}

export function addExtract(program: Command, session: Session): void {
  const summary = "print the URLs in any text, JSON, HTML, XML, Markdown or CSS";
  const command = define(program, "extract", summary, "'see (https://example.com/a?b=1).'")
    .option("--base <uri>", "the URL of the document, to resolve its relative links")
    .option("--unique", "print each URL only once");
  addInputs<Flags>(command, session, {
    takes: "documents",
    hasTableOutput: false,
    baseOf: (flags) => (flags.base === undefined ? null : parseBaseFlag(flags.base, flags)),
    createJob: ({ unique }) => ({
      map: (url) => url,
      print: printableURL,
      keyOf: unique ? (url) => url : undefined,
    }),
  });
}
