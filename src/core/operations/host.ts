import { ASCII, NON_ASCII, type Repertoire } from "../syntax/characters.js";
import { split } from "../syntax/components.js";
import { recompose } from "../syntax/compose.js";
import { checkComponent } from "../syntax/diagnosis.js";
import { decode } from "../syntax/percent-coding.js";

/** The shape of `urikit/idna`, which is passed in so that its tables are bundled only when used. */
export interface IDNA {
  toASCII(host: string): string;
  toUnicode(host: string): string;
}

/** Writes a valid IPv6 address as RFC 5952 §4 does, or §5 if it maps an IPv4 one. */
function writeIPv6(address: string): string {
  // An IPv4 address makes two groups.
  const hex = address.replace(/(\d+)\.(\d+)/g, (_, high: string, low: string) =>
    (Number(high) * 256 + Number(low)).toString(16),
  );
  const groupsOf = (text: string): string[] => text.match(/\w+/g) ?? [];
  const zeros = ":0:".repeat(8 - groupsOf(hex).length);
  const groups = groupsOf(hex.replace("::", zeros)).map((group) => Number(`0x${group}`));
  const full = groups.map((group) => group.toString(16)).join(":");
  if (/^(?:0:){5}ffff/.test(full)) {
    return `::ffff:${groups
      .slice(6)
      .flatMap((group) => [group >> 8, group % 256])
      .join(".")}`;
  }
  // Stretches of zeros differ only in length, so the longest sorts last.
  const longestZeros = full
    .match(/\b0(?::0)+/g)
    ?.sort()
    .pop();
  return longestZeros ? full.replace(new RegExp(`(?:^|:)${longestZeros}:?`), "::") : full;
}

/** Writes a valid host the one way of RFC 5952 if it is IPv6. Its zone stays. */
export function canonicalizeIP(host: string): string {
  return host.replace(/(?<=^\[)[\da-f:.]+/, writeIPv6);
}

/** A valid reference with an internationalised name in the form that suits `repertoire`. */
export function convertHost(text: string, repertoire: Repertoire, idna: IDNA | undefined): string {
  if (!idna) return text;
  const parts = split(text);
  if (!parts.host || parts.host[0] === "[") return text;
  const name = decode(parts.host, NON_ASCII);
  const toASCII = repertoire === ASCII;
  if (!/[^ -~]/.test(name) && (toASCII || !/xn--/i.test(name))) return text;
  const host = toASCII ? idna.toASCII(name) : idna.toUnicode(name);
  return recompose({ ...parts, host: checkComponent("host", host, repertoire) });
}
