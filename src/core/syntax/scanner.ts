/**
 * Decides whether text is a reference, left to right. One run takes it as far as it is ordinary,
 * which is nearly always to its end. What stops the run is a fault or something rare.
 */
import { endOfHead } from "./boundaries.js";
import { ALLOWED, type CharacterSet, type Repertoire, skip } from "./characters.js";
import { type Component, type Components, split, type TailComponent } from "./components.js";
import { ipv6Source, isBracketed, type ParseOptions, skipIPLiteral } from "./ip.js";
import { classSource, patternsByRepertoire, sequenceSource, skipPattern } from "./patterns.js";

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
export function componentSource(allowed: CharacterSet, repertoire: Repertoire): string {
  return sequenceSource(classSource(allowed & repertoire));
}

/** A pattern for the usual hosts: a name with no escape, or an IPv6 address. */
export function hostSource(repertoire: Repertoire): string {
  return `(?:${classSource(ALLOWED.host & repertoire)}*|${ipv6Source("[\\dA-Fa-f]")})`;
}

/** A pattern for a tail. A path and its query, with the "?" between, hold what a fragment does. */
function tailSource(repertoire: Repertoire): string {
  const sequence = componentSource(ALLOWED.fragment, repertoire);
  return `${sequence}(?:#${sequence})?`;
}

function afterSchemeSource(repertoire: Repertoire): string {
  const userinfo = componentSource(ALLOWED.userinfo, repertoire);
  return optionalAuthority(userinfo, hostSource(repertoire), PORT.source) + tailSource(repertoire);
}

export const referencePattern = /* @__PURE__ */ patternsByRepertoire(
  (repertoire) => optionalScheme(SCHEME.source) + afterSchemeSource(repertoire),
);

export const withSchemePattern = /* @__PURE__ */ patternsByRepertoire(
  (repertoire) => `${SCHEME.source}:${afterSchemeSource(repertoire)}`,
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
export function isErrorAt(text: string, stop: number, repertoire: Repertoire): boolean {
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
  return !isErrorAt(text, stop, repertoire) && splitIfValid(text, repertoire, options) !== null;
}

/** Whether `text` is a URI-reference or IRI-reference. */
export function isReference(text: string, repertoire: Repertoire, options?: ParseOptions): boolean {
  return isValidAfter(
    text,
    skipPattern(text, 0, referencePattern(repertoire)),
    repertoire,
    options,
  );
}

/** Whether `text` is a URI or IRI: a reference with a scheme. */
export function isWithScheme(
  text: string,
  repertoire: Repertoire,
  options?: ParseOptions,
): boolean {
  const stop = skipPattern(text, 0, withSchemePattern(repertoire));
  if (stop === 0 && !text.startsWith(":", skipPattern(text, 0, SCHEME))) return false;
  return isValidAfter(text, stop, repertoire, options);
}

const pathPattern = /* @__PURE__ */ patternsByRepertoire((repertoire) =>
  componentSource(ALLOWED.path, repertoire),
);

/** Text that is valid in a query or a fragment, however it is spelt. */
export const validTailPattern = /* @__PURE__ */ patternsByRepertoire((repertoire) =>
  componentSource(ALLOWED.fragment, repertoire),
);

/** How far `text` is sure to be valid as a component of the tail. */
export function skipValid(text: string, component: TailComponent, repertoire: Repertoire): number {
  return skipPattern(text, 0, (component === "path" ? pathPattern : validTailPattern)(repertoire));
}
