import { isIterable } from "../core/operations/pairs.js";
import { checkString, wrongType } from "../core/syntax/arguments.js";
import type { URIKitError } from "../core/syntax/errors.js";
import { badKey, checkName, MAX_DEPTH, splitKey, tooDeep } from "./keys.js";

/** A value of a nested query. */
export type NestedValue = string | NestedValue[] | NestedQuery;

/** An object with no prototype. */
export interface NestedQuery {
  [name: string]: NestedValue;
}

/** What has been read under one name: a value, a list of them, or other names. */
type Branch = Map<string, string | string[] | Branch>;

function conflict(key: string): URIKitError {
  return badKey(
    key,
    "conflicts with an earlier one: a name cannot hold both values and other names",
  );
}

function add(root: Branch, key: string, value: string): void {
  const names = splitKey(key);
  if (names.length > MAX_DEPTH + 1) throw tooDeep(key);
  for (const name of names) checkName(name, key);
  const isList = names.length > 1 && names.at(-1) === "";
  if (isList) names.pop();
  if (names.includes("", 1)) throw badKey(key, 'has a "[]" that is not last; write an index in it');
  const last = names.pop() ?? "";
  let branch = root;
  for (const name of names) {
    const next = branch.get(name) ?? new Map();
    if (!(next instanceof Map)) throw conflict(key);
    if (next.size === 0) branch.set(name, next);
    branch = next;
  }
  const earlier = branch.get(last);
  if (earlier instanceof Map) throw conflict(key);
  if (earlier === undefined) branch.set(last, isList ? [value] : value);
  else if (typeof earlier === "string") branch.set(last, [earlier, value]);
  else earlier.push(value);
}

function toValue(node: string | string[] | Branch): NestedValue {
  if (!(node instanceof Map)) return node;
  if (!node.has("0")) return toObject(node);
  const items: (string | string[] | Branch)[] = [];
  for (let item = node.get("0"); item !== undefined; item = node.get(`${items.length}`))
    items.push(item);
  return items.length === node.size ? items.map(toValue) : toObject(node);
}

function toObject(branch: Branch): NestedQuery {
  const object: NestedQuery = Object.create(null);
  for (const [name, node] of branch) object[name] = toValue(node);
  return object;
}

/**
 * The object that decoded pairs with brackets in their keys stand for. `[]`, a repeated key, and
 * indices that are all of 0 to n-1 make a list, of any length. Nothing is dropped in silence.
 *
 * @throws URIKitError for a conflict such as `a=1&a[b]=2`, a `[]` that is not last, `__proto__`, or
 * more than 32 levels.
 * @example
 * nestPairs(new URLSearchParams("f[tag][]=a&f[tag][]=b")); // { f: { tag: ["a", "b"] } }
 */
export function nestPairs(pairs: Iterable<readonly string[]>): NestedQuery {
  if (!isIterable(pairs)) {
    throw wrongType("the pairs", "an iterable, such as new Query(text)", pairs);
  }
  const root: Branch = new Map();
  for (const pair of pairs) {
    if (!Array.isArray(pair) || pair.length !== 2) throw wrongType("a pair", "[key, value]", pair);
    add(root, checkString(pair[0], "a key"), checkString(pair[1], "a value"));
  }
  return toObject(root);
}
