/** `resolve` and `relativize`. */
import type { Command } from "commander";
import { repairLink } from "../../core/operations/resolve.js";
import { IRI_WRITTEN } from "../../core/syntax/characters.js";
import { split } from "../../core/syntax/components.js";
import { IRI, relativize, resolve, URIKitError } from "../../index.js";
import { forOption } from "../jobs/diagnostics.js";
import { printableURL } from "../session/printable.js";
import type { Session } from "../session/session.js";
import { define } from "./define.js";
import { addInputs, defaultSchemeAdder, type InputFlags } from "./inputs.js";

/** Forgiving parsing returns a valid reference, except that it may have an IPv6 zone. */
const ALLOW_ZONE = { zoneId: true };

/** Applies an operation to a base and a link. The link is parsed forgivingly, as a browser would. */
function applyToLink(operation: typeof relativize, base: string, link: string): string {
  return operation(base, repairLink(link, IRI_WRITTEN), ALLOW_ZONE);
}

/** Returns the value of `--base` as a valid IRI, or throws if it cannot be a base. */
export function parseBaseFlag(base: string, flags: InputFlags): string {
  const complete = defaultSchemeAdder(flags, "urls");
  return forOption("--base", () => {
    const valid = new IRI(complete?.(base) ?? base).toString();
    if (split(valid).scheme !== null) return valid;
    throw new URIKitError("relative-base", "the base has no scheme");
  });
}

function addLinkOperation(command: Command, session: Session, operation: typeof relativize): void {
  command.requiredOption("--base <uri>", "the URL of the page that contains the links");
  addInputs(command, session, {
    takes: "links",
    createJob(flags: InputFlags & { readonly base: string }) {
      const base = parseBaseFlag(flags.base, flags);
      return { map: (text) => applyToLink(operation, base, text), print: printableURL };
    },
  });
}

export function addResolve(program: Command, session: Session): void {
  const summary = "resolve each link against a base URL";
  addLinkOperation(
    define(program, "resolve", summary, "--base https://example.com/a/b '../c d'"),
    session,
    resolve,
  );
}

export function addRelativize(program: Command, session: Session): void {
  const summary = "print a short link from a base to each input";
  const example = "--base https://example.com/a/b https://example.com/a/c";
  addLinkOperation(define(program, "relativize", summary, example), session, relativize);
}
