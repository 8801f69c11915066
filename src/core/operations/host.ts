import { ASCII, NON_ASCII, type Repertoire } from "../syntax/characters.js";
import { split, withText } from "../syntax/components.js";
import { recompose } from "../syntax/compose.js";
import { checkComponent } from "../syntax/diagnosis.js";
import { GAP, IPV6_GROUPS, isBracketed, readIPv6 } from "../syntax/ip.js";
import { decode } from "../syntax/percent-coding.js";

/**
 * The interface of `urikit/idna`. Callers pass that module in, so it is bundled only if it is used.
 */
export interface IDNA {
  toASCII(host: string): string;
  toUnicode(host: string): string;
}

const NOT_ASCII = /[^ -~]/;
const PUNYCODE = /xn--/i;

/** An IPv4-mapped address (`::ffff:1.2.3.4`) starts with this many groups of zeros. */
const ZEROS_OF_MAPPED = 5;

/** Expands "::" to zeros, and returns all eight groups of the address. */
function withoutGap(read: readonly number[]): number[] {
  const groups: number[] = [];
  for (const group of read) {
    if (group !== GAP) groups.push(group);
    else for (let count = read.length; count <= IPV6_GROUPS; count++) groups.push(0);
  }
  return groups;
}

/**
 * Returns the range of the longest sequence of zero groups, or of the first one if there is a tie.
 */
function longestZeros(groups: readonly number[]): { start: number; end: number } {
  let start = 0;
  let end = 0;
  for (let from = 0, at = 0; at < groups.length; at++) {
    if (groups[at] !== 0) {
      from = at + 1;
    } else if (at + 1 - from > end - start) {
      start = from;
      end = at + 1;
    }
  }
  return { start, end };
}

function writeGroups(groups: readonly number[], start: number, end: number): string {
  return groups
    .slice(start, end)
    .map((group) => group.toString(16))
    .join(":");
}

/** Formats an IPv6 address by RFC 5952 §4, or by §5 if it is an IPv4-mapped address. */
function writeIPv6(groups: readonly number[]): string {
  const { start, end } = longestZeros(groups);
  if (start === 0 && end === ZEROS_OF_MAPPED && groups[end] === 0xffff) {
    const octets = groups.slice(end + 1).flatMap((group) => [group >> 8, group & 0xff]);
    return `::ffff:${octets.join(".")}`;
  }
  if (end - start < 2) return writeGroups(groups, 0, IPV6_GROUPS);
  return `${writeGroups(groups, 0, start)}::${writeGroups(groups, end, IPV6_GROUPS)}`;
}

/**
 * Returns an IPv6 host in the canonical form of RFC 5952, with its zone. Other hosts are unchanged.
 */
export function canonicalizeIP(host: string): string {
  if (!isBracketed(host)) return host;
  const groups: number[] = [];
  const end = readIPv6(host, "[".length, groups);
  return end > "[".length ? `[${writeIPv6(withoutGap(groups))}${host.slice(end)}` : host;
}

/**
 * Converts an internationalised host to its `xn--` form for a URI, or to Unicode for an IRI. `text`
 * must be a valid reference. Without `idna`, it is returned unchanged.
 */
export function convertHost(text: string, repertoire: Repertoire, idna: IDNA | undefined): string {
  if (!idna) return text;
  const parts = split(text);
  if (!parts.host || isBracketed(parts.host)) return text;
  const name = decode(parts.host, NON_ASCII);
  const toASCII = repertoire === ASCII;
  if (!NOT_ASCII.test(name) && (toASCII || !PUNYCODE.test(name))) return text;
  const host = toASCII ? idna.toASCII(name) : idna.toUnicode(name);
  return recompose(withText(parts, "host", checkComponent("host", host, repertoire)));
}
