import { PairList } from "../operations/pair-list.js";
import {
  appendPair,
  checkDelimiter,
  findPlainValue,
  isShortAndPlain,
  type QueryPairs,
  type Scalar,
  scalarText,
  writePair,
  writePairs,
  writeValue,
} from "../operations/pairs.js";
import { isPlusASpace } from "../operations/schemes.js";
import { rejectExtraArgument } from "../syntax/arguments.js";
import { ASCII } from "../syntax/characters.js";
import { NO_COMPONENTS } from "../syntax/components.js";
import { tagOf } from "../syntax/input.js";
import { Store } from "./store.js";
import { assign, View } from "./view.js";

function withoutQuestionMark(text: string): string {
  return text.startsWith("?") ? text.slice(1) : text;
}

/** Reports whether a value is a `Query` from any copy of the library. */
function isQuery(value: unknown): value is Query {
  return typeof value === "object" && tagOf(value) === "[object Query]";
}

function keyText(key: unknown): string {
  return scalarText(key, "a query key");
}

function optionalValueText(value: unknown): string | undefined {
  return value === undefined ? undefined : scalarText(value, "a query value");
}

/**
 * A query with the methods of `URLSearchParams`. It is either independent, or a live view of the
 * query of a `URI` or `IRI`. Keys and values are plain text. An edit keeps the exact text of all
 * other pairs, including empty ones.
 */
export class Query extends View implements Iterable<[string, string]> {
  /**
   * Whether `+` is decoded as a space, as in forms. The default is `true`, unless the scheme is
   * `mailto`. A space is always written as `%20`.
   */
  plusAsSpace: boolean = isPlusASpace(this["~store"].parts.scheme);
  /** @internal */
  "~delimiter" = "&";
  #pairs: PairList | undefined;

  /**
   * Creates a query from plain-text pairs, or from raw text. The text is parsed forgivingly, and a
   * leading `?` is dropped.
   *
   * @example
   * new Query({ q: "red shoes", tag: ["a", "b"] }).toString(); // "q=red%20shoes&tag=a&tag=b"
   */
  constructor(init?: string | QueryPairs);
  /** Creates a query from an object whose type is an interface, and so has no index signature. */
  constructor(pairs: object);
  constructor(init: string | object = "", extra?: unknown) {
    rejectExtraArgument(extra, "the properties delimiter and plusAsSpace");
    super(init instanceof Store ? init : new Store(NO_COMPONENTS, ASCII), "query");
    if (init instanceof Store) return;
    if (isQuery(init)) this.readAs(init);
    this.replace(typeof init === "string" ? withoutQuestionMark(init) : init);
  }

  /** @internal Copies the settings of another query. */
  readAs({ delimiter, plusAsSpace }: Query): void {
    this.delimiter = delimiter;
    this.plusAsSpace = plusAsSpace;
  }

  /** @internal Sets the whole query from raw text, another query's text, or pairs. */
  replace(value: string | object | null): void {
    const store = this["~store"];
    if (typeof value !== "object" || value === null || isQuery(value)) {
      assign(store, "query", value);
    } else {
      store.resetQuery(writePairs(value, store.repertoire, this.delimiter));
    }
  }

  /**
   * The character between pairs, `&` by default. Setting it changes how the text is split, but does
   * not change the text.
   */
  get delimiter(): string {
    return this["~delimiter"];
  }

  set delimiter(value: string) {
    this["~delimiter"] = checkDelimiter(value);
  }

  /** Returns the cached pairs, unless the text or a setting has changed since they were split. */
  #currentPairs(): PairList | undefined {
    const pairs = this.#pairs;
    const isCurrent =
      pairs?.text === this["~store"].textOf("query") &&
      pairs.delimiter === this["~delimiter"] &&
      pairs.plusAsSpace === this.plusAsSpace;
    return isCurrent ? pairs : undefined;
  }

  #split(): PairList {
    this.#pairs =
      this.#currentPairs() ??
      new PairList(this["~store"].textOf("query"), this["~delimiter"], this.plusAsSpace);
    return this.#pairs;
  }

  /**
   * Saves an edit. If the store throws, the cached pairs no longer match its text and are
   * discarded.
   */
  #commit(pairs: PairList): void {
    this["~store"].setQuery(pairs.text);
  }

  /** The number of pairs. */
  get size(): number {
    return this.#split().size;
  }

  /**
   * Returns the first value of `key`, or `null` if there is none. A key without `=` has the value
   * `""`.
   */
  get(key: string): string | null {
    const text = this["~store"].textOf("query");
    if (isShortAndPlain(text)) return findPlainValue(text, keyText(key), this["~delimiter"]);
    return this.#split().get(keyText(key));
  }

  /** Returns all the values of `key`, in order. */
  getAll(key: string): string[] {
    return this.#split().getAll(keyText(key));
  }

  /**
   * Reports whether there is a pair with `key`. If `value` is given, the pair must have that value
   * too.
   */
  has(key: string, value?: Scalar): boolean {
    return this.#split().indexOf(keyText(key), optionalValueText(value)) >= 0;
  }

  /** Appends a pair. If the value is `null`, the key is written without `=`. */
  append(key: string, value: Scalar | null): void {
    const store = this["~store"];
    const raw = writePair(key, value, store.repertoire);
    // Appending does not require splitting the text, so the pairs are updated only if they are
    // cached.
    const pairs = this.#currentPairs();
    pairs?.append(raw, keyText(key));
    store.setQuery(pairs?.text ?? appendPair(store.parts.query, raw, this["~delimiter"]));
  }

  /**
   * Sets the value of the first pair with `key` and removes the others. If there is none, appends
   * one.
   */
  set(key: string, value: Scalar | null): void {
    const pairs = this.#split();
    const wanted = keyText(key);
    const first = pairs.indexOf(wanted);
    if (first < 0) {
      this.append(key, value);
      return;
    }
    const rest = writeValue(value, this["~store"].repertoire);
    pairs.remove(wanted, undefined, first + 1);
    pairs.setValue(first, rest);
    this.#commit(pairs);
  }

  /** Removes the pairs with `key`. If `value` is given, removes only those that have that value. */
  delete(key: string, value?: Scalar): void {
    const pairs = this.#split();
    const { length } = pairs.text;
    pairs.remove(keyText(key), optionalValueText(value));
    if (pairs.text.length < length) this.#commit(pairs);
  }

  /**
   * Sorts by decoded key, in UTF-16 order. The sort is stable, and empty pairs stay where they are.
   */
  sort(): void;
  sort(extra?: unknown): void {
    if (typeof extra === "function") rejectExtraArgument(extra, "sort()");
    const pairs = this.#split();
    if (pairs.size < 2) return;
    pairs.sort();
    this.#commit(pairs);
  }

  /** Calls `callback` for each pair. Edits that the callback makes do not affect the iteration. */
  forEach(callback: (value: string, key: string, query: Query) => void, thisArg?: unknown): void {
    for (const [key, value] of this) callback.call(thisArg, value, key, this);
  }

  keys(): IterableIterator<string> {
    return Array.from(this, ([key]) => key).values();
  }

  values(): IterableIterator<string> {
    return Array.from(this, ([, value]) => value).values();
  }

  /** Iterates over a snapshot of the pairs, so it is safe to edit the query while iterating. */
  entries(): IterableIterator<[string, string]> {
    return this.#split().entries().values();
  }

  [Symbol.iterator](): IterableIterator<[string, string]> {
    return this.entries();
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return "Query";
  }

  toString(): string {
    return this["~store"].textOf("query");
  }
}
