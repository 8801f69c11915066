import type { Command } from "commander";
import { maskUserinfo } from "../../core/operations/redact.js";
import { endOfHead } from "../../core/syntax/boundaries.js";
import { spansOf, split } from "../../core/syntax/components.js";
import { passwordRemedy } from "../../core/syntax/diagnosis.js";
import { isSafeToQuote, readByBrowser, readByRFC } from "../../core/validator/readings.js";
import { isValidURI, normalizeIRI, normalizeURI, parseIRI } from "../../index.js";
import type { Job } from "../job.js";
import { maskPasswords, printable } from "../printing.js";
import type { Session } from "../session.js";
import { define } from "./define.js";
import { drawComponents, drawFault, head, painter } from "./diagram.js";
import { takeInputs } from "./inputs.js";
import type { Fact } from "./inside.js";

/** A fact may be all of a large `data:` URI. */
const LONGEST_FACT = 200;

function warnOfBrowser(text: string): Fact[] {
  const own = readByRFC(split(text)).host;
  const other = readByBrowser(text)?.find(({ host }) => host !== null && host !== own)?.host;
  if (!other) return [];
  return [
    [
      "warning",
      `a browser would read another host${isSafeToQuote(other, text) ? `: ${other}` : ""}`,
    ],
  ];
}

/** Where a password starts that runs on past the end of the authority, or `null` if none does. */
function startOfCutPassword(text: string): number | null {
  const authorityEnd = endOfHead(text);
  let found: number | null = null;
  maskUserinfo(text, (start, end) => {
    if (start <= authorityEnd && authorityEnd < end) found = start;
    return "";
  });
  return found;
}

/** What a parser makes of text whose password is cut short. Nothing under the mask is named. */
function warnOfCutPassword(text: string, start: number): Fact[] {
  const parts = split(text);
  const host = spansOf(parts).find(({ component }) => component === "host");
  const isMasked = host === undefined || host.start + host.text.length > start;
  const rest = text.slice(endOfHead(text));
  const next = { "?": "query", "#": "fragment" }[rest.charAt(0)] ?? "path";
  const read = isMasked ? "part of it is read as the host" : `the host is read as "${host.text}"`;
  return [
    [
      "warning",
      `"${rest[0]}" ends the authority inside what looks like a password, so ${read}, and a ${next} starts there`,
    ],
    ["remedy", passwordRemedy(rest)],
  ];
}

/** Where an offset ends up once the password is masked. One inside it goes to the mask. */
function offsetWhenMasked(text: string, masked: string, offset: number): number {
  let shared = 0;
  while (shared < offset && text[shared] === masked[shared]) shared++;
  return shared === offset ? offset : Math.max(shared, offset + masked.length - text.length);
}

async function createJob(session: Session): Promise<Job> {
  const { registrableDomain } = await import("../../domain/index.js");
  const { factsInside } = await import("./inside.js");
  const paint = painter(session.usesColour);
  let count = 0;

  const paragraph = (drawing: readonly string[], facts: readonly Fact[]): string => {
    const lines = facts.flatMap(([name, value]) => {
      if (!value) return [];
      const line = `${name.padEnd(13)}${printable(value)}`;
      return name === "warning" ? paint(line, "fault") : line;
    });
    return (count++ > 0 ? "\n" : "") + [...drawing, ...lines].join("\n");
  };
  const inside = (masked: string): Fact[] =>
    factsInside(masked).map(([name, value]) => [
      name,
      value && (name === "warning" ? value : head(maskPasswords(value), LONGEST_FACT)),
    ]);

  return {
    map(text) {
      const reference = parseIRI(text, { zoneId: true });
      const masked = maskPasswords(text);
      const cut = startOfCutPassword(text);
      // The masked text would be drawn with the host that was meant, which is not the one that is read.
      if (cut !== null)
        return paragraph([head(masked, LONGEST_FACT), ""], warnOfCutPassword(text, cut));
      const isURI = isValidURI(text, { requireScheme: false, zoneId: true });
      const empty = spansOf(reference).filter((span) => span.text === "");
      return paragraph(
        [...drawComponents(masked, paint), ""],
        [
          ["kind", `${reference.isRelative() ? "relative " : ""}${isURI ? "URI" : "IRI"}`],
          ["empty", empty.map(({ component }) => component).join(", ")],
          ["normal form", (isURI ? normalizeURI : normalizeIRI)(masked)],
          ["domain", registrableDomain(reference.host)],
          ...inside(masked),
          ...warnOfBrowser(text),
        ],
      );
    },
    describeFailure({ text }, _source, faults) {
      const masked = maskPasswords(text);
      const carets = faults.flatMap(({ offset, cause }) =>
        drawFault(masked, offsetWhenMasked(text, masked, offset), cause, paint),
      );
      // A fault in the port already says that a password is cut short.
      const cut = faults.some(({ component }) => component === "port")
        ? null
        : startOfCutPassword(text);
      return paragraph(
        carets,
        cut === null ? [...inside(masked), ...warnOfBrowser(text)] : warnOfCutPassword(text, cut),
      );
    },
  };
}

export function addExplain(program: Command, session: Session): void {
  const summary = "draw the components of each URI or IRI, or point at its fault";
  const command = define(program, "explain", summary, "'https://example.com:8443/a/../b?q=1#top'");
  takeInputs(command, session, {
    takes: "urls",
    fillsCells: false,
    createJob: () => createJob(session),
  });
}
