/** Reads IP addresses and literals (RFC 3986 §3.2.2). */

import { COLON, DOT, ESCAPE, hexValue, skip, UNRESERVED } from "./characters.js";
import { skipPattern } from "./patterns.js";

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
const IPV4 = /* @__PURE__ */ new RegExp(`${OCTET}(?:\\.${OCTET}){3}`, "y");
const IP_FUTURE = /v[\da-f]+\.[\w.~!$&'()*+,;=:-]+/iy;
const LIKE_BARE_IPV6 = /^[\da-f]*:[\da-f]*:[\w:.%~-]*$/i;

/** An IPv6 address has this many groups of 16 bits, each of up to four digits. */
export const IPV6_GROUPS = 8;
const GROUP_DIGITS = 4;

/** Stands among the groups for "::". */
export const GAP = -1;

/** The two groups that an IPv4 address stands for. */
function groupsOfIPv4(address: string): number[] {
  const value = address.split(".").reduce((sum, octet) => sum * 256 + Number(octet), 0);
  return [value >>> 16, value & 0xffff];
}

/** Adds the group or the IPv4 address at `start` to `groups`, and gives its end. */
function readGroup(text: string, start: number, groups: number[]): number {
  const limit = Math.min(start + GROUP_DIGITS, text.length);
  let value = 0;
  let at = start;
  for (; at < limit && hexValue(text.charCodeAt(at)) >= 0; at++) {
    value = value * 16 + hexValue(text.charCodeAt(at));
  }
  if (at < text.length && text.charCodeAt(at) === DOT) {
    at = skipPattern(text, start, IPV4);
    if (at > start) groups.push(...groupsOfIPv4(text.slice(start, at)));
  } else if (at > start) {
    groups.push(value);
  }
  return at;
}

function isColon(text: string, at: number): boolean {
  return at < text.length && text.charCodeAt(at) === COLON;
}

/** The end of the IPv6 address at `start`, or `start` if there is none. It fills in `groups`. */
export function readIPv6(text: string, start: number, groups: number[] = []): number {
  let hasGap = false;
  let at = start;
  // Each turn reads a separator, if one is due, and a group.
  while (groups.length <= IPV6_GROUPS) {
    let from = at;
    if (!hasGap && isColon(text, at) && isColon(text, at + 1)) {
      hasGap = true;
      groups.push(GAP);
      at += "::".length;
      from = at;
    } else if (at > start) {
      if (!isColon(text, at)) break;
      from++;
    }
    const end = readGroup(text, from, groups);
    if (end === from) break;
    at = end;
    if (end - from > GROUP_DIGITS) break; // An IPv4 address is the last of it.
  }
  // A gap stands for at least one group.
  return (hasGap ? groups.length <= IPV6_GROUPS : groups.length === IPV6_GROUPS) ? at : start;
}

/** The end of the bracketed IP literal that `host` starts with, or 0 if it is malformed. */
export function skipIPLiteral(host: string, options?: ParseOptions): number {
  const start = "[".length;
  let at = readIPv6(host, start);
  if (at === start) {
    at = skipPattern(host, start, IP_FUTURE);
  } else if (options?.zoneId && host.startsWith("%25", at) && !host.startsWith("%25]", at)) {
    at = skip(host, at, UNRESERVED | ESCAPE); // RFC 6874 §2
  }
  return at > start && host[at] === "]" ? at + 1 : 0;
}

/** Whether a host is meant as an IP literal, whether or not it is a good one. */
export function isBracketed(host: string): boolean {
  return host.startsWith("[");
}

/** Whether all of `host` is an IP literal, with or without a zone. */
export function isIPLiteral(host: string): boolean {
  return isBracketed(host) && skipIPLiteral(host, WITH_ZONE) === host.length;
}

/** A host with brackets if it is meant as a bare IPv6 address, whether or not it is a good one. */
export function withBrackets(host: string): string {
  return LIKE_BARE_IPV6.test(host) ? `[${host}]` : host;
}

/** The first alternative that matches wins, so `999.1.1.1` is a name (RFC 3986 §3.2.2). */
export function hostKindOf(host: string): HostKind {
  if (isIPLiteral(host)) return skipPattern(host, 1, IP_FUTURE) > 1 ? "ipvfuture" : "ipv6";
  return host !== "" && skipPattern(host, 0, IPV4) === host.length ? "ipv4" : "name";
}

/**
 * A pattern for an IPv6 literal that has only groups, of digits in the class `hex`. Some groups
 * before the gap leave room for so many fewer after it, and the gap stands for at least one.
 */
export function ipv6Source(hex: string): string {
  const group = `${hex}{1,${GROUP_DIGITS}}`;
  const upTo = (most: number): string =>
    most > 0 ? `(?:${group}(?::${group}){0,${most - 1}})?` : "";
  // From the last group backwards: after each come the gap and the rest, or one more group.
  let rest = `:${group}`;
  for (let count = IPV6_GROUPS - 1; count > 0; count--) {
    rest = `:${group}(?:${rest}|::${upTo(IPV6_GROUPS - 1 - count)})`;
  }
  return `\\[(?:${rest.slice(":".length)}|::${upTo(IPV6_GROUPS - 1)})\\]`;
}
