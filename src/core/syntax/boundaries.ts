/**
 * Finds where the parts of a reference end, without checking that they are valid (RFC 3986 appendix
 * B). The head of a reference is its scheme and authority. Its tail is its path, query and
 * fragment.
 */
import { checkCount } from "./arguments.js";
import { isBetween, SPACE } from "./characters.js";
import { skipPattern } from "./patterns.js";

/** A part of a text, from `start` up to but not including `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

const TAB = 0x09;
const CARRIAGE_RETURN = 0x0d;

const UP_TO_COLON = /[^:/?#]+:/y;
const HEAD = /(?:[^:/?#]+:)?(?:\/\/[^/?#]*)?/y;
const HEAD_WITH_AUTHORITY = /(?:[^:/?#]+:)?\/\/[^/?#]*/y;

/** Returns the offset of the next `delimiter`, or the length of the text if there is none. */
export function endAt(text: string, delimiter: string, start = 0): number {
  const at = text.indexOf(delimiter, start);
  return at < 0 ? text.length : at;
}

/** Returns the text before the first `delimiter`, or the whole text if there is none. */
export function before(text: string, delimiter: string): string {
  return text.slice(0, endAt(text, delimiter));
}

/** Returns the offset after the scheme's colon, or 0 if there is no scheme. */
export function endOfScheme(text: string): number {
  return skipPattern(text, 0, UP_TO_COLON);
}

/** Returns the offset after the scheme and authority, which is where the path starts. */
export function endOfHead(text: string): number {
  return skipPattern(text, 0, HEAD);
}

/** Returns the offset after the authority, or 0 if there is none. */
export function endOfAuthority(text: string): number {
  return skipPattern(text, 0, HEAD_WITH_AUTHORITY);
}

/** Returns the offset of the first "?" or "#", or the length of the text if there is neither. */
export function endOfPath(text: string): number {
  return Math.min(endAt(text, "?"), endAt(text, "#"));
}

/**
 * Like `text.split(delimiter)`, but faster on short text, and throws if there are more than
 * `MAX_PIECES` pieces. `things` names the pieces in that error.
 */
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

/** Returns the offset of the first character that is not ASCII white space. */
export function startOfText(text: string): number {
  let start = 0;
  while (start < text.length && isWhiteSpace(text.charCodeAt(start))) start++;
  return start;
}

/** Returns the text without leading and trailing ASCII white space. */
export function trim(text: string): string {
  const start = startOfText(text);
  let end = text.length;
  while (end > start && isWhiteSpace(text.charCodeAt(end - 1))) end--;
  return end - start === text.length ? text : text.slice(start, end);
}
