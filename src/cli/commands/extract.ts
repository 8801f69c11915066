import type { Command } from "commander";
import { extractFromArguments, extractFromSource } from "../extract/extract.js";
import { readArguments } from "../input/arguments.js";
import type { Job } from "../job.js";
import { printableURL } from "../printing.js";
import { runJob } from "../run.js";
import type { Session } from "../session.js";
import { define } from "./define.js";
import { addDefaultScheme, addFileOptions, type InputFlags, runOptionsOf } from "./inputs.js";
import { readBaseFlag } from "./links.js";

interface Flags extends InputFlags {
  readonly base?: string;
  readonly unique?: boolean;
}

export function addExtract(program: Command, session: Session): void {
  const summary = "print the URLs in any text, JSON, HTML or XML";
  const command = define(program, "extract", summary, "'see (https://example.com/a?b=1).'")
    .argument("[inputs...]", "texts; with none and no --file, standard input is read")
    .option("--base <uri>", "the address of the page, for its relative links")
    .option("--unique", "print each URL only once");
  addDefaultScheme(addFileOptions(command, "any text")).action(
    async (texts: string[], flags: Flags) => {
      const base = flags.base === undefined ? null : readBaseFlag(flags.base, flags);
      const onRelative = (): void =>
        session.notice(
          "relative links are printed as they are written; give --base to resolve them",
          "base",
        );
      const job: Job = {
        map: (url) => url,
        print: printableURL,
        keyOf: flags.unique ? (url) => url : undefined,
        read: (source) => extractFromSource(source, { base, onRelative }),
      };
      const given = await extractFromArguments(readArguments(texts, session), { base, onRelative });
      await runJob(job, session, given, runOptionsOf(flags, texts, "links", session));
    },
  );
}
