import {
  ALLOWED,
  ASCII,
  classPattern,
  ESCAPE,
  skip,
  skipPattern,
  UNRESERVED,
} from "./characters.js";

/** Which alternative of RFC 3986 §3.2.2 a host is. */
export type HostKind = "name" | "ipv4" | "ipv6" | "ipvfuture";

const OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const IPV4 = `(?:${OCTET}\\.){3}${OCTET}`;
const H16 = "[\\da-f]{1,4}";
/** "::" stands for at least one of the eight groups, and an IPv4 address counts as two. */
const AT_MOST_SEVEN_GROUPS = `(?!(?::*${H16}\\b){6}:+(?:\\d+\\.|${H16}:+${H16}))`;
const ELIDED = `${AT_MOST_SEVEN_GROUPS}(?:${H16}(?::${H16})*)?::(?:(?:${H16}:)*(?:${IPV4}|${H16}))?`;

const IPV4_HOST = new RegExp(`^${IPV4}$`);
const IPV6_START = new RegExp(`\\[(?:(?:${H16}:){6}(?:${IPV4}|${H16}:${H16})|${ELIDED})`, "iy");
const FUTURE_START = new RegExp(`\\[v[\\da-f]+\\.${classPattern(ALLOWED.userinfo & ASCII)}+`, "iy");

/** The end of the bracketed IP literal at `start`, or `start` if it is malformed. */
export function skipIPLiteral(text: string, start: number, zoneId: boolean): number {
  let at = skipPattern(text, start, IPV6_START);
  if (at === start) at = skipPattern(text, start, FUTURE_START);
  else if (zoneId && text.startsWith("%25", at) && text[at + 3] !== "]") {
    at = skip(text, at, UNRESERVED | ESCAPE); // RFC 6874 §2
  }
  return at > start && text[at] === "]" ? at + 1 : start;
}

/** Whether all of `host` is an IP literal, with or without a zone. */
export function isIPLiteral(host: string): boolean {
  return host !== "" && skipIPLiteral(host, 0, true) === host.length;
}

/** The first alternative that matches wins, so `999.1.1.1` is a name (RFC 3986 §3.2.2). */
export function hostKindOf(host: string): HostKind {
  if (isIPLiteral(host)) return /^.v/i.test(host) ? "ipvfuture" : "ipv6";
  return IPV4_HOST.test(host) ? "ipv4" : "name";
}

/** Writes a valid, lower-case host the one way of RFC 5952 if it is IPv6. Its zone stays. */
export function canonicalizeIP(host: string): string {
  const toOctets = (group: string): string => {
    const value = Number(`0x${group}`);
    return `${value >> 8}.${value & 255}`;
  };
  // The URL Standard writes an address as §4 does, but leaves out the mixed notation of §5.
  return host
    .replace(/^\[[\da-f:.]+/, (address) => new URL(`http://${address}]`).host.slice(0, -1))
    .replace(/(?<=^\[::ffff:)\w+:\w+\b(?!:)/, (low) => low.split(":").map(toOctets).join("."));
}
