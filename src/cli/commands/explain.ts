import type { Command } from "commander";
import { replacePasswords } from "../../core/operations/redact.js";
import { endOfHead } from "../../core/syntax/boundaries.js";
import { spansOf, split } from "../../core/syntax/components.js";
import {
  interpretByBrowser,
  interpretByRFC,
  isSafeToQuote,
} from "../../core/validator/interpretations.js";
import {
  iriReference,
  isValidURI,
  normalizeIRI,
  normalizeURI,
  parseIRI,
  pctEncode,
} from "../../index.js";
import type { Diagnostic } from "../jobs/diagnostics.js";
import type { Job } from "../jobs/job.js";
import { drawComponents, drawError, type Paint, painter } from "../printers/diagram.js";
import { labelled, truncateEnd, wrap } from "../printers/layout.js";
import { printable } from "../session/printable.js";
import { maskPasswords, offsetWhenMasked } from "../session/secrets.js";
import type { Session } from "../session/session.js";
import { define } from "./define.js";
import { addInputs } from "./inputs.js";
import type { Fact } from "./scheme-facts.js";

/** Long values are truncated, because one of them can be the whole content of a `data:` URI. */
const MAX_FACT_LENGTH = 200;
const MAX_NORMAL_FORM_LENGTH = 2000;
const MAX_PAIRS = 100;

/** Returns a warning if a browser would find a different host in the text than the RFC does. */
function browserWarning(text: string): Fact[] {
  const own = interpretByRFC(split(text)).host;
  const other = interpretByBrowser(text)?.find(({ host }) => host !== null && host !== own)?.host;
  if (!other) return [];
  return [
    [
      "warning",
      `a browser would read another host${isSafeToQuote(other, text) ? `: ${other}` : ""}`,
    ],
  ];
}

/**
 * Returns the start of a password that continues past the end of the authority, or `null` if there is
 * none. In `x://app:p#ss@db`, the unescaped "#" splits the password, and `app` is parsed as the host.
 */
function startOfSplitPassword(text: string): number | null {
  const authorityEnd = endOfHead(text);
  if (split(text).host === null) return null;
  let found: number | null = null;
  replacePasswords(text, (start, end) => {
    if (start <= authorityEnd && authorityEnd < end) found = start;
    return "";
  });
  return found;
}

/** Describes how a parser misreads such a text, without quoting any part of the password. */
function splitPasswordWarning(text: string, start: number): Fact[] {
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
    ["remedy", `in a password, write "${rest[0]}" as ${pctEncode(rest.charAt(0))}`],
  ];
}

/** Masks and truncates a decoded value. Decoding can reveal a password that escapes had hidden. */
function displayed(value: string): string {
  return truncateEnd(maskPasswords(value), MAX_FACT_LENGTH);
}

function parameterFacts(masked: string): Fact[] {
  const pairs = iriReference(masked).queryPairs();
  const facts = pairs
    .slice(0, MAX_PAIRS)
    .map(
      ([key, value]): Fact => ["parameter", `${displayed(key)} = ${displayed(value)}`.trimEnd()],
    );
  const more = pairs.length - facts.length;
  return more > 0 ? [...facts, ["parameters", `and ${more.toLocaleString("en")} more`]] : facts;
}

/** The lines that draw an input, and the facts that are listed below them. */
type Explanation = readonly [drawing: readonly string[], facts: readonly Fact[]];

interface Tools {
  readonly paint: Paint;
  readonly width: number;
  domainOf(host: string | null): string | null;
  schemeFacts(masked: string): Fact[];
}

function explainValid(text: string, { paint, width, domainOf, schemeFacts }: Tools): Explanation {
  const reference = parseIRI(text, { zoneId: true });
  const masked = maskPasswords(text);
  const splitAt = startOfSplitPassword(text);
  // A diagram of the masked text would show the intended host, not the one that a parser finds.
  if (splitAt !== null)
    return [
      [...wrap(truncateEnd(masked, MAX_FACT_LENGTH), width), ""],
      splitPasswordWarning(text, splitAt),
    ];
  const isURI = isValidURI(text, { requireScheme: false, zoneId: true });
  const empty = spansOf(reference).filter((span) => span.text === "");
  const normal = (isURI ? normalizeURI : normalizeIRI)(masked);
  const facts: Fact[] = [
    ["kind", `${reference.isRelative() ? "relative " : ""}${isURI ? "URI" : "IRI"}`],
    ["empty", empty.map(({ component }) => component).join(", ")],
    ["normal form", Number.isFinite(width) ? truncateEnd(normal, MAX_NORMAL_FORM_LENGTH) : normal],
    ["domain", domainOf(split(masked).host)],
    ...parameterFacts(masked),
    ...schemeFacts(masked),
    ...browserWarning(text),
  ];
  return [[...drawComponents(masked, paint, width), ""], facts];
}

function explainInvalid(
  text: string,
  diagnostics: readonly Diagnostic[],
  tools: Tools,
): Explanation {
  const masked = maskPasswords(text);
  const carets = diagnostics.flatMap(({ offset, cause }) =>
    drawError(masked, { offset: offsetWhenMasked(text, offset), cause }, tools.paint, tools.width),
  );
  // The message for an invalid port already explains that a password may have been split.
  const splitAt = diagnostics.some(({ component }) => component === "port")
    ? null
    : startOfSplitPassword(text);
  if (splitAt !== null) return [carets, splitPasswordWarning(text, splitAt)];
  return [carets, [...tools.schemeFacts(masked), ...browserWarning(text)]];
}

async function createJob(session: Session): Promise<Job> {
  const { registrableDomain } = await import("../../domain/index.js");
  const { schemeFactsOf } = await import("./scheme-facts.js");
  const tools: Tools = {
    paint: painter(session.usesColour),
    width: session.width,
    domainOf: registrableDomain,
    schemeFacts: (masked) =>
      schemeFactsOf(masked).map(([name, value]) => [
        name,
        value && (name === "warning" ? value : displayed(value)),
      ]),
  };
  let count = 0;
  const paragraph = ([drawing, facts]: Explanation): string => {
    const lines = facts.flatMap(([name, value]) => {
      const fact = value ? labelled(name, printable(value), tools.width) : [];
      return name === "warning" ? fact.map((line) => tools.paint(line, "error")) : fact;
    });
    return (count++ > 0 ? "\n" : "") + [...drawing, ...lines].join("\n");
  };
  return {
    map: (text) => paragraph(explainValid(text, tools)),
    describeFailure: ({ text }, _source, diagnostics) =>
      paragraph(explainInvalid(text, diagnostics, tools)),
  };
}

export function addExplain(program: Command, session: Session): void {
  const summary = "draw the components of each URI or IRI, or point at its error";
  const command = define(program, "explain", summary, "'https://example.com:8443/a/../b?q=1#top'");
  addInputs(command, session, {
    takes: "urls",
    hasTableOutput: false,
    createJob: () => createJob(session),
  });
}
