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
import { forOption } from "../faults.js";
import { printable } from "../output.js";
import { define, takeInputs } from "./define.js";

export function addEncode(program: Command): void {
  const command = define(program, "encode", "percent-encode each input", "--safe / 'my docs/café'")
    .option("--safe <characters>", "reserved characters to leave as they are")
    .option("--iri", "leave the non-ASCII text that an IRI may hold");
  takeInputs(command, (options: PctEncodeOptions) => {
    forOption("--safe", () => pctEncode("", options));
    return { process: ({ text }) => printable(pctEncode(text, options)) };
  });
}

export function addDecode(program: Command): void {
  const command = define(program, "decode", "percent-decode each input", "caf%C3%A9");
  command.option("--lenient", "leave a lone % and escapes that are not UTF-8 as they are");
  takeInputs(command, (options: PctDecodeOptions) => ({
    process: ({ text }) => printable(pctDecode(text, options)),
  }));
}

function takeConversions(command: Command, convert: typeof toURI): void {
  command.option("--no-idna", "percent-code the host like the rest");
  takeInputs(command, async (flags: { readonly idna: boolean }) => {
    const options = { idna: flags.idna ? await import("../../idna/index.js") : undefined };
    return { process: ({ text }) => printable(convert(text, options)) };
  });
}

export function addToURI(program: Command): void {
  const summary = "convert each IRI to a URI, with IDNA for the host";
  takeConversions(define(program, "to-uri", summary, "https://bücher.example/café"), toURI);
}

export function addToIRI(program: Command): void {
  const summary = "convert each URI to an IRI, with IDNA for the host";
  takeConversions(
    define(program, "to-iri", summary, "https://xn--bcher-kva.example/caf%C3%A9"),
    toIRI,
  );
}
