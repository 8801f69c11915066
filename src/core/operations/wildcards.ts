/** Patterns for the keys of a query, in which `*` stands for anything. */

import { checkString, wrongType } from "../syntax/arguments.js";
import { readQueryText } from "./pairs.js";

/** Whether `text` is `pieces` in order, with anything at all between one and the next. */
export function matchesPieces(text: string, pieces: readonly string[]): boolean {
  let at = 0;
  return pieces.every((piece, index) => {
    const isLast = index === pieces.length - 1;
    const found = text.indexOf(piece, isLast ? Math.max(at, text.length - piece.length) : at);
    at = found + piece.length;
    return index === 0 ? found === 0 : found >= 0;
  });
}

/** Tests whether a raw key, once decoded, matches one of `patterns` in any case. */
export function keyMatcher(patterns: readonly string[]): (rawKey: string) => boolean {
  if (!Array.isArray(patterns)) throw wrongType("the keys", "a list", patterns);
  const whole: string[] = [];
  const wild: string[][] = [];
  for (const given of patterns) {
    const pattern = checkString(given, "a key").toLowerCase();
    if (pattern.includes("*")) wild.push(pattern.split("*"));
    else whole.push(pattern);
  }
  return (raw) => {
    const key = readQueryText(raw, true).toLowerCase();
    return whole.includes(key) || wild.some((pieces) => matchesPieces(key, pieces));
  };
}
