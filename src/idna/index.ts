import tr46 from "tr46";
import { checkLength, checkString } from "../core/syntax/arguments.js";
import { ALLOWED, ESCAPE, IRI_WRITTEN, skip } from "../core/syntax/characters.js";
import { describeCharacter, URIKitError } from "../core/syntax/errors.js";
import { isIPLiteral } from "../core/syntax/ip.js";
import { checkWellFormed, decode } from "../core/syntax/percent-coding.js";

/** tr46 takes more than linear time, and no name in the DNS comes near this. */
const MAX_HOST_LENGTH = 1024;

/**
 * The checks that browsers make; tr46 has them all off by default. Those of hyphens, STD3 and DNS
 * length stay off, because `r3---sn.example` and `_dmarc.example` are real hosts.
 */
const CHECKS = { checkBidi: true, checkJoiners: true, transitionalProcessing: false };

/** UTS #46 does nothing to these characters but lower their case, unless they are Punycode. */
const NEEDS_TABLES = /[^\w.-]|xn--/i;

function convert(host: string, process: (name: string) => string | null): string {
  checkLength(checkString(host, "the host"), MAX_HOST_LENGTH);
  if (!NEEDS_TABLES.test(host)) return host.toLowerCase();
  if (isIPLiteral(host)) return host;
  const name = process(decode(checkWellFormed(host)));
  if (name === null || (name === "" && host !== "")) {
    const causes =
      "a disallowed character, bad Punycode, or misplaced joiners or right-to-left text";
    throw new URIKitError("invalid-idna", `the host is no valid name by UTS #46: it has ${causes}`);
  }
  // Mapping can make a delimiter, as it does of a full-width slash.
  const end = skip(name, 0, ALLOWED.host & IRI_WRITTEN & ~ESCAPE);
  if (end === name.length) return name;
  const character = describeCharacter(name, end);
  throw new URIKitError(
    "invalid-idna",
    `IDNA leaves ${character} in the host, where it is not allowed`,
  );
}

/**
 * The ASCII form of a host, by UTS #46, non-transitional. Escapes are decoded first, and an IP
 * literal is left as it is.
 *
 * @throws URIKitError if the name or its result is no valid host, or it is past 1,024 units.
 * @example
 * toASCII("Maß.example"); // "xn--ma-hia.example"
 */
export function toASCII(host: string): string {
  return convert(host, (name) => tr46.toASCII(name, CHECKS));
}

/**
 * The Unicode form of a host. It reads and refuses as {@link toASCII} does.
 *
 * @example
 * toUnicode("xn--ma-hia.example"); // "maß.example"
 */
export function toUnicode(host: string): string {
  return convert(host, (name) => {
    const { domain, error } = tr46.toUnicode(name, CHECKS);
    return error ? null : domain;
  });
}
