import type { Command } from "commander";
import { trim } from "../../core/syntax/boundaries.js";
import { lowerCaseHost } from "../../core/syntax/rewrite-head.js";
import { IRI, IRIReference } from "../../index.js";
import type { Job } from "../jobs/job.js";
import { printable, printableURL } from "../session/printable.js";
import { excerptOf } from "../session/secrets.js";
import type { Session } from "../session/session.js";
import { toCell } from "../text/cells.js";
import { COMPONENTS } from "./components.js";
import { define } from "./define.js";
import { addInputs, type InputFlags } from "./inputs.js";
import { echoesInput } from "./reading.js";

interface Flags extends InputFlags {
  readonly csv?: boolean;
  readonly unique?: boolean;
}

type Field = (parts: IRIReference, url: string) => string | null;
type Piece = string | Field;

const FIELDS = [...COMPONENTS, "url", "site", "domain", "suffix", "query:KEY"];

const FIELDS_HELP = `Fields about the host, with their values for https://WWW.Example.co.uk/:
  {host}    WWW.Example.co.uk  the host exactly as it is written
  {domain}  example.co.uk      the registrable domain in lower case; empty for
                               an IP address or a name such as localhost
  {site}    example.co.uk      the domain, or the host if there is no domain
  {suffix}  co.uk              the public suffix`;

/**
 * Splits a URL without escaping it. Throws for an invalid scheme or authority, or a lone surrogate.
 */
function splitAsWritten(text: string): IRIReference {
  new IRI(text); // This checks the scheme and authority.
  return IRIReference.of(trim(text));
}

async function fieldFor(name: string): Promise<Field> {
  const component = COMPONENTS.find((known) => known === name);
  if (component) return (parts) => parts[component];
  if (name === "url") return (_, url) => printableURL(url);
  if (name.startsWith("query:")) {
    const wanted = name.slice("query:".length);
    return (parts) => parts.queryPairs().find(([key]) => key === wanted)?.[1] ?? null;
  }
  if (name === "domain" || name === "suffix" || name === "site") {
    const { publicSuffix, registrableDomain } = await import("../../domain/index.js");
    if (name === "site")
      return ({ host }) => registrableDomain(host) ?? (host && lowerCaseHost(host));
    return ({ host }) => (name === "domain" ? registrableDomain(host) : publicSuffix(host));
  }
  throw new Error(
    `the format has the unknown field {${excerptOf(name)}}; the fields are ${FIELDS.join(", ")}`,
  );
}

async function pieceFor(token: string): Promise<Piece> {
  if (token === "{{" || token === "}}") return token.charAt(0);
  if (token === "{" || token === "}") {
    throw new Error(`the format has a "${token}" by itself; write ${token}${token} to print one`);
  }
  return token.startsWith("{") ? fieldFor(token.slice(1, -1)) : token;
}

/** Groups the pieces of a format into cells, by splitting its literal text at the delimiter. */
function splitCells(pieces: readonly Piece[], delimiter: string): Piece[][] {
  const cells: Piece[][] = [[]];
  for (const piece of pieces) {
    const [first = "", ...others] = typeof piece === "string" ? piece.split(delimiter) : [piece];
    cells.at(-1)?.push(first);
    for (const other of others) cells.push([other]);
  }
  return cells;
}

async function createJob(flags: Flags, format = ""): Promise<Job> {
  const pieces = await Promise.all(format.split(/(\{\{|\}\}|\{[^{}]*\}|[{}])/).map(pieceFor));
  if (pieces.every((piece) => typeof piece === "string")) {
    throw new Error(
      "the format has no field; the first argument must be a format such as '{host}'",
    );
  }
  const isInCell = echoesInput(flags);
  if (flags.csv && isInCell)
    throw new Error("--csv prints rows of its own; with --table or --into, leave it out");
  const fill = (some: readonly Piece[], parts: IRIReference, url: string): string =>
    some
      .map((piece) => {
        if (typeof piece === "string") return piece;
        // Tables and JSON have their own ways to escape control characters.
        return isInCell ? (piece(parts, url) ?? "") : printable(piece(parts, url) ?? "");
      })
      .join("");
  const keyOf = flags.unique ? (result: string): string => result : undefined;
  const common = { keyOf, printsRawPath: true };
  if (!flags.csv) return { ...common, map: (url) => fill(pieces, splitAsWritten(url), url) };

  const isUsed = (mark: string): boolean =>
    pieces.some((piece) => typeof piece === "string" && piece.includes(mark));
  const delimiter = ["\t", ",", ";"].find(isUsed) ?? ",";
  const cells = splitCells(pieces, delimiter);
  return {
    map(url) {
      const parts = splitAsWritten(url);
      return cells.map((cell) => toCell(fill(cell, parts, url), delimiter)).join(delimiter);
    },
    ...common,
  };
}

export function addGet(program: Command, session: Session): void {
  const summary = "print chosen parts of each input";
  const example = "'{host} {domain} {query:q}' 'https://www.example.co.uk/?q=a+b'";
  const command = define(program, "get", summary, example)
    .argument("<format>", `text with fields: {${FIELDS.join("} {")}}`)
    .option(
      "--csv",
      "quote each field as needed, and stop spreadsheets from running it as a formula",
    )
    .option("--unique", "print each result only once")
    .addHelpText("after", `\n${FIELDS_HELP}`);
  addInputs(command, session, { takes: "urls", createJob });
}
