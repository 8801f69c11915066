/** murl's `urlende` module, and murl's rule for deciding whether text is already encoded. */

import { readQueryText, scalarText } from "../core/operations/pairs.js";
import { checkString } from "../core/syntax/arguments.js";
import { ASCII, type CharacterSet, ESCAPE, skip, UNRESERVED } from "../core/syntax/characters.js";
import { checkWellFormed, encode as encodeOutside } from "../core/syntax/percent-coding.js";
import { TextWriter } from "../core/syntax/text-writer.js";
import { withValueErrors } from "./errors.js";

/** The characters that are never escaped: RFC 3986's `unreserved`. */
export const SAFE_CHARS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0192837465-._~";

function checkPart(part: string): string {
  return withValueErrors(() => checkWellFormed(checkString(part, "the part")));
}

/**
 * Percent-encodes all characters except the unreserved ones and those in `safe`. Each space is
 * replaced with the argument `space`. `safe` is a string because murl allows any character in it,
 * which a `CharacterSet` cannot represent.
 */
function encodeExcept(part: string, safe: string, space: string): string {
  const kept = new Set(checkString(safe, "safe"));
  const output = new TextWriter();
  return withValueErrors(() => {
    for (const character of checkPart(part)) {
      if (kept.has(character)) output.write(character);
      else output.write(character === " " ? space : encodeOutside(character, UNRESERVED));
    }
    return output.end();
  });
}

/**
 * Percent-encodes text as UTF-8, except for {@link SAFE_CHARS} and the characters in `safe`.
 *
 * @throws URIValueError if the text contains a lone surrogate.
 */
export function encode(part: string, safe = "/"): string {
  return encodeExcept(part, safe, "%20");
}

/**
 * Percent-encodes a query key or value. If `plus` is true, a space becomes `+`.
 *
 * @throws URIValueError if the text contains a lone surrogate.
 */
export function encodeQuery(part: string, plus = true, safe = ""): string {
  return encodeExcept(part, safe, plus ? "+" : "%20");
}

/**
 * Decodes percent-escapes. A lone `%` and an escape that is not UTF-8 are left unchanged.
 *
 * @throws URIValueError if the text contains a lone surrogate.
 */
export function decode(part: string): string {
  return decodeQuery(part, false);
}

/**
 * Decodes a query key or value. If `plus` is true, `+` becomes a space.
 *
 * @throws URIValueError if the text contains a lone surrogate.
 */
export function decodeQuery(part: string, plus = true): string {
  return readQueryText(checkPart(part), plus);
}

/** Reports whether text counts as already encoded, which means that all of it is `allowed`. */
export function isEncoded(text: string, allowed: CharacterSet = UNRESERVED | ESCAPE): boolean {
  return skip(text, 0, allowed & ASCII) === text.length;
}

/** Returns `text` if it counts as encoded. Otherwise encodes all of it, including any `%`. */
export function encodeOnce(text: string, allowed: CharacterSet, safe: string): string {
  return isEncoded(text, allowed) ? text : encode(text, safe);
}

/**
 * Does the same as {@link encodeOnce} for a query key or value, which counts as encoded only if it
 * has nothing but unreserved characters and escapes.
 */
export function encodeQueryOnce(value: unknown, spaceIsPlus: boolean): string {
  const text = withValueErrors(() => scalarText(value, "a query key or value"));
  return isEncoded(text) ? text : encodeQuery(text, spaceIsPlus);
}
