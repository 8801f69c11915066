/**
 * Decides whether text is a reference, left to right. One run takes it as far as it is ordinary,
 * which is nearly always to its end. What stops the run is a fault or something rare.
 */
import { endOfHead } from "./boundaries.js";
import { ALLOWED, type CharacterSet, type Repertoire, skip } from "./characters.js";
import { type Component, type Components, split, type TailComponent } from "./components.js";
import { ipv6Pattern, isBracketed, type ParseOptions, skipIPLiteral } from "./ip.js";
import { classPattern, runPattern, runsOf, skipPattern } from "./runs.js";

export const SCHEME = /[A-Za-z][A-Za-z\d+.-]*/y;
export const PORT = /\d*/y;

/** An authority with an escape, a bracket or non-ASCII text. Any other head that is valid, a run passes. */
const RARE_AUTHORITY = /(?:[^:/?#]+:)?\/\/[^/?#%[\x80-\uffff]*[%[\x80-\uffff]/y;

/** A pattern for a scheme or, with none, for no colon in the first segment (RFC 3986 §4.2). */
export function optionalScheme(scheme: string): string {
  return `(?:${scheme}:|(?=[^:/?#]*(?![^/?#])))`;
}

/** A pattern for an authority or for its absence, from patterns for its components. */
export function optionalAuthority(userinfo: string, host: string, port: string): string {
  // Userinfo is rare, so the lazy `??` tries the text as a host first.
  return `(?://(?:${userinfo}@)??${host}(?::${port})?(?![^/?#])|(?!//))`;
}

/** A pattern for a run of what a component allows. */
export function componentRun(allowed: CharacterSet, repertoire: Repertoire): string {
  return runPattern(classPattern(allowed & repertoire));
}

/** A pattern for the usual hosts: a name with no escape, or an IPv6 address. */
export function hostRun(repertoire: Repertoire): string {
  return `(?:${classPattern(ALLOWED.host & repertoire)}*|${ipv6Pattern("[\\dA-Fa-f]")})`;
}

/** A pattern for a tail. A path and its query, with the "?" between, hold what a fragment does. */
function tailRun(repertoire: Repertoire): string {
  const run = componentRun(ALLOWED.fragment, repertoire);
  return `${run}(?:#${run})?`;
}

function afterScheme(repertoire: Repertoire): string {
  const userinfo = componentRun(ALLOWED.userinfo, repertoire);
  return optionalAuthority(userinfo, hostRun(repertoire), PORT.source) + tailRun(repertoire);
}

export const referenceRun = /* @__PURE__ */ runsOf(
  (repertoire) => optionalScheme(SCHEME.source) + afterScheme(repertoire),
);

export const withSchemeRun = /* @__PURE__ */ runsOf(
  (repertoire) => `${SCHEME.source}:${afterScheme(repertoire)}`,
);

/** The offset at which `text` stops being a valid `component`. */
export function skipComponent(
  text: string,
  component: Component,
  repertoire: Repertoire,
  options?: ParseOptions,
): number {
  if (component === "scheme") return skipPattern(text, 0, SCHEME);
  if (component === "port") return skipPattern(text, 0, PORT);
  if (component === "host" && isBracketed(text)) return skipIPLiteral(text, options);
  return skip(text, 0, ALLOWED[component] & repertoire);
}

function isValidAs(
  component: Component,
  text: string | null,
  repertoire: Repertoire,
  options?: ParseOptions,
): boolean {
  return text === null || skipComponent(text, component, repertoire, options) === text.length;
}

export function hasValidHead(
  parts: Components,
  repertoire: Repertoire,
  options?: ParseOptions,
): boolean {
  return (
    isValidAs("port", parts.port, repertoire) &&
    isValidAs("host", parts.host, repertoire, options) &&
    isValidAs("userinfo", parts.userinfo, repertoire) &&
    isValidAs("scheme", parts.scheme, repertoire)
  );
}

/** Whether a run has stopped for a fault, and not for something rare. It stops at 0 for the head. */
export function isFaultAt(text: string, stop: number, repertoire: Repertoire): boolean {
  if (stop === 0 && endOfHead(text) > 0) return skipPattern(text, 0, RARE_AUTHORITY) === 0;
  // A query takes the most, so what it refuses is a fault wherever it stands in the tail.
  return skip(text, stop, ALLOWED.query & repertoire, stop + 1) === stop;
}

/**
 * The components of a valid reference, else `null`. Each is read by itself, which is the way for
 * what no run passes: an unusual host, a rare character, or very many escapes.
 */
export function splitIfValid(
  text: string,
  repertoire: Repertoire,
  options?: ParseOptions,
): Components | null {
  const parts = split(text);
  const isValid =
    hasValidHead(parts, repertoire, options) &&
    !text.startsWith(":") &&
    isValidAs("path", parts.path, repertoire) &&
    isValidAs("query", parts.query, repertoire) &&
    isValidAs("fragment", parts.fragment, repertoire);
  return isValid ? parts : null;
}

/** Goes on from where a run has stopped. */
function isValidAfter(
  text: string,
  stop: number,
  repertoire: Repertoire,
  options?: ParseOptions,
): boolean {
  if (stop === text.length) return true;
  return !isFaultAt(text, stop, repertoire) && splitIfValid(text, repertoire, options) !== null;
}

/** Whether `text` is a URI-reference or IRI-reference. */
export function isReference(text: string, repertoire: Repertoire, options?: ParseOptions): boolean {
  return isValidAfter(text, skipPattern(text, 0, referenceRun(repertoire)), repertoire, options);
}

/** Whether `text` is a URI or IRI: a reference with a scheme. */
export function isWithScheme(
  text: string,
  repertoire: Repertoire,
  options?: ParseOptions,
): boolean {
  const stop = skipPattern(text, 0, withSchemeRun(repertoire));
  if (stop === 0 && !text.startsWith(":", skipPattern(text, 0, SCHEME))) return false;
  return isValidAfter(text, stop, repertoire, options);
}

const pathRun = /* @__PURE__ */ runsOf((repertoire) => componentRun(ALLOWED.path, repertoire));

/** Text that is valid in a query or a fragment, however it is spelt. */
export const validTailRun = /* @__PURE__ */ runsOf((repertoire) =>
  componentRun(ALLOWED.fragment, repertoire),
);

/** How far `text` is sure to be valid as a component of the tail. */
export function skipValid(text: string, component: TailComponent, repertoire: Repertoire): number {
  return skipPattern(text, 0, (component === "path" ? pathRun : validTailRun)(repertoire));
}
