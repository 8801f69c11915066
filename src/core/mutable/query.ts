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

/** Whichever copy of the library made it. */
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
 * A query by itself, or the live one of a `URI` or `IRI`, with the methods of `URLSearchParams`. Keys and values are
 * plain text. Pairs that an edit does not touch keep their exact spelling, and so do empty ones.
 */
export class Query extends View implements Iterable<[string, string]> {
  /** Whether `+` is read as a space: as in forms, and unless the scheme is `mailto:`. A space is written as `%20`. */
  plusAsSpace: boolean = isPlusASpace(this["~store"].parts.scheme);
  /** @internal */
  "~delimiter" = "&";
  #pairs: PairList | undefined;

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
    rejectExtraArgument(extra, "the settings delimiter and plusAsSpace");
    super(init instanceof Store ? init : new Store(NO_COMPONENTS, ASCII), "query");
    if (init instanceof Store) return;
    if (isQuery(init)) this.readAs(init);
    this.replace(typeof init === "string" ? withoutQuestionMark(init) : init);
  }

  /** @internal Takes the settings of another query. */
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

  /** What stands between pairs, `&` by default. Setting it changes how the text is read, not the text. */
  get delimiter(): string {
    return this["~delimiter"];
  }

  set delimiter(value: string) {
    this["~delimiter"] = checkDelimiter(value);
  }

  /** The pairs, if they have been split from the text and by the settings that there are now. */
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

  /** If the store refuses, the pairs are no longer current, and so the edit is forgotten. */
  #commit(pairs: PairList): void {
    this["~store"].setQuery(pairs.text);
  }

  /** The number of pairs. */
  get size(): number {
    return this.#split().size;
  }

  /** The first value of `key`, or `null`. A bare key has the value `""`. */
  get(key: string): string | null {
    const text = this["~store"].textOf("query");
    if (isShortAndPlain(text)) return findPlainValue(text, keyText(key), this["~delimiter"]);
    return this.#split().get(keyText(key));
  }

  /** Every value of `key`, in order. */
  getAll(key: string): string[] {
    return this.#split().getAll(keyText(key));
  }

  /** Whether there is a pair with `key`, and with `value` if that is given. */
  has(key: string, value?: Scalar): boolean {
    return this.#split().indexOf(keyText(key), optionalValueText(value)) >= 0;
  }

  /** Adds a pair at the end. `null` writes a bare key. */
  append(key: string, value: Scalar | null): void {
    const store = this["~store"];
    const raw = writePair(key, value, store.repertoire);
    // This needs no pairs, so it does not split the text for their sake.
    const pairs = this.#currentPairs();
    pairs?.append(raw, keyText(key));
    store.setQuery(pairs?.text ?? appendPair(store.parts.query, raw, this["~delimiter"]));
  }

  /** Gives the first pair with `key` this value and removes the others, or appends a pair. */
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

  /** Removes the pairs with `key`, or only those that also have `value`. */
  delete(key: string, value?: Scalar): void {
    const pairs = this.#split();
    const { length } = pairs.text;
    pairs.remove(keyText(key), optionalValueText(value));
    if (pairs.text.length < length) this.#commit(pairs);
  }

  /** Sorts by decoded key, in UTF-16 order. Equal keys keep their order, empty pairs their place. */
  sort(): void;
  sort(extra?: unknown): void {
    if (typeof extra === "function") rejectExtraArgument(extra, "sort()");
    const pairs = this.#split();
    if (pairs.size < 2) return;
    pairs.sort();
    this.#commit(pairs);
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
