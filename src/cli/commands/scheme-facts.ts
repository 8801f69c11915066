/** The details that `explain` prints for a `file:`, `data:`, `mailto:` or `urn:` URI. */

import { URIKitError } from "../../index.js";
import {
  fileURIToPath,
  normalizeFileURI,
  normalizeURN,
  parseDataURI,
  parseMailto,
  parseURN,
} from "../../schemes/index.js";

/** One labelled line of an explanation. A fact with an empty value is not printed. */
export type Fact = readonly [name: string, value: string | null];

function fileFacts(text: string): Fact[] {
  const windows = !/^file:\/\/\/(?![A-Z]:|\/)/.test(normalizeFileURI(text));
  return [[windows ? "Windows path" : "file path", fileURIToPath(text, { windows })]];
}

function dataFacts(text: string): Fact[] {
  const data = parseDataURI(text);
  const size = `${data.bytes.length.toLocaleString("en")} ${data.bytes.length === 1 ? "byte" : "bytes"}`;
  const facts: Fact[] = [
    ["media type", data.mediaType],
    ["data", data.isBase64 ? `${size}, in base64` : size],
  ];
  try {
    if (/^text\/|[/+](?:json|xml)$/.test(data.essence)) facts.push(["text", data.text()]);
  } catch (error) {
    if (!(error instanceof URIKitError)) throw error;
    facts.push(["text", "(not valid in its charset)"]);
  }
  return facts;
}

function mailtoFacts(text: string): Fact[] {
  const { to, cc, bcc, subject, body, headers } = parseMailto(text);
  return [
    ["to", to.join(", ")],
    ["cc", cc.join(", ")],
    ["bcc", bcc.join(", ")],
    ["subject", subject],
    ["body", body],
    ...headers.map(([name, value]): Fact => ["header", `${name}: ${value}`]),
  ];
}

function urnFacts(text: string): Fact[] {
  const { nid, nss, rComponent, qComponent } = parseURN(text);
  return [
    ["namespace", nid],
    ["name", nss],
    ["r-component", rComponent],
    ["q-component", qComponent],
    ["compares as", normalizeURN(text)],
  ];
}

const FACTS_BY_SCHEME = new Map([
  ["file", fileFacts],
  ["data", dataFacts],
  ["mailto", mailtoFacts],
  ["urn", urnFacts],
]);

/** Returns the details that are specific to the scheme of a URI, or a warning if it is malformed. */
export function schemeFactsOf(text: string): Fact[] {
  const scheme = text.slice(0, Math.max(text.indexOf(":"), 0)).toLowerCase();
  try {
    return FACTS_BY_SCHEME.get(scheme)?.(text) ?? [];
  } catch (error) {
    if (!(error instanceof URIKitError)) throw error;
    return [["warning", `not a valid ${scheme}: URI, because ${error.message}`]];
  }
}
