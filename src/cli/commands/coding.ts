/** `encode`, `decode`, `to-uri` and `to-iri`. */
import type { Command } from "commander";
import {
  type PctDecodeOptions,
  type PctEncodeOptions,
  pctDecode,
  pctEncode,
  toIRI,
  toURI,
} from "../../index.js";
import { forOption } from "../jobs/diagnostics.js";
import { printable, printableURL } from "../session/printable.js";
import type { Session } from "../session/session.js";
import { define } from "./define.js";
import { addInputs } from "./inputs.js";

export function addEncode(program: Command, session: Session): void {
  const command = define(program, "encode", "percent-encode each input", "--safe / 'my docs/café'")
    .option("--safe <characters>", "reserved characters to leave as they are")
    .option("--iri", "keep the non-ASCII text that an IRI allows");
  addInputs(command, session, {
    takes: "text",
    createJob(flags: PctEncodeOptions) {
      forOption("--safe", () => pctEncode("", flags));
      return { map: (text) => pctEncode(text, flags), print: printable };
    },
  });
}

export function addDecode(program: Command, session: Session): void {
  const command = define(program, "decode", "percent-decode each input", "caf%C3%A9");
  command.option("--lenient", "leave a lone % and escapes that are not UTF-8 as they are");
  addInputs(command, session, {
    takes: "text",
    createJob: (flags: PctDecodeOptions) => ({
      map: (text) => pctDecode(text, flags),
      print: printable,
    }),
  });
}

function addConversion(command: Command, session: Session, convert: typeof toURI): void {
  command.option("--no-idna", "use percent-encoding for the host, not IDNA");
  addInputs(command, session, {
    takes: "urls",
    async createJob(flags: { readonly idna: boolean }) {
      const options = { idna: flags.idna ? await import("../../idna/index.js") : undefined };
      return { map: (text) => convert(text, options), print: printableURL };
    },
  });
}

export function addToURI(program: Command, session: Session): void {
  const summary = "convert each IRI to a URI, with IDNA for the host";
  addConversion(define(program, "to-uri", summary, "https://bücher.example/café"), session, toURI);
}

export function addToIRI(program: Command, session: Session): void {
  const summary = "convert each URI to an IRI, with IDNA for the host";
  const example = "https://xn--bcher-kva.example/caf%C3%A9";
  addConversion(define(program, "to-iri", summary, example), session, toIRI);
}
