import { checkCount } from "../syntax/arguments.js";
import { joinEach, Splicer } from "../syntax/text-writer.js";
import { appendPair, needsDecoding, rawKey, rawValue, readQueryText, splitPairs } from "./pairs.js";

/**
 * One pair of a query. Like `Components`, it is a class because V8 slows down an object literal
 * once many of its objects stay alive.
 */
class Pair {
  declare readonly raw: string;
  /**
   * The decoded key. It is `null` for an empty pair, as in `a&&b`, which is kept but never listed.
   */
  declare readonly key: string | null;
  /** The decoded value, which is computed on first use. */
  declare value: string | undefined;

  constructor(raw: string, key: string) {
    this.raw = raw;
    this.key = raw === "" ? null : key;
    this.value = undefined;
  }
}

/** The indexes of the first and the last pair that have a key. */
interface Range {
  readonly first: number;
  last: number;
}

/** Building an index of the keys costs about as much as this many linear searches. */
const SEARCHES_BEFORE_INDEX = 32;

function compareKeys({ key: a }: Pair, { key: b }: Pair): number {
  return (a ?? "") < (b ?? "") ? -1 : Number(a !== b);
}

/** A query that has been split into pairs. Every edit updates both the pairs and the text. */
export class PairList {
  /**
   * The raw query. Editing it is cheap, because V8 joins the pieces of a string only when it is
   * read.
   */
  text: string;
  readonly delimiter: string;
  readonly plusAsSpace: boolean;
  private pairs: Pair[];
  /** Whether the text may need decoding. It is `false` only if it has no "%" and no "+". */
  private isEncoded: boolean;
  /**
   * An index of the keys. It is built after many searches, and discarded when pairs change
   * position.
   */
  private ranges: Map<string | null, Range> | null = null;
  private searches = 0;

  constructor(text: string, delimiter: string, plusAsSpace: boolean) {
    this.text = text;
    this.delimiter = delimiter;
    this.plusAsSpace = plusAsSpace;
    this.isEncoded = needsDecoding(text);
    this.pairs = splitPairs(text, delimiter).map((raw) => new Pair(raw, this.decode(rawKey(raw))));
  }

  private decode(raw: string): string {
    return this.isEncoded ? readQueryText(raw, this.plusAsSpace) : raw;
  }

  private valueOfPair(pair: Pair): string {
    pair.value ??= this.decode(rawValue(pair.raw));
    return pair.value;
  }

  private matches(pair: Pair, key: string, value: string | undefined): boolean {
    return pair.key === key && (value === undefined || this.valueOfPair(pair) === value);
  }

  /**
   * Returns the index of the first pair from `from` that has `key` (and `value`, if given), or -1.
   */
  indexOf(key: string, value?: string, from = 0): number {
    const { pairs } = this;
    if (this.ranges === null && ++this.searches > SEARCHES_BEFORE_INDEX) this.makeIndex();
    const range =
      this.ranges === null ? { first: 0, last: pairs.length - 1 } : this.ranges.get(key);
    if (range === undefined) return -1;
    for (let index = Math.max(from, range.first); index <= range.last; index++) {
      const pair = pairs[index];
      if (pair !== undefined && this.matches(pair, key, value)) return index;
    }
    return -1;
  }

  private makeIndex(): void {
    this.ranges = new Map();
    for (const [index, { key }] of this.pairs.entries()) this.addToIndex(key, index);
  }

  private addToIndex(key: string | null, index: number): void {
    const range = this.ranges?.get(key);
    if (range) range.last = index;
    else this.ranges?.set(key, { first: index, last: index });
  }

  private dropIndex(): void {
    this.ranges = null;
    this.searches = 0;
  }

  get size(): number {
    return this.pairs.reduce((size, { key }) => (key === null ? size : size + 1), 0);
  }

  get(key: string): string | null {
    const index = this.indexOf(key);
    const pair = index < 0 ? undefined : this.pairs[index];
    return pair === undefined ? null : this.valueOfPair(pair);
  }

  getAll(key: string): string[] {
    return this.pairs.filter((pair) => pair.key === key).map((pair) => this.valueOfPair(pair));
  }

  entries(): [key: string, value: string][] {
    const entries: [string, string][] = [];
    for (const pair of this.pairs) {
      if (pair.key !== null) entries.push([pair.key, this.valueOfPair(pair)]);
    }
    return entries;
  }

  /** Appends a raw pair. `key` is its decoded key. */
  append(raw: string, key: string): void {
    checkCount(this.pairs.length + 1, "pairs");
    this.addToIndex(key, this.pairs.length);
    this.pairs.push(new Pair(raw, key));
    this.setText(appendPair(this.text, raw, this.delimiter));
  }

  /**
   * Replaces everything after the key of the pair at `index` with `rest`, which is `=value` or
   * empty.
   */
  setValue(index: number, rest: string): void {
    const old = this.pairs[index];
    if (old === undefined || old.key === null) return;
    const start = this.startOf(index);
    const raw = rawKey(old.raw) + rest;
    this.pairs[index] = new Pair(raw, old.key);
    this.setText(this.text.slice(0, start) + raw + this.text.slice(start + old.raw.length));
  }

  /** Removes the pairs from the index `from` that have `key` (and `value`, if given). */
  remove(key: string, value?: string, from = 0): void {
    const { pairs } = this;
    const first = this.indexOf(key, value, from);
    if (first < 0) return;
    const output = new Splicer(this.text);
    let start = this.startOf(first);
    let kept = first;
    let next = first;
    // Each iteration keeps the pairs before the next match, and removes that match from the text.
    for (let match = first; match >= 0; match = this.indexOf(key, value, next)) {
      for (const pair of pairs.slice(next, match)) {
        pairs[kept++] = pair;
        start += pair.raw.length + 1;
      }
      const end = start + (pairs[match]?.raw.length ?? 0);
      // Also remove the delimiter before the pair. If no pair precedes it, remove the one after it.
      if (kept > 0) output.replace(start - 1, end, "");
      else output.replace(start, end + 1, "");
      start = end + 1;
      next = match + 1;
    }
    pairs.splice(kept, next - kept);
    this.dropIndex();
    this.setText(output.end());
  }

  /**
   * Sorts by decoded key, in UTF-16 order. The sort is stable, and empty pairs stay where they are.
   */
  sort(): void {
    const sorted = this.pairs.filter(({ key }) => key !== null).sort(compareKeys);
    this.dropIndex();
    let next = 0;
    this.pairs = this.pairs.map((pair) => (pair.key === null ? pair : (sorted[next++] ?? pair)));
    this.setText(joinEach(this.pairs, ({ raw }) => raw, this.delimiter));
  }

  private startOf(index: number): number {
    let start = index; // One delimiter for each pair before it.
    for (let before = 0; before < index; before++) start += this.pairs[before]?.raw.length ?? 0;
    return start;
  }

  private setText(text: string): void {
    this.text = text;
    this.isEncoded = true;
    if (text !== "") return;
    this.pairs = []; // An empty query has no pairs, rather than one empty pair.
    this.dropIndex();
  }
}
