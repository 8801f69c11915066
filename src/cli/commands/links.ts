/** `resolve` and `relativize`. */
import type { Command } from "commander";
import { IRI, relativize, resolve } from "../../index.js";
import { forOption } from "../jobs/faults.js";
import { printableURL } from "../session/printable.js";
import type { Session } from "../session/session.js";
import { define } from "./define.js";
import { completerFor, type InputFlags, takeInputs } from "./inputs.js";

/** What is read forgivingly is valid, though it may have a zone. */
const FORGIVEN = { zoneId: true };

/** Applies an operation to a base and a link, both read as they are found on pages. */
function onBase(operation: typeof relativize, base: string, link: string): string {
  return operation(base, new IRI(link), FORGIVEN);
}

/** The value of `--base`, valid and with a scheme. */
export function readBaseFlag(base: string, flags: InputFlags): string {
  const complete = completerFor(flags, "urls");
  return forOption("--base", () => {
    const valid = new IRI(complete?.(base) ?? base).toString();
    onBase(resolve, valid, "");
    return valid;
  });
}

function takeLinks(command: Command, session: Session, operation: typeof relativize): void {
  command.requiredOption("--base <uri>", "the address of the page that the links are on");
  takeInputs(command, session, {
    takes: "links",
    createJob(flags: InputFlags & { readonly base: string }) {
      const base = readBaseFlag(flags.base, flags);
      return { map: (text) => onBase(operation, base, text), print: printableURL };
    },
  });
}

export function addResolve(program: Command, session: Session): void {
  const summary = "print the target of each link on a base";
  takeLinks(
    define(program, "resolve", summary, "--base https://example.com/a/b '../c d'"),
    session,
    resolve,
  );
}

export function addRelativize(program: Command, session: Session): void {
  const summary = "print a short link from a base to each input";
  const example = "--base https://example.com/a/b https://example.com/a/c";
  takeLinks(define(program, "relativize", summary, example), session, relativize);
}
