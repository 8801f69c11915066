import {
  appendPair,
  checkDelimiter,
  firstValue,
  hasKey,
  type QueryPairs,
  rawKey,
  rawValue,
  readPairs,
  readQueryText,
  type Scalar,
  scalarText,
  sortPairs,
  splitPairs,
  writePair,
  writePairs,
  writeValue,
} from "../operations/pairs.js";
import { isPlusASpace } from "../operations/schemes.js";
import { refuseExtra } from "../syntax/arguments.js";
import { ASCII } from "../syntax/characters.js";
import { NO_COMPONENTS } from "../syntax/components.js";
import { Store } from "./store.js";
import { unwrap, View } from "./view.js";

/**
 * A query by itself, or the live one of a `URI` or `IRI`, with the methods of `URLSearchParams`. Keys and values are
 * plain text. Pairs that an edit does not touch keep their exact spelling, and so do empty ones.
 */
export class Query extends View implements Iterable<[string, string]> {
  /** Whether `+` is read as a space: as in forms, and unless the scheme is `mailto:`. A space is written as `%20`. */
  plusAsSpace: boolean = isPlusASpace(this["~store"].parts.scheme);
  /** @internal */
  "~delimiter" = "&";

  /**
   * From raw text, read forgivingly and without a first `?`, or from plain-text pairs.
   *
   * @example
   * new Query({ q: "red shoes", tag: ["a", "b"] }).toString(); // "q=red%20shoes&tag=a&tag=b"
   */
  constructor(init?: string | QueryPairs);
  /** From an object of pairs whose type is an interface, which has no index signature. */
  constructor(pairs: object);
  constructor(init: string | object = "", extra?: unknown) {
    refuseExtra(extra, "the settings delimiter and plusAsSpace");
    super(init instanceof Store ? init : new Store(NO_COMPONENTS, ASCII));
    if (init instanceof Store) return;
    if (init instanceof Query) this.readAs(init);
    this.replace(typeof init === "string" ? init.replace(/^\?/, "") : init);
  }

  /** @internal Takes the settings of another query. */
  readAs({ delimiter, plusAsSpace }: Query): void {
    Object.assign(this, { delimiter, plusAsSpace });
  }

  /** @internal Sets the whole query from raw text, another query's text, or pairs. */
  replace(value: string | object | null): void {
    const isText = typeof value !== "object" || value === null || value instanceof Query;
    const text = isText
      ? unwrap(value)
      : writePairs(value, this["~store"].repertoire, this.delimiter);
    this["~store"].set("query", text);
  }

  /** What stands between pairs, `&` by default. Setting it changes how the text is read, not the text. */
  get delimiter(): string {
    return this["~delimiter"];
  }

  set delimiter(value: string) {
    this["~delimiter"] = checkDelimiter(value);
  }

  #raw(): string[] {
    return splitPairs(this["~store"].parts.query, this["~delimiter"]);
  }

  #valueOf(pair: string): string {
    return readQueryText(rawValue(pair), this.plusAsSpace);
  }

  /** A test of whether a raw pair has `key`, and `value` if that is given. */
  #matcher(key: string, value?: Scalar): (pair: string) => boolean {
    const wantedKey = scalarText(key, "a query key");
    const wanted = value === undefined ? null : scalarText(value, "a query value");
    return (pair) =>
      hasKey(pair, wantedKey, this.plusAsSpace) &&
      (wanted === null || this.#valueOf(pair) === wanted);
  }

  #write(pairs: readonly string[]): void {
    this["~store"].setQuery(pairs.join(this["~delimiter"]));
  }

  /** The number of pairs. */
  get size(): number {
    return this.#raw().filter((pair) => pair !== "").length;
  }

  /** The first value of `key`, or `null`. A bare key has the value `""`. */
  get(key: string): string | null {
    return firstValue(
      this["~store"].parts.query ?? "",
      scalarText(key, "a query key"),
      this.plusAsSpace,
      this["~delimiter"],
    );
  }

  /** Every value of `key`, in order. */
  getAll(key: string): string[] {
    return this.#raw()
      .filter(this.#matcher(key))
      .map((pair) => this.#valueOf(pair));
  }

  /** Whether there is a pair with `key`, and with `value` if that is given. */
  has(key: string, value?: Scalar): boolean {
    return this.#raw().some(this.#matcher(key, value));
  }

  /** Adds a pair at the end. `null` writes a bare key. */
  append(key: string, value: Scalar | null): void {
    const pair = writePair(key, value, this["~store"].repertoire);
    this["~store"].setQuery(appendPair(this["~store"].parts.query, pair, this["~delimiter"]));
  }

  /** Gives the first pair with `key` this value and removes the others, or appends a pair. */
  set(key: string, value: Scalar | null): void {
    const pairs = this.#raw();
    const matches = this.#matcher(key);
    const first = pairs.findIndex(matches);
    if (first < 0) {
      this.append(key, value);
      return;
    }
    pairs[first] = rawKey(pairs[first] ?? "") + writeValue(value, this["~store"].repertoire);
    this.#write(pairs.filter((pair, index) => index === first || !matches(pair)));
  }

  /** Removes the pairs with `key`, or only those that also have `value`. */
  delete(key: string, value?: Scalar): void {
    const pairs = this.#raw();
    const matches = this.#matcher(key, value);
    if (pairs.some(matches)) this.#write(pairs.filter((pair) => !matches(pair)));
  }

  /** Sorts by decoded key, in UTF-16 order. Equal keys keep their order, empty pairs their place. */
  sort(): void;
  sort(extra?: unknown): void {
    if (typeof extra === "function") refuseExtra(extra, "sort()");
    if (this.size > 1) this.#write(sortPairs(this.#raw(), this.plusAsSpace));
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
    return readPairs(this["~store"].parts.query, this.plusAsSpace, this["~delimiter"]).values();
  }

  [Symbol.iterator](): IterableIterator<[string, string]> {
    return this.entries();
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return "Query";
  }

  toString(): string {
    return this["~store"].parts.query ?? "";
  }
}
