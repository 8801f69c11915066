import type { Command } from "commander";
import { comparisonKey } from "../../core/operations/equals.js";
import { normalizeIRI, normalizeURI } from "../../index.js";
import type { Job } from "../jobs/job.js";
import { printableURL } from "../session/printable.js";
import type { Session } from "../session/session.js";
import { define } from "./define.js";
import { addInputs } from "./inputs.js";

interface Options {
  readonly iri?: boolean;
  readonly schemeBased?: boolean;
  readonly idna?: boolean;
  readonly unique?: boolean;
  readonly ignoreFragment?: boolean;
  readonly ignoreTrailingSlash?: boolean;
  readonly httpEqualsHttps?: boolean;
}

async function createJob(flags: Options): Promise<Job> {
  if (
    !flags.unique &&
    (flags.ignoreFragment || flags.ignoreTrailingSlash || flags.httpEqualsHttps)
  ) {
    throw new Error(
      "--ignore-fragment, --ignore-trailing-slash and --http-equals-https need --unique",
    );
  }
  const options = { ...flags, idna: flags.idna ? await import("../../idna/index.js") : undefined };
  const normalize = flags.iri ? normalizeIRI : normalizeURI;
  return {
    map: (text) => normalize(text, options),
    print: flags.iri ? printableURL : undefined,
    keyOf: flags.unique
      ? (normal) => comparisonKey(flags.iri ? normalizeURI(normal, options) : normal, options)
      : undefined,
  };
}

export function addNormalize(program: Command, session: Session): void {
  const summary = "print the normal form of each input (RFC 3986 6.2.2)";
  const command = define(
    program,
    "normalize",
    summary,
    "--scheme-based 'HTTP://Example.COM:80/a/../%7eb'",
  )
    .option("--iri", "keep non-ASCII text, and decode its escapes")
    .option(
      "--scheme-based",
      "also remove default ports, write / for an empty path, and shorten IPv6",
    )
    .option("--idna", "write host names in their xn-- form, or with --iri in Unicode")
    .option("--unique", "of inputs that are equal, print only the first")
    .option("--ignore-fragment", "for --unique, ignore the fragment")
    .option("--ignore-trailing-slash", "for --unique, ignore a slash at the end of the path")
    .option("--http-equals-https", "for --unique, treat http and https as equal");
  addInputs(command, session, { takes: "urls", createJob });
}
