import type { Command } from "commander";
import { readPairs } from "../../core/operations/pairs.js";
import { isPlusASpace } from "../../core/operations/schemes.js";
import { COMPONENTS, type Components, joinAuthority } from "../../core/syntax/components.js";
import { printable } from "../output.js";
import type { Job } from "../run.js";
import { readAsWritten } from "./as-written.js";
import { define, takeInputs } from "./define.js";

type Field = (parts: Components) => string | null;

async function fieldFor(name: string): Promise<Field> {
  const component = COMPONENTS.find((known) => known === name);
  if (component) return (parts) => parts[component];
  if (name === "authority") return joinAuthority;
  if (name.startsWith("query:")) {
    const wanted = name.slice("query:".length);
    return ({ scheme, query }) =>
      readPairs(query, isPlusASpace(scheme)).find(([key]) => key === wanted)?.[1] ?? null;
  }
  if (name === "domain" || name === "suffix") {
    const { publicSuffix, registrableDomain } = await import("../../domain/index.js");
    return ({ host }) => (name === "domain" ? registrableDomain(host) : publicSuffix(host));
  }
  const known = [...COMPONENTS, "authority", "domain", "suffix", "query:KEY"].join(", ");
  throw new Error(
    `the format has the unknown field {${name.slice(0, 40)}}; the fields are ${known}`,
  );
}

async function pieceFor(token: string): Promise<string | Field> {
  if (token === "{{" || token === "}}") return token.charAt(0);
  if (token === "{" || token === "}") {
    throw new Error(`the format has a "${token}" by itself; write ${token}${token} to print one`);
  }
  return token.startsWith("{") ? fieldFor(token.slice(1, -1)) : token;
}

async function createJob(_options: object, format = ""): Promise<Job> {
  const pieces = await Promise.all(format.split(/(\{\{|\}\}|\{[^{}]*\}|[{}])/).map(pieceFor));
  if (pieces.every((piece) => typeof piece === "string")) {
    throw new Error("the format has no field; give one first, such as '{host}'");
  }
  return {
    process({ text }) {
      const parts = readAsWritten(text);
      return pieces
        .map((piece) => (typeof piece === "string" ? piece : printable(piece(parts) ?? "")))
        .join("");
    },
  };
}

export function addGet(program: Command): void {
  const summary = "print chosen parts of each input";
  const example = "'{host} {domain} {query:q}' 'https://www.example.co.uk/?q=a+b'";
  const format = `text with fields: {${COMPONENTS.join("} {")}} {authority} {domain} {suffix} {query:KEY}`;
  takeInputs(define(program, "get", summary, example).argument("<format>", format), createJob);
}
