/** The ways in which one text can be read. A rule has to hold for all of them. */

import { canonicalizeIP } from "../operations/host.js";
import { defaultPortOf } from "../operations/schemes.js";
import { IRI_READ, NON_ASCII, UNRESERVED } from "../syntax/characters.js";
import { type Components, portNumberOf } from "../syntax/components.js";
import { WITH_ZONE } from "../syntax/ip.js";
import { decode, normalizeEscapes } from "../syntax/percent-coding.js";
import { tryURL } from "../syntax/platform.js";
import { lowerCaseHost } from "../syntax/rewrite-head.js";
import { skipPattern } from "../syntax/runs.js";
import { skipComponent } from "../syntax/scanner.js";

/** No name in the DNS comes near this, even escaped, and the platform's IDNA is slower than linear. */
const LONGEST_HOST = 2048;

/** The normalised values that rules compare. `null` is absent, or inherited from a base. */
export interface Reading {
  /** Whether the host is known to be made of ordinary labels. */
  readonly isPlain?: true;
  readonly scheme: string | null;
  readonly host: string | null;
  /** The scheme's default if none is written. */
  readonly port: string | null;
  /** Whether there is one. */
  readonly password: boolean;
}

/** A name in lower case with no escape, no `xn--` label and no number for its last label. */
export const PLAIN_NAME = /^(?:[a-z\d]+[.-])*[a-z]+$/;

/**
 * The one reading of a valid reference that no browser reads differently from the RFC, else `null`.
 * That takes a web scheme, and then at once a plain name. A port has no leading zero.
 */
export function readPlain({ scheme, userinfo, host, port }: Components): Reading | null {
  const defaultPort = defaultPortOf(scheme);
  if (defaultPort === null || userinfo !== null || host === null || port?.startsWith("0"))
    return null;
  if (host.length > LONGEST_HOST || !PLAIN_NAME.test(host)) return null;
  return {
    isPlain: true,
    scheme,
    host,
    port: port || defaultPort,
    password: false,
  };
}

/** One spelling for each host: normalised, and a Unicode name in its `xn--` form. */
export function canonicalHost(host: string): string {
  const isValid = skipComponent(host, "host", IRI_READ, WITH_ZONE) === host.length;
  if (!isValid) return host;
  const name = decode(host, NON_ASCII);
  if (name.length <= LONGEST_HOST && /[^\0-\x7f]/.test(name)) {
    // A look-alike that IDNA maps to plain ASCII is not the same name to every client.
    const mapped = tryURL(`http://${name}`)?.hostname;
    if (mapped?.includes("xn--")) return mapped;
  }
  return canonicalizeIP(lowerCaseHost(normalizeEscapes(host, UNRESERVED | NON_ASCII)));
}

export function readByRFC({ scheme, userinfo, host, port }: Components): Reading {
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
  const start = /^[\0- ]*(?:(?:https?|wss?|ftp|file):[/\\]*|[/\\]{2,})([^/\\?#]*)/i;
  const [, authority = ""] = start.exec(text.split(/[\t\n\r]+/).join("")) ?? [];
  return authority.length - authority.lastIndexOf("@") > LONGEST_HOST;
}

/**
 * How a browser reads `text`: by itself, and as a link on an http and an https page. It is `null`
 * if the host is too long to tell.
 */
export function readByBrowser(text: string): Reading[] | null {
  if (hasOverlongHost(text)) return null;
  // Two hosts, so that text which names one placeholder still shows up against the other.
  return [undefined, "http://a.invalid", "https://b.invalid"].flatMap((base) => {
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
  const afterScheme = skipPattern(text, 0, /[a-z][a-z\d+.-]*:/iy);
  const mayHavePassword = end >= 0 && text.slice(afterScheme, end).includes(":");
  return !mayHavePassword || text.slice(end).toLowerCase().includes(value);
}
