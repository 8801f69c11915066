/** Finds pairs by a key or value that may or may not be encoded already. */

import { rawKey, rawValue, readQueryText, scalarText } from "../core/operations/pairs.js";
import { describeNamed } from "../core/syntax/errors.js";
import { decode } from "../core/syntax/percent-coding.js";
import { isEncoded } from "./coding.js";
import { QueryKeyError, URIValueError } from "./errors.js";

/** Tries the raw spelling, then the decoded one, then both sides decoded if `wanted` is encoded. */
function findSpelling(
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

/** The indexes of all the pairs with `key`, or of the first that also has `value`. Never none. */
export function locate(
  pairs: readonly string[],
  key: unknown,
  value: unknown,
  spaceIsPlus: boolean,
): number[] {
  const wanted = scalarText(key, "a query key");
  const indexes = findSpelling(pairs, rawKey, wanted, spaceIsPlus);
  const named = describeNamed("key", wanted, "that");
  if (indexes.length === 0)
    throw new QueryKeyError("missing-key", `the query does not have ${named}`);
  if (value === null || value === undefined) return indexes;

  const withKey = indexes.map((index) => pairs[index] ?? "");
  const [first] = findSpelling(withKey, rawValue, scalarText(value, "a query value"), spaceIsPlus);
  if (first === undefined)
    throw new URIValueError("missing-value", `${named} does not have that value`);
  return indexes.slice(first, first + 1);
}

/** The pairs without those at `indexes`, which ascend as {@link locate} gives them. */
export function removePairs(pairs: readonly string[], indexes: readonly number[]): string[] {
  let removed = 0;
  return pairs.filter((_, index) => {
    if (index !== indexes[removed]) return true;
    removed++;
    return false;
  });
}
