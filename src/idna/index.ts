/** Converts internationalised domain names according to UTS #46, using tr46. */

import tr46 from "tr46";
import { checkLength, checkString } from "../core/syntax/arguments.js";
import { ALLOWED, ESCAPE, IRI_WRITTEN, skip } from "../core/syntax/characters.js";
import { describeCharacter, URIKitError } from "../core/syntax/errors.js";
import { isIPLiteral } from "../core/syntax/ip.js";
import { checkWellFormed, decode } from "../core/syntax/percent-coding.js";

/** tr46 takes more than linear time. No name in the DNS comes near this length. */
const MAX_HOST_LENGTH = 1024;

/**
 * The checks that browsers make. By default, tr46 makes none. The checks of hyphens, STD3 rules and
 * DNS length stay off, because `r3---sn.example` and `_dmarc.example` are real hosts.
 */
const CHECKS = { checkBidi: true, checkJoiners: true, transitionalProcessing: false };

/**
 * Matches a host that needs the Unicode tables. In any other host (ASCII letters, digits, "_", "."
 * and "-", without Punycode), UTS #46 only converts letters to lower case.
 */
const NEEDS_TABLES = /[^\w.-]|xn--/i;

function convert(host: string, process: (name: string) => string | null): string {
  checkLength(checkString(host, "the host"), MAX_HOST_LENGTH);
  if (!NEEDS_TABLES.test(host)) return host.toLowerCase();
  if (isIPLiteral(host)) return host;
  const name = process(decode(checkWellFormed(host)));
  if (name === null || (name === "" && host !== "")) {
    const causes =
      "a disallowed character, bad Punycode, or misplaced joiners or right-to-left text";
    throw new URIKitError(
      "invalid-idna",
      `the host is not a valid name under UTS #46: it has ${causes}`,
    );
  }
  // The mapping can produce a delimiter. For example, a full-width slash becomes "/".
  const end = skip(name, 0, ALLOWED.host & IRI_WRITTEN & ~ESCAPE);
  if (end === name.length) return name;
  const character = describeCharacter(name, end);
  throw new URIKitError(
    "invalid-idna",
    `IDNA leaves ${character} in the host, where it is not allowed`,
  );
}

/**
 * Returns the ASCII form of a host, using the non-transitional processing of UTS #46.
 * Percent-escapes are decoded first. An IP literal is returned unchanged.
 *
 * @throws URIKitError if the host or the result is not a valid name, or if the host is longer than
 * 1,024 UTF-16 code units.
 * @example
 * toASCII("Maß.example"); // "xn--ma-hia.example"
 */
export function toASCII(host: string): string {
  return convert(host, (name) => tr46.toASCII(name, CHECKS));
}

/**
 * Returns the Unicode form of a host. It accepts the same input as {@link toASCII}.
 *
 * @throws URIKitError in the same cases as {@link toASCII}.
 * @example
 * toUnicode("xn--ma-hia.example"); // "maß.example"
 */
export function toUnicode(host: string): string {
  return convert(host, (name) => {
    const { domain, error } = tr46.toUnicode(name, CHECKS);
    return error ? null : domain;
  });
}
