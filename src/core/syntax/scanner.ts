/**
 * Decides whether text is a reference, left to right. One run takes it as far as it is ordinary,
 * which is nearly always to its end. What stops the run is a fault or something rare.
 */
import {
  ALLOWED,
  ASCII,
  type CharacterSet,
  IRI_READ,
  type Repertoire,
  skip,
} from "./characters.js";
import { type Component, type Span, spansOf, split } from "./components.js";
import { type ParseOptions, skipIPLiteral } from "./ip.js";
import { classPattern, runPattern, skipPattern } from "./runs.js";

export const SCHEME = /[A-Za-z][A-Za-z\d+.-]*/y;
const PORT = /\d*/y;

/** A pattern for a scheme or, with none, for no colon in the first segment (RFC 3986 §4.2). */
export function optionalScheme(scheme: string): string {
  return `(?:${scheme}:|(?=[^:/?#]*(?![^/?#])))`;
}

/** A pattern for an authority or for its absence, from patterns for its components. */
export function optionalAuthority(userinfo: string, host: string, port: string): string {
  // Userinfo is rare, so the lazy `??` tries the text as a host first.
  return `(?://(?:${userinfo}@)??${host}(?::${port})?(?![^/?#])|(?!//))`;
}

/**
 * The run over a reference whose scheme is matched by `start`. One that `captures` each component
 * also takes any host in brackets, which has then to be looked at.
 */
export function referenceRun(repertoire: Repertoire, start: string, captures?: boolean): RegExp {
  const group = (pattern: string): string => (captures ? `(${pattern})` : pattern);
  const characters = (set: CharacterSet): string => classPattern(set & repertoire);
  const run = (set: CharacterSet): string => group(runPattern(characters(set)));
  const host = group(characters(ALLOWED.host) + (captures ? "*|\\[[^\\]/?#@]*\\]" : "*"));
  const head = start + optionalAuthority(run(ALLOWED.userinfo), host, group(PORT.source));
  // A path and its query, with the "?" between them, hold just what a fragment does.
  const middle = captures
    ? `${run(ALLOWED.path)}(?:\\?${run(ALLOWED.query)})?`
    : run(ALLOWED.fragment);
  return new RegExp(`${head}${middle}(?:#${run(ALLOWED.fragment)})?`, "y");
}

const REQUIRED = `${SCHEME.source}:`;
const OPTIONAL = optionalScheme(SCHEME.source);

const URI_RUN = /* @__PURE__ */ referenceRun(ASCII, REQUIRED);
export const IRI_RUN = referenceRun(IRI_READ, REQUIRED);
const URI_REFERENCE = /* @__PURE__ */ referenceRun(ASCII, OPTIONAL);
export const IRI_REFERENCE = referenceRun(IRI_READ, OPTIONAL);

/** The offset at which `text` stops being a valid `component`. */
export function skipComponent(
  text: string,
  component: Component,
  repertoire: Repertoire,
  options?: ParseOptions,
): number {
  if (component === "scheme") return skipPattern(text, 0, SCHEME);
  if (component === "port") return skipPattern(text, 0, PORT);
  if (component === "host" && text[0] === "[") return skipIPLiteral(text, options);
  return skip(text, 0, ALLOWED[component] & repertoire);
}

/** Whether `text` is a URI-reference or IRI-reference. */
export function isReference(text: string, repertoire: Repertoire, options?: ParseOptions): boolean {
  const stop = skipPattern(text, 0, repertoire === ASCII ? URI_REFERENCE : IRI_REFERENCE);
  return stop === text.length || isValidAfter(text, stop, repertoire, options);
}

/** Whether `text` is a URI or IRI: a reference with a scheme. */
export function isWithScheme(
  text: string,
  repertoire: Repertoire,
  options?: ParseOptions,
): boolean {
  const stop = skipPattern(text, 0, repertoire === ASCII ? URI_RUN : IRI_RUN);
  if (stop === 0 && text[skipPattern(text, 0, SCHEME)] !== ":") return false;
  return stop === text.length || isValidAfter(text, stop, repertoire, options);
}

/** Looks at what has stopped a run, which stops at 0 if it cannot pass the head. */
function isValidAfter(
  text: string,
  stop: number,
  repertoire: Repertoire,
  options?: ParseOptions,
): boolean {
  // A query takes the most, so what it refuses is a fault wherever it stands in the tail.
  if (stop > 0 && skip(text, stop, ALLOWED.query & repertoire, stop + 1) === stop) return false;
  // An IP literal, a rare character or very many escapes: each component is read by itself.
  const isValid = ({ component, text }: Span): boolean =>
    skipComponent(text, component, repertoire, options) === text.length;
  return text[0] !== ":" && spansOf(split(text)).every(isValid);
}
