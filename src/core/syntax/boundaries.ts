/**
 * Where the parts of any text end, unchecked (RFC 3986 appendix B). The head of a reference is its
 * scheme and authority, and its tail is the path, query and fragment.
 */
import { checkCount } from "./arguments.js";
import { isBetween, SPACE } from "./characters.js";
import { skipPattern } from "./patterns.js";

const TAB = 0x09;
const CARRIAGE_RETURN = 0x0d;

const UP_TO_COLON = /[^:/?#]+:/y;
const HEAD = /(?:[^:/?#]+:)?(?:\/\/[^/?#]*)?/y;
const HEAD_WITH_AUTHORITY = /(?:[^:/?#]+:)?\/\/[^/?#]*/y;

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

/** Returns the offset after the authority, or 0 if there is none. */
export function endOfAuthority(text: string): number {
  return skipPattern(text, 0, HEAD_WITH_AUTHORITY);
}

export function endOfPath(text: string): number {
  return Math.min(endAt(text, "?"), endAt(text, "#"));
}

/** `text.split(delimiter)` within `MAX_PIECES` of these `things`, and faster on short text. */
export function splitAt(text: string, delimiter: string, things: string): string[] {
  const pieces: string[] = [];
  for (let start = 0, end = 0; start <= text.length; start = end + 1) {
    end = endAt(text, delimiter, start);
    checkCount(pieces.push(text.slice(start, end)), things);
  }
  return pieces;
}

function isWhiteSpace(code: number): boolean {
  return code === SPACE || isBetween(code, TAB, CARRIAGE_RETURN);
}

/** The offset of the first character that is not ASCII white space. */
export function startOfText(text: string): number {
  let start = 0;
  while (start < text.length && isWhiteSpace(text.charCodeAt(start))) start++;
  return start;
}

/** The text without its outer ASCII white space. */
export function trim(text: string): string {
  const start = startOfText(text);
  let end = text.length;
  while (end > start && isWhiteSpace(text.charCodeAt(end - 1))) end--;
  return end - start === text.length ? text : text.slice(start, end);
}
