/** murl's `urlende` module, and its rule for text that may be encoded already. */

import { readQueryText, scalarText } from "../core/operations/pairs.js";
import { checkString } from "../core/syntax/arguments.js";
import { ASCII, type CharacterSet, ESCAPE, skip, UNRESERVED } from "../core/syntax/characters.js";
import { checkWellFormed, encode as encodeOutside } from "../core/syntax/percent-coding.js";
import { TextWriter } from "../core/syntax/text-writer.js";
import { withValueErrors } from "./errors.js";

/** The characters that are never escaped: RFC 3986's `unreserved`. */
export const SAFE_CHARS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0192837465-._~";

function readPart(part: string): string {
  return withValueErrors(() => checkWellFormed(checkString(part, "the part")));
}

/** Unlike the root entry's `safe`, murl's may hold any character, so it is not a character set. */
function encodeExcept(part: string, safe: string, space: string): string {
  const kept = new Set(checkString(safe, "safe"));
  const output = new TextWriter();
  return withValueErrors(() => {
    for (const character of readPart(part)) {
      if (kept.has(character)) output.write(character);
      else output.write(character === " " ? space : encodeOutside(character, UNRESERVED));
    }
    return output.end();
  });
}

/** Escapes all but {@link SAFE_CHARS} and the characters of `safe`, as UTF-8. */
export function encode(part: string, safe = "/"): string {
  return encodeExcept(part, safe, "%20");
}

/** Escapes a query key or value. With `plus`, a space becomes `+`. */
export function encodeQuery(part: string, plus = true, safe = ""): string {
  return encodeExcept(part, safe, plus ? "+" : "%20");
}

/** Decodes the escapes. A lone `%`, or an escape that is not UTF-8, stays as it is. */
export function decode(part: string): string {
  return decodeQuery(part, false);
}

/** Decodes a query key or value. With `plus`, `+` is a space. */
export function decodeQuery(part: string, plus = true): string {
  return readQueryText(readPart(part), plus);
}

/** Whether all of `text` is valid for a component, which is when it counts as encoded. */
export function isEncoded(text: string, allowed: CharacterSet = UNRESERVED | ESCAPE): boolean {
  return skip(text, 0, allowed & ASCII) === text.length;
}

/** `text` itself if it counts as encoded, else all of it encoded, `%` included. */
export function encodeOnce(text: string, allowed: CharacterSet, safe: string): string {
  return isEncoded(text, allowed) ? text : encode(text, safe);
}

/** The same for a query key or value, which counts as encoded only with no reserved character. */
export function encodeQueryOnce(value: unknown, spaceIsPlus: boolean): string {
  const text = withValueErrors(() => scalarText(value, "a query key or value"));
  return isEncoded(text) ? text : encodeQuery(text, spaceIsPlus);
}
