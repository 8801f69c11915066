/** Converts a nested object into pairs with bracketed keys. */

import { scalarText } from "../core/operations/pairs.js";
import { checkCount, tooLong, wrongType } from "../core/syntax/arguments.js";
import { URIKitError } from "../core/syntax/errors.js";
import { checkOptions, hasOwnText, isRecord, isValue, tagOf } from "../core/syntax/input.js";
import { MAX_LENGTH } from "../core/syntax/limits.js";
import { badKey, checkName, MAX_DEPTH, nextBracket, tooDeep } from "./keys.js";

/** Options of {@link flattenPairs}. */
export interface FlattenOptions {
  /**
   * How the keys of an array's items are written: `a[]` (`"brackets"`, the default), `a[0]`
   * (`"indices"`) or `a` (`"repeat"`). An array that contains objects or arrays always uses
   * indices.
   */
  readonly arrays?: "brackets" | "indices" | "repeat" | undefined;
}

const STYLES = ["brackets", "indices", "repeat"];

/** Reports whether a value is an array or a plain object, whose members become pairs. */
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
  if (Number.isNaN(value.getTime())) throw badKey(key, "has an invalid Date");
  return value.toISOString();
}

class Flattener {
  readonly pairs: [key: string, value: string][] = [];
  readonly #arrays: FlattenOptions["arrays"];
  /** The arrays and objects that enclose the current value. They are tracked to detect cycles. */
  readonly #ancestors: object[] = [];
  /**
   * The total length of the output so far. It is limited because an object that is referenced many
   * times can produce far more text than the input contains.
   */
  #length = 0;

  constructor(arrays: FlattenOptions["arrays"]) {
    this.#arrays = arrays;
  }

  /** Adds the pairs for a value. `depth` is the number of bracket pairs in `key`. */
  #add(value: unknown, key: string, depth: number): void {
    if (value === undefined) return;
    if (depth > MAX_DEPTH) throw tooDeep(key);
    if (!isContainer(value)) {
      const text = leafText(value, key);
      this.#addLength(key.length + text.length);
      checkCount(this.pairs.push([key, text]), "pairs");
      return;
    }
    if (this.#ancestors.includes(value)) throw badKey(key, "refers to an object that contains it");
    this.#addLength(key.length);
    this.#ancestors.push(value);
    if (Array.isArray(value)) this.#addList(value, key, depth);
    else this.addObject(value, key, depth + 1);
    this.#ancestors.pop();
  }

  #addLength(length: number): void {
    this.#length += length;
    if (this.#length > MAX_LENGTH) throw tooLong();
  }

  /** Adds an object's properties. `key` is `null` at the top level, where names get no brackets. */
  addObject(object: object, key: string | null, depth: number): void {
    for (const name of Object.keys(object)) {
      const inner = key === null ? name : `${key}[${name}]`;
      if (name === "" || nextBracket(name, 0) < name.length) {
        throw badKey(inner, "has a name that is empty or contains a bracket");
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
      // An omitted item uses no index, because indices with a gap would be parsed as an object.
      if (this.pairs.length > count) index++;
    }
  }
}

/**
 * Converts a nested object into unescaped pairs, which `Query`, `URIBuilder` and `URLSearchParams`
 * accept. `undefined`, empty arrays and empty objects are omitted, `null` becomes `""`, and a
 * `Date` becomes its ISO string.
 *
 * @throws URIKitError for a cycle, an invalid `Date`, more than 32 levels of nesting, or a name
 * that is empty, contains a bracket or is `__proto__`.
 * @throws TypeError for a value of another type, such as a `Map` or `Set`.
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
