/** Resolves the links of a document, and changes as little of their text as possible. */

import { endOfPath } from "../../../core/syntax/boundaries.js";
import { resolve, URIKitError } from "../../../index.js";

const AS_WRITTEN = { asWritten: true, zoneId: true };

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
/** The schemes for which a browser treats `\` as `/`. */
const SPECIAL_SCHEME = /^(?:https?|wss?|ftp|file):/i;
/** Matches a first segment that contains a colon, as in `10:20.png`. */
const BARE_COLON = /^[^/?#]*:/;
const ESCAPED_DOTS = /(?<=^|\/)(?:\.|%2e){1,2}(?=\/|$)/gi;
const AUTHORITY_START = /^[/\\]{2}/;
const EXTRA_SLASHES = /^\/{3,}/;

/** Characters that browsers escape in a path. Like them, we leave brackets and a lone "%" alone. */
const ESCAPED_IN_PATH = /[\\^`{|}]/g;
/** Characters that every client escapes, and that would end the link inside a text. */
const ALWAYS_ESCAPED = /[\p{Cc} "<>]/gu;

export function hasScheme(reference: string): boolean {
  return SCHEME.test(reference);
}

/** Removes what a browser ignores: outer spaces and controls, and all tabs and line breaks. */
export function stripLink(value: string): string {
  let end = value.length;
  while (end > 0 && value.charAt(end - 1) <= " ") end--;
  return value.slice(0, end).replace(/^[\0- ]+|[\t\n\r]+/g, "");
}

/**
 * Rewrites a link so that RFC 3986 resolves it against `base` as a browser would. For example,
 * `\docs\a` becomes `/docs/a`, and against an `https:` base, `https:a` becomes `a`.
 */
export function toBrowserReference(link: string, base: string): string {
  const scheme = SPECIAL_SCHEME.exec(base)?.[0].toLowerCase();
  if (scheme === undefined) return link;
  // With the base's own scheme and fewer than two slashes, a link is still relative.
  const rest = link.toLowerCase().startsWith(scheme) ? link.slice(scheme.length) : link;
  if (hasScheme(link) && (rest === link || AUTHORITY_START.test(rest))) return link;
  const end = endOfPath(rest);
  const slashed = rest.slice(0, end).replaceAll("\\", "/");
  const path = (scheme === "file:" ? slashed : slashed.replace(EXTRA_SLASHES, "//"))
    .replace(ESCAPED_DOTS, decodeURIComponent)
    .replace(ESCAPED_IN_PATH, encodeURIComponent);
  return (BARE_COLON.test(path) ? "./" : "") + path + rest.slice(end);
}

/**
 * Resolves a reference against a base. A reference that has a scheme is returned unchanged.
 *
 * @throws URIKitError
 */
export function resolveLink(reference: string, base: string): string {
  if (hasScheme(reference)) return reference;
  const escaped = reference.replace(ALWAYS_ESCAPED, encodeURIComponent);
  return resolve(base, BARE_COLON.test(escaped) ? `./${escaped}` : escaped, AS_WRITTEN);
}

/** Resolves the value of a `<base>` or `xml:base`. Returns `null` if the result cannot be a base. */
export function resolveBase(href: string, outer: string | null): string | null {
  // An absolute URL is resolved against its own scheme, so that its backslashes become slashes too.
  const scheme = SCHEME.exec(href)?.[0] ?? "";
  const isAbsolute =
    scheme !== "" && (outer === null || AUTHORITY_START.test(href.slice(scheme.length)));
  const [link, base] = isAbsolute ? [href.slice(scheme.length), scheme] : [href, outer];
  try {
    return base === null
      ? null
      : resolveLink("", resolveLink(toBrowserReference(link, base), base));
  } catch (error) {
    if (error instanceof URIKitError) return null;
    throw error;
  }
}
