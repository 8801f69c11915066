/** Parses IP addresses and IP literals (RFC 3986 §3.2.2). */

import { COLON, DOT, ESCAPE, hexValue, skip, UNRESERVED } from "./characters.js";
import { matchesAt, skipPattern } from "./patterns.js";

/** Options of the functions that parse strictly. */
export interface ParseOptions {
  /** Accepts an IPv6 zone, as in `[fe80::1%25eth0]` (RFC 6874). Default `false`. */
  readonly zoneId?: boolean | undefined;
}

export const WITH_ZONE: ParseOptions = { zoneId: true };

/** For a function that has no `zoneId` option. Its errors then do not suggest that option. */
export const NEVER_ZONE: ParseOptions = {};

/** The kind of a host, by the alternatives of RFC 3986 §3.2.2. */
export type HostKind = "name" | "ipv4" | "ipv6" | "ipvfuture";

const OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const IPV4 = /* @__PURE__ */ new RegExp(`${OCTET}(?:\\.${OCTET}){3}`, "y");
const IP_FUTURE = /v[\da-f]+\.[\w.~!$&'()*+,;=:-]+/iy;
const LIKE_BARE_IPV6 = /^[\da-f]*:[\da-f]*:[\w:.%~-]*$/i;

/** An IPv6 address has this many groups of 16 bits, each of up to four digits. */
export const IPV6_GROUPS = 8;
const GROUP_DIGITS = 4;

/** Represents "::" in a list of groups. */
export const GAP = -1;

/** Converts an IPv4 address to two IPv6 groups. */
function groupsOfIPv4(address: string): number[] {
  const value = address.split(".").reduce((sum, octet) => sum * 256 + Number(octet), 0);
  return [value >>> 16, value & 0xffff];
}

/**
 * Parses the group or IPv4 address at `start`, appends it to `groups`, and returns its end offset.
 */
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

/**
 * Parses the IPv6 address at `start` into `groups`. Returns its end, or `start` if it is invalid.
 */
export function readIPv6(text: string, start: number, groups: number[] = []): number {
  let hasGap = false;
  let at = start;
  // Each iteration parses one group and the ":" or "::" before it.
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
    if (end - from > GROUP_DIGITS) break; // Nothing may follow an IPv4 address.
  }
  // "::" must replace at least one group. It has one entry in the list.
  return (hasGap ? groups.length <= IPV6_GROUPS : groups.length === IPV6_GROUPS) ? at : start;
}

/** Returns the end of the bracketed IP literal at the start of `host`, or 0 if it is malformed. */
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

/** Reports whether a host is meant to be an IP literal, even if it is an invalid one. */
export function isBracketed(host: string): boolean {
  return host.startsWith("[");
}

/** Reports whether the whole host is a valid IP literal, with or without a zone. */
export function isIPLiteral(host: string): boolean {
  return isBracketed(host) && skipIPLiteral(host, WITH_ZONE) === host.length;
}

/** Adds brackets to a host that looks like an IPv6 address, even if it is an invalid one. */
export function withBrackets(host: string): string {
  return LIKE_BARE_IPV6.test(host) ? `[${host}]` : host;
}

/** Returns the kind of a host. Whatever is not a valid address, such as `999.1.1.1`, is a name. */
export function hostKindOf(host: string): HostKind {
  if (isIPLiteral(host)) return matchesAt(host, 1, IP_FUTURE) ? "ipvfuture" : "ipv6";
  return host !== "" && skipPattern(host, 0, IPV4) === host.length ? "ipv4" : "name";
}

/**
 * Returns the source of a pattern for an IPv6 literal that has no zone and no IPv4 part. `hex` is
 * the character class of its digits. If `n` groups come before "::", at most `7 - n` may follow it.
 */
export function ipv6Source(hex: string): string {
  const group = `${hex}{1,${GROUP_DIGITS}}`;
  const upTo = (most: number): string =>
    most > 0 ? `(?:${group}(?::${group}){0,${most - 1}})?` : "";
  // Build the pattern from the last group to the first. Each group is followed either by another
  // group, or by "::" and the remaining groups.
  let rest = `:${group}`;
  for (let count = IPV6_GROUPS - 1; count > 0; count--) {
    rest = `:${group}(?:${rest}|::${upTo(IPV6_GROUPS - 1 - count)})`;
  }
  return `\\[(?:${rest.slice(":".length)}|::${upTo(IPV6_GROUPS - 1)})\\]`;
}
