import { ASCII, NON_ASCII, type Repertoire } from "../syntax/characters.js";
import { recompose } from "../syntax/compose.js";
import { checkComponent } from "../syntax/diagnosis.js";
import { decode } from "../syntax/percent-coding.js";
import { readRepaired } from "../syntax/repair.js";

/** The shape of `urikit/idna`, which is passed in so that its tables are bundled only when used. */
export interface IDNA {
  toASCII(host: string): string;
  toUnicode(host: string): string;
}

/** The 16-bit groups of one side of "::". An IPv4 address makes two. */
function readGroups(side: string): number[] {
  return (side.match(/[^:]+/g) ?? []).flatMap((group) => {
    const [a = 0, b, c = 0, d = 0] = group.split(".").map(Number);
    return b === undefined ? Number(`0x${group}`) : [a * 256 + b, c * 256 + d];
  });
}

/** Writes a valid IPv6 address as RFC 5952 §4 does, or §5 if it maps an IPv4 one. */
function writeIPv6(address: string): string {
  const [left = [], right = []] = address.split("::").map(readGroups);
  const groups = [...left, ...Array(8 - left.length - right.length).fill(0), ...right];
  const full = groups.map((group) => group.toString(16)).join(":");
  if (/^(?:0:){5}ffff/.test(full)) {
    return `::ffff:${groups
      .slice(6)
      .flatMap((group) => [group >> 8, group % 256])
      .join(".")}`;
  }
  const [longestZeros] = full.match(/\b0(?::0)+/g)?.sort((a, b) => b.length - a.length) ?? [];
  return longestZeros ? full.replace(new RegExp(`(?:^|:)${longestZeros}:?`), "::") : full;
}

/** Writes a valid host the one way of RFC 5952 if it is IPv6. Its zone stays. */
export function canonicalizeIP(host: string): string {
  return host.replace(/(?<=^\[)[\da-f:.]+/, writeIPv6);
}

/** A valid reference with an internationalised name in the form that suits `repertoire`. */
export function convertHost(text: string, repertoire: Repertoire, idna: IDNA | undefined): string {
  if (!idna) return text;
  const parts = readRepaired(text, repertoire);
  if (!parts.host || parts.host[0] === "[") return text;
  const name = decode(parts.host, NON_ASCII);
  const toASCII = repertoire === ASCII;
  if (!/[^ -~]/.test(name) && (toASCII || !/xn--/i.test(name))) return text;
  const host = toASCII ? idna.toASCII(name) : idna.toUnicode(name);
  return recompose({ ...parts, host: checkComponent("host", host, repertoire) });
}
