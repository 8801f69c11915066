/** Where a reference in a document leads. */

import { resolve, URIKitError } from "../../../index.js";

const AS_WRITTEN = { asWritten: true, zoneId: true };

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
/** The schemes under which a browser takes `\` for `/`. */
const SPECIAL_SCHEME = /^(?:https?|wss?|ftp|file):/i;
const PATH_END = /[?#]|$/;
/** A first segment with a colon that starts no scheme. */
const BARE_COLON = /^[^/?#]*:/;
const ESCAPED_DOTS = /(?<=^|\/)(?:\.|%2e){1,2}(?=\/|$)/gi;
const AUTHORITY_START = /^[/\\]{2}/;
const EXTRA_SLASHES = /^\/{3,}/;

/** What browsers escape in a path. The brackets and a lone "%" they leave, and so does this. */
const UNFIT_IN_PATH = /[\\^`{|}]/g;
/** What every client escapes, and what would end the link in a text. */
const UNFIT = /[\p{Cc} "<>]/gu;

export function hasScheme(reference: string): boolean {
  return SCHEME.test(reference);
}

/** Without the spaces and controls that a browser drops: at either end, and breaks anywhere. */
export function stripLink(value: string): string {
  let end = value.length;
  while (end > 0 && value.charAt(end - 1) <= " ") end--;
  return value.slice(0, end).replace(/^[\0- ]+|[\t\n\r]+/g, "");
}

/** The reference of RFC 3986 that means on this base what the link means to a browser. */
export function asBrowserReads(link: string, base: string): string {
  const scheme = SPECIAL_SCHEME.exec(base)?.[0].toLowerCase();
  if (scheme === undefined) return link;
  // With the base's own scheme and fewer than two slashes, a link is still relative.
  const rest = link.toLowerCase().startsWith(scheme) ? link.slice(scheme.length) : link;
  if (hasScheme(link) && (rest === link || AUTHORITY_START.test(rest))) return link;
  const end = rest.search(PATH_END);
  const slashed = rest.slice(0, end).replaceAll("\\", "/");
  const path = (scheme === "file:" ? slashed : slashed.replace(EXTRA_SLASHES, "//"))
    .replace(ESCAPED_DOTS, decodeURIComponent)
    .replace(UNFIT_IN_PATH, encodeURIComponent);
  return (BARE_COLON.test(path) ? "./" : "") + path + rest.slice(end);
}

/** The target of a reference, which is spelt as it was wherever a URL may be. @throws URIKitError */
export function targetOf(reference: string, base: string): string {
  if (hasScheme(reference)) return reference;
  const escaped = reference.replace(UNFIT, encodeURIComponent);
  return resolve(base, BARE_COLON.test(escaped) ? `./${escaped}` : escaped, AS_WRITTEN);
}

/** The target as a base for other links, or `null` if it cannot be one. */
export function tryAsBase(href: string, outer: string | null): string | null {
  // A whole URL is read as a link on its own scheme, so that its backslashes become slashes too.
  const scheme = SCHEME.exec(href)?.[0] ?? "";
  const isWhole =
    scheme !== "" && (outer === null || AUTHORITY_START.test(href.slice(scheme.length)));
  const [link, base] = isWhole ? [href.slice(scheme.length), scheme] : [href, outer];
  try {
    return base === null ? null : targetOf("", targetOf(asBrowserReads(link, base), base));
  } catch (error) {
    if (error instanceof URIKitError) return null;
    throw error;
  }
}
