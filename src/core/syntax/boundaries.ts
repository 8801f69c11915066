/**
 * Where the parts of any text end, unchecked (RFC 3986 appendix B). The head of a reference is its
 * scheme and authority, and its tail is the path, query and fragment.
 */
import { skipPattern } from "./runs.js";

const UP_TO_COLON = /[^:/?#]+:/y;
const HEAD = /(?:[^:/?#]+:)?(?:\/\/[^/?#]*)?/y;

/** The offset of the first `delimiter`, or the length of the text. */
export function endAt(text: string, delimiter: string, start = 0): number {
  const at = text.indexOf(delimiter, start);
  return at < 0 ? text.length : at;
}

/** The text up to the first `delimiter`, or all of it. */
export function before(text: string, delimiter: string): string {
  return text.slice(0, endAt(text, delimiter));
}

/** The offset after the scheme's colon, or 0 if there is none. */
export function endOfScheme(text: string): number {
  return skipPattern(text, 0, UP_TO_COLON);
}

export function endOfHead(text: string): number {
  return skipPattern(text, 0, HEAD);
}

export function endOfPath(text: string): number {
  return Math.min(endAt(text, "?"), endAt(text, "#"));
}
