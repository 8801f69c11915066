/** Reads IP addresses and literals (RFC 3986 §3.2.2). */

import { ESCAPE, skip, UNRESERVED } from "./characters.js";
import { skipPattern } from "./runs.js";

/** Options of the strict readers. */
export interface ParseOptions {
  /** Accepts an IPv6 zone, as in `[fe80::1%25eth0]` (RFC 6874). */
  readonly zoneId?: boolean | undefined;
}

export const WITH_ZONE: ParseOptions = { zoneId: true };

/** For a call that refuses zones and has no option to accept them. */
export const NEVER_ZONE: ParseOptions = {};

/** Which alternative of RFC 3986 §3.2.2 a host is. */
export type HostKind = "name" | "ipv4" | "ipv6" | "ipvfuture";

const OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const IPV4 = `${OCTET}(?:\\.${OCTET}){3}`;
const IPV4_HOST = /* @__PURE__ */ new RegExp(`^${IPV4}$`);
/** A group of an IPv6 address, or the IPv4 address that may end one. */
const GROUP = new RegExp(`${IPV4}|[\\da-f]{1,4}`, "iy");

/** The end of the IPv6 address after the "[" that starts `host`, or 0 if there is none. */
function skipIPv6(host: string): number {
  let groups = 0;
  let hasGap = false;
  let at = 1;
  // Each turn reads a separator, if one is due, and a group.
  for (; groups <= 8; groups++) {
    const isGap: boolean = !hasGap && host.startsWith("::", at);
    if (isGap) at += 2;
    hasGap ||= isGap;
    const start = isGap || groups === 0 ? at : at + 1;
    const end = start === at || host[at] === ":" ? skipPattern(host, start, GROUP) : start;
    if (end === start) break;
    at = end;
    if (end - start > 4) {
      groups += 2; // An IPv4 address stands for the last two.
      break;
    }
  }
  // "::" stands for at least one group.
  return (hasGap ? groups < 8 : groups === 8) ? at : 0;
}

/** The end of the bracketed IP literal that `host` starts with, or 0 if it is malformed. */
export function skipIPLiteral(host: string, options?: ParseOptions): number {
  let at = skipIPv6(host);
  if (at === 0) {
    at = skipPattern(host, 0, /\[v[\da-f]+\.[\w.~!$&'()*+,;=:-]+/iy); // IPvFuture
  } else if (options?.zoneId && host.startsWith("%25", at) && host[at + 3] !== "]") {
    at = skip(host, at, UNRESERVED | ESCAPE); // RFC 6874 §2
  }
  return host[at] === "]" ? at + 1 : 0;
}

/** Whether all of `host` is an IP literal, with or without a zone. */
export function isIPLiteral(host: string): boolean {
  return host[0] === "[" && skipIPLiteral(host, WITH_ZONE) === host.length;
}

/** A host with brackets if it is meant as a bare IPv6 address, whether or not it is a good one. */
export function withBrackets(host: string): string {
  return /^[\da-f]*:[\da-f]*:[\w:.%~-]*$/i.test(host) ? `[${host}]` : host;
}

/** The first alternative that matches wins, so `999.1.1.1` is a name (RFC 3986 §3.2.2). */
export function hostKindOf(host: string): HostKind {
  if (isIPLiteral(host)) return /^.v/i.test(host) ? "ipvfuture" : "ipv6";
  return IPV4_HOST.test(host) ? "ipv4" : "name";
}
