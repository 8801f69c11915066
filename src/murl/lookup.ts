/** Finds query pairs by a key or value that the caller may or may not have encoded. */

import { rawKey, rawValue, readQueryText, scalarText } from "../core/operations/pairs.js";
import { describeNamed } from "../core/syntax/errors.js";
import { decode } from "../core/syntax/percent-coding.js";
import { isEncoded } from "./coding.js";
import { QueryKeyError, URIValueError } from "./errors.js";

/**
 * Returns the indexes of the pairs whose key or value (chosen by `partOf`) equals `wanted`. It
 * tries three comparisons, and stops at the first that finds a pair: with the raw text, with the
 * decoded text, and with both sides decoded if `wanted` counts as encoded.
 */
function findMatches(
  pairs: readonly string[],
  partOf: (pair: string) => string,
  wanted: string,
  spaceIsPlus: boolean,
): number[] {
  const decoded = isEncoded(wanted) ? decode(wanted) : wanted;
  const tests = [
    (raw: string): boolean => raw === wanted,
    (raw: string): boolean => readQueryText(raw, spaceIsPlus) === wanted,
    (raw: string): boolean => readQueryText(raw, spaceIsPlus) === decoded,
  ];
  for (const test of tests) {
    const found: number[] = [];
    for (const [index, pair] of pairs.entries())
      if (pair !== "" && test(partOf(pair))) found.push(index);
    if (found.length > 0) return found;
  }
  return [];
}

/**
 * Returns the indexes of all the pairs with `key`. If `value` is given, returns only the index of
 * the first pair that also has that value. Throws if there is no such pair.
 */
export function locate(
  pairs: readonly string[],
  key: unknown,
  value: unknown,
  spaceIsPlus: boolean,
): number[] {
  const wanted = scalarText(key, "a query key");
  const indexes = findMatches(pairs, rawKey, wanted, spaceIsPlus);
  const named = describeNamed("key", wanted, "that");
  if (indexes.length === 0)
    throw new QueryKeyError("missing-key", `the query does not have ${named}`);
  if (value === null || value === undefined) return indexes;

  const withKey = indexes.map((index) => pairs[index] ?? "");
  const [first] = findMatches(withKey, rawValue, scalarText(value, "a query value"), spaceIsPlus);
  if (first === undefined)
    throw new URIValueError("missing-value", `${named} does not have that value`);
  return indexes.slice(first, first + 1);
}

/** Returns the pairs without those at `indexes`, which must be in ascending order. */
export function removePairs(pairs: readonly string[], indexes: readonly number[]): string[] {
  let removed = 0;
  return pairs.filter((_, index) => {
    if (index !== indexes[removed]) return true;
    removed++;
    return false;
  });
}
