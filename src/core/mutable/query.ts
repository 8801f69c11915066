import {
  appendPair,
  checkDelimiter,
  findPairs,
  rawKey,
  rawValue,
  readPairs,
  readQueryText,
  removePairs,
  replaceValue,
  type Scalar,
  scalarText,
  splitPairs,
  writeQueryText,
} from "../operations/pairs.js";
import type { Store } from "./store.js";
import { View } from "./view.js";

/**
 * The live query of a `URI` or `IRI`, with the methods of `URLSearchParams`. Keys and values are
 * plain text. Pairs that an edit does not touch keep their exact spelling, and so do empty ones.
 */
export class Query extends View implements Iterable<[string, string]> {
  /** Whether `+` is read as a space, as in forms. A space is always written as `%20`. */
  plusAsSpace = true;
  #delimiter = "&";

  /** @internal */
  static of(store: Store): Query {
    return new Query(store);
  }

  /** What stands between pairs, `&` by default. Setting it changes how the text is read, not the text. */
  get delimiter(): string {
    return this.#delimiter;
  }

  set delimiter(value: string) {
    this.#delimiter = checkDelimiter(value);
  }

  #raw(): string[] {
    return splitPairs(this.store.parts.query, this.#delimiter);
  }

  #read(raw: string): string {
    return readQueryText(raw, this.plusAsSpace);
  }

  #pairs(): [string, string][] {
    return readPairs(this.store.parts.query, this.#delimiter, this.plusAsSpace);
  }

  #find(pairs: readonly string[], key: string, value?: Scalar): number[] {
    const wantedKey = scalarText(key, "a query key");
    const wanted = value === undefined ? null : scalarText(value, "a query value");
    return findPairs(
      pairs,
      (pair) =>
        this.#read(rawKey(pair)) === wantedKey &&
        (wanted === null || this.#read(rawValue(pair)) === wanted),
    );
  }

  #write(pairs: readonly string[]): void {
    this.store.writeQuery(pairs.join(this.#delimiter));
  }

  /** The number of pairs. */
  get size(): number {
    return findPairs(this.#raw(), () => true).length;
  }

  /** The first value of `key`, or `null`. A bare key has the value `""`. */
  get(key: string): string | null {
    const wanted = scalarText(key, "a query key");
    const found = this.#raw().find((pair) => pair !== "" && this.#read(rawKey(pair)) === wanted);
    return found === undefined ? null : this.#read(rawValue(found));
  }

  /** Every value of `key`, in order. */
  getAll(key: string): string[] {
    const pairs = this.#raw();
    return this.#find(pairs, key).map((index) => this.#read(rawValue(pairs[index] ?? "")));
  }

  /** Whether there is a pair with `key`, and with `value` if that is given. */
  has(key: string, value?: Scalar): boolean {
    return this.#find(this.#raw(), key, value).length > 0;
  }

  /** Adds a pair at the end. */
  append(key: string, value: Scalar): void {
    const { parts, repertoire } = this.store;
    const pair = `${writeQueryText(key, repertoire)}=${writeQueryText(value, repertoire)}`;
    this.store.writeQuery(appendPair(parts.query, pair, this.#delimiter));
  }

  /** Gives the first pair with `key` this value and removes the others, or appends a pair. */
  set(key: string, value: Scalar): void {
    const pairs = this.#raw();
    const found = this.#find(pairs, key);
    if (found.length === 0) this.append(key, value);
    else this.#write(replaceValue(pairs, found, writeQueryText(value, this.store.repertoire)));
  }

  /** Removes the pairs with `key`, or only those that also have `value`. */
  delete(key: string, value?: Scalar): void {
    const pairs = this.#raw();
    const found = this.#find(pairs, key, value);
    if (found.length > 0) this.#write(removePairs(pairs, found));
  }

  /** Sorts by decoded key, in UTF-16 order. Equal keys keep their order, empty pairs their place. */
  sort(): void {
    const pairs = this.#raw();
    const sorted = pairs
      .filter((pair) => pair !== "")
      .map((pair) => ({ pair, key: this.#read(rawKey(pair)) }))
      .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
    let next = 0;
    if (sorted.length > 1) this.#write(pairs.map((pair) => pair && (sorted[next++]?.pair ?? "")));
  }

  /** Calls `callback` for each pair that there is when it starts. */
  forEach(callback: (value: string, key: string, query: Query) => void, thisArg?: unknown): void {
    for (const [key, value] of this) callback.call(thisArg, value, key, this);
  }

  keys(): IterableIterator<string> {
    return Array.from(this, ([key]) => key).values();
  }

  values(): IterableIterator<string> {
    return Array.from(this, ([, value]) => value).values();
  }

  /** The pairs as they are now. Editing while iterating is safe. */
  entries(): IterableIterator<[string, string]> {
    return this.#pairs().values();
  }

  [Symbol.iterator](): IterableIterator<[string, string]> {
    return this.entries();
  }

  toString(): string {
    return this.store.parts.query ?? "";
  }
}
