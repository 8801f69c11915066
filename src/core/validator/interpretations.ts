/**
 * The RFC and browsers can find different hosts in the same text. For example, the host of
 * `https://good.test\@evil.test` is `evil.test` by the RFC's splitting and `good.test` in a
 * browser. This module lists every such interpretation, and a rule must accept all of them.
 */

import { canonicalizeIP } from "../operations/host.js";
import { defaultPortOf } from "../operations/schemes.js";
import { IRI_READ, NON_ASCII, UNRESERVED } from "../syntax/characters.js";
import { type Components, portNumberOf } from "../syntax/components.js";
import { hostKindOf, WITH_ZONE } from "../syntax/ip.js";
import { skipPattern } from "../syntax/patterns.js";
import { decode, normalizeEscapes } from "../syntax/percent-coding.js";
import { tryURL } from "../syntax/platform.js";
import { lowerCaseHost } from "../syntax/rewrite-head.js";
import { skipComponent } from "../syntax/scanner.js";
import { replaceEach } from "../syntax/text-writer.js";

/**
 * Longer hosts are never passed to `URL`, because its IDNA step takes more than linear time. No DNS
 * name comes close to this length, even when it is percent-encoded.
 */
const LONGEST_HOST = 2048;

/** The normalised values that the rules compare. `null` means absent, or inherited from a base. */
export interface Interpretation {
  /** Set if the host is known to be an IP address or to consist of ordinary labels. */
  readonly isPlain?: true;
  readonly scheme: string | null;
  readonly host: string | null;
  /** The port, or the scheme's default port if none is written. */
  readonly port: string | null;
  /** Whether there is a password. */
  readonly password: boolean;
}

/**
 * Matches a lower-case name that has no escape and no `xn--` label, and does not end in a number.
 */
const PLAIN_NAME = /^(?:[a-z\d]+[.-])*[a-z]+$/;

const NON_ASCII_CHARACTER = /[^\0-\x7f]/;
const TAB_OR_LINE_BREAK = /[\t\n\r]+/g;
/** Captures the authority that a browser finds, in the cases where it applies IDNA to the host. */
const BROWSERS_AUTHORITY = /^[\0- ]*(?:(?:https?|wss?|ftp|file):[/\\]*|[/\\]{2,})([^/\\?#]*)/i;
const SCHEME_AND_COLON = /[a-z][a-z\d+.-]*:/iy;

/**
 * The bases against which a browser might resolve the text. A result with the host of its base is
 * ignored. The two hosts differ, so text that names one of them is still noticed with the other.
 */
const BASES = [undefined, "http://a.invalid", "https://b.invalid"];

/** Returns a valid host in lower case if it is a plain name, and otherwise `null`. */
function plainNameOf(host: string): string | null {
  const lower = lowerCaseHost(host);
  return PLAIN_NAME.test(lower) ? lower : null;
}

/**
 * Returns the canonical form of an IPv4 address or of an IPv6 address without a zone, or else
 * `null`.
 */
function plainAddressOf(host: string): string | null {
  const kind = hostKindOf(host);
  if (kind === "ipv4") return host;
  return kind === "ipv6" && !host.includes("%") ? canonicalizeIP(host) : null;
}

/**
 * A shortcut that avoids calling `URL`. If browsers and the RFC are certain to agree about a valid
 * reference, it returns their interpretation, and otherwise `null`. They agree if there is no
 * scheme and no authority, or if there is a web scheme and a plain name or address.
 */
export function interpretPlain(parts: Components): Interpretation | null {
  const { userinfo, host, port } = parts;
  if (host === null) return parts.scheme === null ? interpretByRFC(parts) : null;
  const scheme = parts.scheme?.toLowerCase() ?? null;
  const defaultPort = defaultPortOf(scheme);
  if (defaultPort === null || host.length > LONGEST_HOST) return null;
  const name = plainNameOf(host) ?? plainAddressOf(host);
  if (name === null) return null;
  return {
    isPlain: true,
    scheme,
    host: name,
    port: port ? String(Number(port)) : defaultPort,
    password: userinfo?.includes(":") ?? false,
  };
}

/** Returns the form in which hosts are compared: normalised, and with a Unicode name as `xn--`. */
export function canonicalHost(host: string): string {
  const isValid = skipComponent(host, "host", IRI_READ, WITH_ZONE) === host.length;
  if (!isValid) return host;
  const name = decode(host, NON_ASCII);
  if (name.length <= LONGEST_HOST && NON_ASCII_CHARACTER.test(name)) {
    // IDNA maps some characters to plain ASCII, such as `ｅ` to `e`. Clients without IDNA would look
    // up a different name, so such a host is not treated as equal to the ASCII one.
    const mapped = tryURL(`http://${name}`)?.hostname;
    if (mapped?.includes("xn--")) return mapped;
  }
  return canonicalizeIP(lowerCaseHost(normalizeEscapes(host, UNRESERVED | NON_ASCII)));
}

export function interpretByRFC({ scheme, userinfo, host, port }: Components): Interpretation {
  const name = scheme?.toLowerCase() ?? null;
  return {
    scheme: name,
    host: host && canonicalHost(host),
    port: port ? String(portNumberOf(port) ?? port) : defaultPortOf(name),
    password: userinfo?.includes(":") ?? false,
  };
}

/** Reports whether the host that a browser would find is too long to pass to `URL`. */
function hasOverlongHost(text: string): boolean {
  if (text.length <= LONGEST_HOST) return false;
  const [, authority = ""] =
    BROWSERS_AUTHORITY.exec(replaceEach(text, TAB_OR_LINE_BREAK, "")) ?? [];
  return authority.length - authority.lastIndexOf("@") > LONGEST_HOST;
}

/**
 * Returns the ways in which a browser parses `text`: on its own, as a link on an http page, and as
 * a link on an https page. Returns `null` if the host is too long to pass to `URL`.
 */
export function interpretByBrowser(text: string): Interpretation[] | null {
  if (hasOverlongHost(text)) return null;
  const afterScheme = skipPattern(text, 0, SCHEME_AND_COLON);
  // If the text starts with a scheme and two slashes, the base makes no difference.
  const isWhole = afterScheme > 0 && text.startsWith("//", afterScheme);
  return (isWhole ? [undefined] : BASES).flatMap((base) => {
    const url = tryURL(text, base);
    if (url === null || `${url.protocol}//${url.host}` === base) return [];
    const scheme = base === undefined ? url.protocol.slice(0, -1) : null;
    return {
      scheme,
      host: url.hostname === "" ? null : canonicalHost(url.hostname),
      port: url.port || defaultPortOf(scheme),
      password: url.password !== "",
    };
  });
}

/**
 * Reports whether a message may show a value that was parsed from `text`. For example, the "port"
 * of `//u:12/34@h` is really part of a password.
 */
export function isSafeToQuote(value: string, text: string): boolean {
  const end = text.lastIndexOf("@");
  const afterScheme = skipPattern(text, 0, SCHEME_AND_COLON);
  const mayHavePassword = end >= 0 && text.slice(afterScheme, end).includes(":");
  return !mayHavePassword || text.slice(end).toLowerCase().includes(value);
}
