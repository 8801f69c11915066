/** Matches the keys of a query against patterns in which `*` matches any text. */

import { checkString, wrongType } from "../syntax/arguments.js";
import { readQueryText } from "./pairs.js";

/**
 * Reports whether `text` consists of `pieces` in order, with any text between one piece and the
 * next.
 */
export function matchesPieces(text: string, pieces: readonly string[]): boolean {
  const first = pieces[0] ?? "";
  if (pieces.length === 1) return text === first;
  const last = pieces[pieces.length - 1] ?? "";
  if (!text.startsWith(first) || !text.endsWith(last)) return false;
  let at = first.length;
  for (let index = 1; index < pieces.length - 1; index++) {
    const piece = pieces[index] ?? "";
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return at <= text.length - last.length;
}

/**
 * Returns a function that reports whether a raw key, after decoding, matches one of the patterns.
 * Case is ignored.
 */
export function keyMatcher(patterns: readonly string[]): (rawKey: string) => boolean {
  if (!Array.isArray(patterns)) throw wrongType("the keys", "a list", patterns);
  const whole = new Set<string>();
  const wild: string[][] = [];
  for (const given of patterns) {
    const pattern = checkString(given, "a key").toLowerCase();
    if (pattern.includes("*")) wild.push(pattern.split("*"));
    else whole.add(pattern);
  }
  return (raw) => {
    const key = readQueryText(raw, true).toLowerCase();
    return whole.has(key) || wild.some((pieces) => matchesPieces(key, pieces));
  };
}
