import type { Command } from "commander";
import { type CleanOptions, cleanURL, TRACKING_PARAMS } from "../../web/index.js";
import type { Job } from "../jobs/job.js";
import { printableURL } from "../session/printable.js";
import type { Session } from "../session/session.js";
import { collect, define, noticeComma } from "./define.js";
import { addInputs } from "./inputs.js";

interface Flags extends Omit<CleanOptions, "idna" | "removeParams" | "stripWWW" | "forceHTTPS"> {
  readonly removeParam?: string[];
  readonly alsoRemoveParam?: string[];
  readonly stripWww?: boolean;
  readonly forceHttps?: boolean;
  readonly idna?: boolean;
  readonly unique?: boolean;
}

async function createJob(flags: Flags, session: Session): Promise<Job> {
  const { removeParam, alsoRemoveParam } = flags;
  for (const key of removeParam ?? []) noticeComma("--remove-param", key, session);
  for (const key of alsoRemoveParam ?? []) noticeComma("--also-remove-param", key, session);
  const options: CleanOptions = {
    ...flags,
    removeParams: alsoRemoveParam
      ? [...(removeParam ?? TRACKING_PARAMS), ...alsoRemoveParam]
      : removeParam,
    stripWWW: flags.stripWww,
    forceHTTPS: flags.forceHttps,
    idna: flags.idna ? await import("../../idna/index.js") : undefined,
  };
  return {
    map: (text) => cleanURL(text, options),
    print: flags.iri ? printableURL : undefined,
    keyOf: flags.unique ? (url) => url : undefined,
  };
}

export function addClean(program: Command, session: Session): void {
  const summary = "normalise each input, and remove its tracking parameters";
  const command = define(
    program,
    "clean",
    summary,
    "--strip-www 'https://www.example.com/?q=a&utm_source=x'",
  )
    .option(
      "--remove-param <key>",
      "remove this parameter instead of the tracking ones; ignores case, unlike edit; * matches anything (repeatable)",
      collect,
    )
    .option(
      "--also-remove-param <key>",
      "remove this parameter as well as the tracking ones (repeatable)",
      collect,
    )
    .option("--sort-params", "sort the parameters by key")
    .option("--strip-fragment", "remove the fragment")
    .option("--strip-credentials", "remove the username and password")
    .option("--strip-www", "remove www. from the host")
    .option("--strip-trailing-slash", "remove a slash at the end of the path, unless the path is /")
    .option("--strip-index", "remove a default page such as index.html")
    .option("--force-https", "replace http with https")
    .option("--iri", "keep non-ASCII text, and decode its escapes")
    .option("--idna", "write host names in their xn-- form, or with --iri in Unicode")
    .option("--unique", "print each result only once");
  addInputs(command, session, {
    takes: "urls",
    createJob: (flags: Flags) => createJob(flags, session),
  });
}
