import { scalarText } from "../core/operations/pairs.js";
import { checkCount, tooLong, wrongType } from "../core/syntax/arguments.js";
import { URIKitError } from "../core/syntax/errors.js";
import { checkOptions, hasOwnText, isRecord, isValue, tagOf } from "../core/syntax/input.js";
import { MAX_LENGTH } from "../core/syntax/limits.js";
import { badKey, checkName, MAX_DEPTH, nextBracket, tooDeep } from "./keys.js";

/** Options of {@link flattenPairs}. */
export interface FlattenOptions {
  /**
   * How a list's keys are written: `a[]` (the default), `a[0]`, or `a` again. A list that holds
   * objects or lists always gets indices.
   */
  readonly arrays?: "brackets" | "indices" | "repeat" | undefined;
}

const STYLES = ["brackets", "indices", "repeat"];

function isContainer(value: unknown): value is object {
  if (typeof value !== "object") return false;
  return Array.isArray(value) || (isRecord(value) && !hasOwnText(value));
}

function isDate(value: unknown): value is Date {
  return tagOf(value) === "[object Date]";
}

function leafText(value: unknown, key: string): string {
  if (value === null) return "";
  if (typeof value !== "object") return scalarText(value, "a value");
  if (isValue(value) || tagOf(value) === "[object URL]") return String(value);
  if (!isDate(value)) throw wrongType("a value", "a plain object, an array or text", value);
  if (Number.isNaN(value.getTime())) throw badKey(key, "has a Date that is not valid");
  return value.toISOString();
}

class Flattener {
  readonly pairs: [key: string, value: string][] = [];
  readonly #arrays: FlattenOptions["arrays"];
  /** The containers that the current value is inside. */
  readonly #inside: object[] = [];
  /** The text so far. A value that is shared many times over can make far more than it takes. */
  #length = 0;

  constructor(arrays: FlattenOptions["arrays"]) {
    this.#arrays = arrays;
  }

  /** `depth` counts the pairs of brackets in `key`. */
  #add(value: unknown, key: string, depth: number): void {
    if (value === undefined) return;
    if (depth > MAX_DEPTH) throw tooDeep(key);
    if (!isContainer(value)) {
      const text = leafText(value, key);
      this.#count(key.length + text.length);
      checkCount(this.pairs.push([key, text]), "pairs");
      return;
    }
    if (this.#inside.includes(value)) throw badKey(key, "leads back to an object that holds it");
    this.#count(key.length);
    this.#inside.push(value);
    if (Array.isArray(value)) this.#addList(value, key, depth);
    else this.addObject(value, key, depth + 1);
    this.#inside.pop();
  }

  #count(length: number): void {
    this.#length += length;
    if (this.#length > MAX_LENGTH) throw tooLong();
  }

  /** `key` is `null` for the object that was given, whose names get no brackets. */
  addObject(object: object, key: string | null, depth: number): void {
    for (const name of Object.keys(object)) {
      const inner = key === null ? name : `${key}[${name}]`;
      if (name === "" || nextBracket(name, 0) < name.length) {
        throw badKey(inner, "has a name that is empty or holds a bracket");
      }
      checkName(name, inner);
      this.#add(Reflect.get(object, name), inner, depth);
    }
  }

  #addList(list: readonly unknown[], key: string, depth: number): void {
    const style = list.some(isContainer) ? "indices" : this.#arrays;
    let index = 0;
    for (const item of list) {
      const count = this.pairs.length;
      if (style === "repeat") this.#add(item, key, depth);
      else this.#add(item, `${key}[${style === "indices" ? index : ""}]`, depth + 1);
      // An item that is left out takes no index, since a gap would make an object of the list.
      if (this.pairs.length > count) index++;
    }
  }
}

/**
 * The plain-text pairs of a nested object, for a `Query`, the builder or `URLSearchParams`.
 * `undefined` and empty containers are left out, `null` is `""`, and a `Date` is its ISO text.
 *
 * @throws URIKitError for a cycle, a name that is empty, holds a bracket or is `__proto__`, or more
 * than 32 levels. A `Map` or `Set` is a TypeError.
 * @example
 * flattenPairs({ f: { tag: ["a", "b"] } }); // [["f[tag][]", "a"], ["f[tag][]", "b"]]
 */
export function flattenPairs(
  object: object,
  options?: FlattenOptions,
): [key: string, value: string][] {
  if (!isRecord(object)) throw wrongType("the query", "a plain object", object);
  const arrays = checkOptions(options)?.arrays ?? "brackets";
  if (!STYLES.includes(arrays)) {
    throw new URIKitError("invalid-argument", 'arrays must be "brackets", "indices" or "repeat"');
  }
  const flattener = new Flattener(arrays);
  flattener.addObject(object, null, 0);
  return flattener.pairs;
}
