/** The ways in which one text can be read. A rule has to hold for all of them. */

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

/** No name in the DNS comes near this, even escaped, and the platform's IDNA is slower than linear. */
const LONGEST_HOST = 2048;

/** The normalised values that rules compare. `null` is absent, or inherited from a base. */
export interface Interpretation {
  /** Whether the host is known to be made of ordinary labels, or to be an address. */
  readonly isPlain?: true;
  readonly scheme: string | null;
  readonly host: string | null;
  /** The scheme's default if none is written. */
  readonly port: string | null;
  /** Whether there is one. */
  readonly password: boolean;
}

/** A name in lower case with no escape, no `xn--` label and no number for its last label. */
const PLAIN_NAME = /^(?:[a-z\d]+[.-])*[a-z]+$/;

const NON_ASCII_CHARACTER = /[^\0-\x7f]/;
const TAB_OR_LINE_BREAK = /[\t\n\r]+/g;
/** What a browser takes for the authority, where it would give the host to IDNA. */
const BROWSERS_AUTHORITY = /^[\0- ]*(?:(?:https?|wss?|ftp|file):[/\\]*|[/\\]{2,})([^/\\?#]*)/i;
const SCHEME_AND_COLON = /[a-z][a-z\d+.-]*:/iy;

/** Two hosts, so that text which names one placeholder still shows up against the other. */
const BASES = [undefined, "http://a.invalid", "https://b.invalid"];

/** A valid host in lower case, if that is a plain name. */
function plainNameOf(host: string): string | null {
  const lower = lowerCaseHost(host);
  return PLAIN_NAME.test(lower) ? lower : null;
}

/** The one spelling of a valid host that is a four-part IPv4 address, or an IPv6 one with no zone. */
function plainAddressOf(host: string): string | null {
  const kind = hostKindOf(host);
  if (kind === "ipv4") return host;
  return kind === "ipv6" && !host.includes("%") ? canonicalizeIP(host) : null;
}

/**
 * The one reading of a valid reference that no browser reads differently from the RFC, else `null`.
 * That is one with no head at all, or with a web scheme and then a plain name or address.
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

/** One spelling for each host: normalised, and a Unicode name in its `xn--` form. */
export function canonicalHost(host: string): string {
  const isValid = skipComponent(host, "host", IRI_READ, WITH_ZONE) === host.length;
  if (!isValid) return host;
  const name = decode(host, NON_ASCII);
  if (name.length <= LONGEST_HOST && NON_ASCII_CHARACTER.test(name)) {
    // A look-alike that IDNA maps to plain ASCII is not the same name to every client.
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

/** Whether what a browser would give to IDNA is so long that it must not be asked. */
function hasOverlongHost(text: string): boolean {
  if (text.length <= LONGEST_HOST) return false;
  const [, authority = ""] =
    BROWSERS_AUTHORITY.exec(replaceEach(text, TAB_OR_LINE_BREAK, "")) ?? [];
  return authority.length - authority.lastIndexOf("@") > LONGEST_HOST;
}

/**
 * How a browser reads `text`: by itself, and as a link on an http and an https page. It is `null`
 * if the host is too long to tell.
 */
export function interpretByBrowser(text: string): Interpretation[] | null {
  if (hasOverlongHost(text)) return null;
  const afterScheme = skipPattern(text, 0, SCHEME_AND_COLON);
  // No base has a part in how a scheme and two slashes are read.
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

/** Whether a value that was read from `text` can be shown. In `//u:12/34@h` the "port" is a secret. */
export function isSafeToQuote(value: string, text: string): boolean {
  const end = text.lastIndexOf("@");
  const afterScheme = skipPattern(text, 0, SCHEME_AND_COLON);
  const mayHavePassword = end >= 0 && text.slice(afterScheme, end).includes(":");
  return !mayHavePassword || text.slice(end).toLowerCase().includes(value);
}
