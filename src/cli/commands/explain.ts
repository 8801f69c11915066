import type { Command } from "commander";
import { spansOf, split } from "../../core/syntax/components.js";
import { isSafeToQuote, readByBrowser, readByRFC } from "../../core/validator/readings.js";
import { isValidURI, normalizeIRI, normalizeURI, parseIRI } from "../../index.js";
import type { Fault } from "../faults.js";
import { maskPasswords, printable } from "../output.js";
import type { Job } from "../run.js";
import { define, takeInputs } from "./define.js";
import { drawComponents, drawFault, paint } from "./diagram.js";

function fact(name: string, value: string | null): string[] {
  return value ? [`${name.padEnd(13)}${printable(value)}`] : [];
}

function warnOfBrowser(text: string): string[] {
  const own = readByRFC(split(text)).host;
  const other = readByBrowser(text)?.find(({ host }) => host !== null && host !== own)?.host;
  if (!other) return [];
  const warning = `a browser would read another host${isSafeToQuote(other, text) ? `: ${other}` : ""}`;
  return fact("warning", warning).map((line) => paint(line, "fault"));
}

/** Where an offset ends up once the password is masked. One inside it goes to the mask. */
function offsetWhenMasked(text: string, masked: string, offset: number): number {
  let shared = 0;
  while (shared < offset && text[shared] === masked[shared]) shared++;
  return shared === offset ? offset : Math.max(shared, offset + masked.length - text.length);
}

function explainFaults(text: string, faults: readonly Fault[]): string[] {
  const masked = maskPasswords(text);
  const carets = faults.flatMap(({ offset, cause }) =>
    drawFault(masked, offsetWhenMasked(text, masked, offset), cause),
  );
  return [...carets, ...warnOfBrowser(text)];
}

async function createJob(): Promise<Job> {
  const { registrableDomain } = await import("../../domain/index.js");
  let count = 0;
  const paragraph = (lines: readonly string[]): string =>
    (count++ > 0 ? "\n" : "") + lines.join("\n");
  return {
    process({ text }) {
      const reference = parseIRI(text, { zoneId: true });
      const masked = maskPasswords(text);
      const isURI = isValidURI(text, { requireScheme: false, zoneId: true });
      const empty = spansOf(reference).filter((span) => span.text === "");
      return paragraph([
        ...drawComponents(masked),
        "",
        ...fact("kind", `${reference.isRelative() ? "relative " : ""}${isURI ? "URI" : "IRI"}`),
        ...fact("empty", empty.map(({ component }) => component).join(", ")),
        ...fact("normal form", (isURI ? normalizeURI : normalizeIRI)(masked)),
        ...fact("domain", registrableDomain(reference.host)),
        ...warnOfBrowser(text),
      ]);
    },
    describeFailure: ({ text }, _source, faults) => paragraph(explainFaults(text, faults)),
  };
}

export function addExplain(program: Command): void {
  const summary = "draw the components of each URI or IRI, or point at its fault";
  takeInputs(
    define(program, "explain", summary, "'https://example.com:8443/a/../b?q=1#top'"),
    createJob,
  );
}
