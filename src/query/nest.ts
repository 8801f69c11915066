/** Converts pairs with bracketed keys into a nested object. */

import { isIterable } from "../core/operations/pairs.js";
import { checkCount, checkString, wrongType } from "../core/syntax/arguments.js";
import type { URIKitError } from "../core/syntax/errors.js";
import { badKey, checkName, MAX_DEPTH, splitKey, tooDeep } from "./keys.js";

/** A value in the result of {@link nestPairs}: a string, an array or another object. */
export type NestedValue = string | NestedValue[] | NestedQuery;

/** The result of {@link nestPairs}, or an object inside it. It has no prototype. */
export interface NestedQuery {
  [name: string]: NestedValue;
}

/** An object with no prototype uses a few hundred bytes, even if it is nearly empty. */
const MAX_OBJECTS = 2 ** 18;

function conflict(key: string): URIKitError {
  return badKey(
    key,
    "conflicts with an earlier key: a name cannot have both a value and nested names",
  );
}

function isBranch(value: NestedValue): value is NestedQuery {
  return typeof value === "object" && !Array.isArray(value);
}

class Nester {
  readonly root: NestedQuery = Object.create(null);
  private count = 0;

  add(key: string, value: string): void {
    const names = splitKey(key);
    if (names.length > MAX_DEPTH + 1) throw tooDeep(key);
    for (const name of names) checkName(name, key);
    const isList = names.length > 1 && names.at(-1) === "";
    if (isList) names.pop();
    if (names.includes("", 1))
      throw badKey(key, 'has a "[]" that is not at the end; put an index in it');
    const last = names.pop() ?? "";
    const branch = this.branchAt(names, key);
    const earlier = branch[last];
    if (earlier === undefined) branch[last] = isList ? [value] : value;
    else if (typeof earlier === "string") branch[last] = [earlier, value];
    else if (Array.isArray(earlier)) earlier.push(value);
    else throw conflict(key);
  }

  /**
   * Returns the object at the path `names`, and creates any objects on the way that are missing.
   */
  private branchAt(names: readonly string[], key: string): NestedQuery {
    let branch = this.root;
    for (const name of names) {
      let next = branch[name];
      if (next === undefined) {
        checkCount(++this.count, "nested objects", MAX_OBJECTS);
        const created: NestedQuery = Object.create(null);
        branch[name] = created;
        next = created;
      }
      if (!isBranch(next)) throw conflict(key);
      branch = next;
    }
    return branch;
  }
}

/** Replaces each object below `branch` with an array if its keys are exactly 0 to n-1. */
function makeLists(branch: NestedQuery): void {
  for (const [name, value] of Object.entries(branch)) {
    if (!isBranch(value)) continue;
    makeLists(value);
    if (value[0] === undefined) continue;
    const items = Object.values(value); // Indices come first, in ascending order.
    if (items.every((_, index) => value[index] !== undefined)) branch[name] = items;
  }
}

/**
 * Builds a nested object from decoded pairs whose keys have brackets. An array is created for `[]`,
 * for a repeated key, and for indices that are exactly 0 to n-1. No pair is silently dropped.
 *
 * @throws URIKitError for conflicting keys such as `a=1&a[b]=2`, a `[]` that is not at the end of
 * its key, the name `__proto__`, or more than 32 levels of nesting.
 * @example
 * nestPairs(new URLSearchParams("f[tag][]=a&f[tag][]=b")); // { f: { tag: ["a", "b"] } }
 */
export function nestPairs(pairs: Iterable<readonly string[]>): NestedQuery {
  if (!isIterable(pairs)) {
    throw wrongType("the pairs", "an iterable, such as new Query(text)", pairs);
  }
  const nester = new Nester();
  let count = 0;
  for (const pair of pairs) {
    if (!Array.isArray(pair) || pair.length !== 2) throw wrongType("a pair", "[key, value]", pair);
    checkCount(++count, "pairs");
    nester.add(checkString(pair[0], "a key"), checkString(pair[1], "a value"));
  }
  makeLists(nester.root);
  return nester.root;
}
