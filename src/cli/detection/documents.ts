/** Makes the plan for `extract`, which can read any input as text. */

import type { Input } from "../text/source.js";
import { guessDelimiter } from "./delimiter.js";
import { describeAlternative } from "./flags.js";
import type { Format, Plan, Request } from "./plan.js";
import { hasColumnOf } from "./sample.js";
import { rowsUnderHeader } from "./shape.js";
import { formatOfContent, formatOfExtension, formatOfFirstLine, hasMarkup } from "./signatures.js";

/** The most characters that a guess looks at. A line limit is not enough: a document can be one line. */
const LONGEST_SAMPLE = 2 ** 16;
/** A chat log (`<ann> hello`) and RDF triples (`<urn:a> <urn:b> 1 .`) also start with `<`. */
const NEVER_HTML_EXTENSION = /^(?:log|nt|nq|ttl)$/;
const SPEAKER_OR_SUBJECT = /^<[^\s>]+>\s/;
/** Markdown can start with HTML, but it does not have these tags. */
const WHOLE_PAGE = /<(?:!doctype|html|head|body)\b/i;

/** Returns the start of a document. A slow pipe is sampled only until it contains a link to print. */
async function sampleDocument(input: Input): Promise<string> {
  const hasLink = (text: string): boolean => text.includes("://") || text.includes("www.");
  const sample = await input.text.sample((soFar) => input.isSlow && hasLink(soFar()));
  return sample.slice(0, LONGEST_SAMPLE);
}

/** Reports whether a document that starts with a tag is HTML. Prints a notice if it may be Markdown. */
async function confirmHTML(input: Input): Promise<boolean> {
  if (NEVER_HTML_EXTENSION.test(input.extension)) return false;
  if (input.isTyped) return true;
  const text = await sampleDocument(input);
  if (SPEAKER_OR_SUBJECT.test(await input.text.firstLine()) && !hasMarkup(text)) return false;
  if (!WHOLE_PAGE.test(text) && formatOfContent(text) === "markdown") {
    const [chosen, other] = [{ from: "html" }, { from: "markdown" }] as const;
    input.notice(describeAlternative({ chosen, condition: "it is Markdown", other }));
  }
  return true;
}

async function guessDocumentFormat(input: Input): Promise<Format> {
  const byName = formatOfExtension(input.extension);
  if (byName !== undefined && byName !== "html" && byName !== "m3u") return byName;
  const byStart = formatOfFirstLine(await input.text.firstLine());
  if (byName === "html") return byStart === "xml" ? "xml" : "html";
  if (byStart && (byStart !== "html" || (await confirmHTML(input)))) return byStart;
  if (input.isTyped) return "text";
  const text = await sampleDocument(input);
  if (hasColumnOf(rowsUnderHeader(guessDelimiter(text).sample), ["url"])) return "table";
  // Markdown and CSS are parsed only when all of the input has arrived, which does not suit a live pipe.
  if (input.extension !== "" || input.isSlow) return "text";
  return formatOfContent(text) ?? "text";
}

/** Titles and a header can contain links too, so they are skipped only if the user asks for that. */
export async function planDocument(input: Input, request: Request): Promise<Plan> {
  const from = request.from ?? (await guessDocumentFormat(input));
  const plan = { reader: "document", from, skip: request.skip ?? 0 } as const;
  if (from !== "table") return plan;
  const { header, delimiter } = request;
  if (delimiter !== undefined) return { ...plan, header, delimiter };
  const { sample, alternative } = guessDelimiter(await sampleDocument(input));
  if (alternative !== undefined) input.notice(describeAlternative(alternative));
  return { ...plan, header, delimiter: sample.delimiter };
}
