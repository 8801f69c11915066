/** `resolve` and `relativize`. */
import type { Command } from "commander";
import { IRI, relativize, resolve } from "../../index.js";
import { forOption } from "../faults.js";
import { printable } from "../output.js";
import { define, takeInputs } from "./define.js";

function takeLinks(command: Command, operation: typeof relativize): void {
  // Links are read as they are found on pages. What is read is valid, though it may have a zone.
  const read = (text: string): string => new IRI(text).toString();
  const options = { zoneId: true };
  command.requiredOption("--base <uri>", "the address of the page that the links are on");
  takeInputs(command, (flags: { readonly base: string }) => {
    const base = forOption("--base", () => read(flags.base));
    forOption("--base", () => operation(base, "", options));
    return { process: ({ text }) => printable(operation(base, read(text), options)) };
  });
}

export function addResolve(program: Command): void {
  const summary = "print the target of each link on a base";
  takeLinks(
    define(program, "resolve", summary, "--base https://example.com/a/b '../c d'"),
    resolve,
  );
}

export function addRelativize(program: Command): void {
  const summary = "print a short link from a base to each input";
  const example = "--base https://example.com/a/b https://example.com/a/c";
  takeLinks(define(program, "relativize", summary, example), relativize);
}
