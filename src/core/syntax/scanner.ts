/**
 * Checks whether text is a valid reference. One scan pattern nearly always matches the whole of a
 * valid reference. If it stops early, the text either has an error or contains something rare.
 * {@link isErrorAt} tells the two apart, and {@link splitIfValid} checks the rare cases.
 */
import { endOfHead } from "./boundaries.js";
import { ALLOWED, type CharacterSet, type Repertoire, skip } from "./characters.js";
import { type Component, type Components, split, type TailComponent } from "./components.js";
import { ipv6Source, isBracketed, type ParseOptions, skipIPLiteral } from "./ip.js";
import { classSource, patternsByRepertoire, sequenceSource, skipPattern } from "./patterns.js";

export const SCHEME = /[A-Za-z][A-Za-z\d+.-]*/y;
export const PORT = /\d*/y;

/**
 * Matches an authority with an escape, a bracket or a non-ASCII character. The scan patterns match
 * every valid head that has none of these.
 */
const RARE_AUTHORITY = /(?:[^:/?#]+:)?\/\/[^/?#%[\x80-\uffff]*[%[\x80-\uffff]/y;

/**
 * Returns a pattern's source: a scheme, or else a first segment without a colon (RFC 3986 §4.2).
 */
export function optionalScheme(scheme: string): string {
  return `(?:${scheme}:|(?=[^:/?#]*(?![^/?#])))`;
}

/**
 * Returns the source of a pattern for an optional authority, given the sources of its components.
 */
export function optionalAuthority(userinfo: string, host: string, port: string): string {
  // Userinfo is rare, so the lazy `??` tries the text as a host first.
  return `(?://(?:${userinfo}@)??${host}(?::${port})?(?![^/?#])|(?!//))`;
}

/** Returns the source of a pattern for any sequence of the `allowed` characters and escapes. */
export function componentSource(allowed: CharacterSet, repertoire: Repertoire): string {
  return sequenceSource(classSource(allowed & repertoire));
}

/**
 * Returns the source of a pattern for the usual hosts: a name without escapes, or an IPv6 address.
 */
export function hostSource(repertoire: Repertoire): string {
  return `(?:${classSource(ALLOWED.host & repertoire)}*|${ipv6Source("[\\dA-Fa-f]")})`;
}

/**
 * Returns the source of a pattern for a tail. The path, the "?" and the query are matched as one
 * sequence, because together they allow the same characters as a fragment.
 */
function tailSource(repertoire: Repertoire): string {
  const sequence = componentSource(ALLOWED.fragment, repertoire);
  return `${sequence}(?:#${sequence})?`;
}

function afterSchemeSource(repertoire: Repertoire): string {
  const userinfo = componentSource(ALLOWED.userinfo, repertoire);
  return optionalAuthority(userinfo, hostSource(repertoire), PORT.source) + tailSource(repertoire);
}

/** The scan pattern for a reference, with or without a scheme. */
export const referencePattern = /* @__PURE__ */ patternsByRepertoire(
  (repertoire) => optionalScheme(SCHEME.source) + afterSchemeSource(repertoire),
);

/** The scan pattern for a reference that has a scheme. */
export const withSchemePattern = /* @__PURE__ */ patternsByRepertoire(
  (repertoire) => `${SCHEME.source}:${afterSchemeSource(repertoire)}`,
);

/** Returns the length of the longest prefix of `text` that is valid as `component`. */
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

/**
 * Reports whether a scan pattern stopped at `stop` because the text is certainly invalid. A pattern
 * stops at 0 if it cannot match the head.
 */
export function isErrorAt(text: string, stop: number, repertoire: Repertoire): boolean {
  if (stop === 0 && endOfHead(text) > 0) return skipPattern(text, 0, RARE_AUTHORITY) === 0;
  // A query allows the most characters, so one that it does not allow is an error anywhere in the
  // tail.
  return skip(text, stop, ALLOWED.query & repertoire, stop + 1) === stop;
}

/**
 * Returns the components of the text, or `null` if it is invalid. It checks each component
 * separately. This slower path is for what the scan patterns do not match: an unusual host, a rare
 * character, or thousands of escapes.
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

/** Reports whether the text is valid, given that a scan pattern has matched it up to `stop`. */
function isValidAfter(
  text: string,
  stop: number,
  repertoire: Repertoire,
  options?: ParseOptions,
): boolean {
  if (stop === text.length) return true;
  return !isErrorAt(text, stop, repertoire) && splitIfValid(text, repertoire, options) !== null;
}

/** Reports whether the text is a URI reference or an IRI reference, depending on the repertoire. */
export function isReference(text: string, repertoire: Repertoire, options?: ParseOptions): boolean {
  return isValidAfter(
    text,
    skipPattern(text, 0, referencePattern(repertoire)),
    repertoire,
    options,
  );
}

/** Reports whether the text is a valid reference that has a scheme. */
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

/**
 * The scan pattern for text that is valid in a query or a fragment, whether or not it is normal.
 */
export const validTailPattern = /* @__PURE__ */ patternsByRepertoire((repertoire) =>
  componentSource(ALLOWED.fragment, repertoire),
);

/**
 * Returns the length of a prefix of `text` that is valid as `component`. More of it may be valid
 * too.
 */
export function skipValid(text: string, component: TailComponent, repertoire: Repertoire): number {
  return skipPattern(text, 0, (component === "path" ? pathPattern : validTailPattern)(repertoire));
}
