/** Reads IP addresses and literals (RFC 3986 §3.2.2). */
import { ESCAPE, hexValue, skip, UNRESERVED } from "./characters.js";
import { skipPattern } from "./runs.js";

/** Options of the strict readers. */
export interface ParseOptions {
  /** Accepts an IPv6 zone, as in `[fe80::1%25eth0]` (RFC 6874). */
  readonly zoneId?: boolean | undefined;
}

export const WITH_ZONE: ParseOptions = { zoneId: true };

/** Which alternative of RFC 3986 §3.2.2 a host is. */
export type HostKind = "name" | "ipv4" | "ipv6" | "ipvfuture";

const IPV4 = /(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)/y;
const FUTURE = /v[\da-f]+\.[\w.~!$&'()*+,;=:-]+/iy;

/** The end of the IPv6 address at `start`, or `start` if there is none. */
function skipIPv6(text: string, start: number): number {
  let groups = 0;
  let hasGap = false;
  let at = start;
  for (; groups <= 8; groups++) {
    let group = at;
    if (text[at] === ":" && text[at + 1] === ":" && !hasGap) {
      hasGap = true;
      at += 2;
      group = at;
    } else if (groups > 0) {
      if (text[at] !== ":") break;
      group++;
    }
    let end = group;
    while (end < group + 4 && hexValue(text.charCodeAt(end)) >= 0) end++;
    if (end === group) break;
    at = end;
    if (text[end] === ".") {
      at = skipPattern(text, group, IPV4);
      groups += 2; // An IPv4 address stands for the last two.
      break;
    }
  }
  // "::" stands for at least one group.
  return (hasGap ? groups < 8 : groups === 8) ? at : start;
}

/** The end of the bracketed IP literal at `start`, or `start` if it is malformed. */
export function skipIPLiteral(text: string, start: number, options?: ParseOptions): number {
  let at = skipIPv6(text, start + 1);
  if (at === start + 1) {
    at = skipPattern(text, at, FUTURE);
  } else if (options?.zoneId && text.startsWith("%25", at) && text[at + 3] !== "]") {
    at = skip(text, at, UNRESERVED | ESCAPE); // RFC 6874 §2
  }
  return at > start + 1 && text[at] === "]" ? at + 1 : start;
}

/** Whether all of `host` is an IP literal, with or without a zone. */
export function isIPLiteral(host: string): boolean {
  return host.startsWith("[") && skipIPLiteral(host, 0, WITH_ZONE) === host.length;
}

/** The first alternative that matches wins, so `999.1.1.1` is a name (RFC 3986 §3.2.2). */
export function hostKindOf(host: string): HostKind {
  if (isIPLiteral(host)) return /^.v/i.test(host) ? "ipvfuture" : "ipv6";
  return host !== "" && skipPattern(host, 0, IPV4) === host.length ? "ipv4" : "name";
}
