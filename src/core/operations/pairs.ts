/**
 * Reads and writes the pairs of a query. Pairs are stored raw and are decoded only when they are
 * read, so an edit never changes how the other pairs are encoded. An empty pair, as in `a&&b`, is
 * kept but never listed.
 */
import { checkLength, checkString, wrongType } from "../syntax/arguments.js";
import { before, endAt, splitAt } from "../syntax/boundaries.js";
import { plainIn, type Repertoire } from "../syntax/characters.js";
import { URIKitError } from "../syntax/errors.js";
import { isRecord } from "../syntax/input.js";
import { decode, encode } from "../syntax/percent-coding.js";
import { replaceEach, TextWriter } from "../syntax/text-writer.js";

/** A value that is converted to a string when it is written. */
export type Scalar = string | number | boolean | bigint;

export type QueryValue = Scalar | null | undefined | readonly (Scalar | null | undefined)[];

/**
 * Keys and values as plain text. An array of values repeats its key, `null` writes the key without
 * `=`, and `undefined` writes nothing.
 */
export type QueryPairs =
  | Iterable<readonly [key: string, value: QueryValue] | readonly QueryValue[]>
  | { readonly [key: string]: QueryValue };

/**
 * Accepts an object whose type is an interface. `QueryPairs` does not, as it needs an index
 * signature.
 */
export type PairsObject<Given> = object & { readonly [Key in keyof Given]: QueryValue };

export function scalarText(value: unknown, what: string): string {
  if (typeof value === "string") return checkLength(value);
  if (typeof value === "number" || typeof value === "boolean" || typeof value === "bigint") {
    return `${value}`;
  }
  throw wrongType(what, "a string, a number or a boolean", value);
}

/**
 * The characters that can separate pairs. A query allows them unescaped, and they are always
 * escaped in keys and values. `=` and `+` are excluded because they have another meaning.
 */
const DELIMITERS = "&;,!$'()*:@/?";

export function checkDelimiter(delimiter: string): string {
  const isCharacter = checkString(delimiter, "the delimiter").length === 1;
  if (isCharacter && DELIMITERS.includes(delimiter)) return delimiter;
  throw new URIKitError(
    "invalid-argument",
    `the delimiter must be one of ${[...DELIMITERS].join(" ")}`,
  );
}

export function splitPairs(query: string | null, delimiter: string): string[] {
  return query ? splitAt(query, delimiter, "pairs") : [];
}

export function rawKey(pair: string): string {
  return before(pair, "=");
}

/** Returns the text after the first "=", or `""` if there is no "=". */
export function rawValue(pair: string): string {
  return pair.slice(endAt(pair, "=") + 1);
}

export const PLUS_SIGN = /\+/g;

export function readQueryText(raw: string, plusAsSpace: boolean): string {
  return decode(plusAsSpace && raw.includes("+") ? replaceEach(raw, PLUS_SIGN, " ") : raw);
}

function readKey(pair: string, plusAsSpace: boolean): string {
  return readQueryText(rawKey(pair), plusAsSpace);
}

function writeQueryText(text: unknown, repertoire: Repertoire): string {
  return encode(scalarText(text, "a query key or value"), plainIn("query", repertoire), "query");
}

/** Returns `=` followed by the escaped value, or `""` if the value is `null`. */
export function writeValue(value: unknown, repertoire: Repertoire): string {
  return value === null ? "" : `=${writeQueryText(value, repertoire)}`;
}

export function writePair(key: unknown, value: unknown, repertoire: Repertoire): string {
  return writeQueryText(key, repertoire) + writeValue(value, repertoire);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

export function entriesOf(pairs: unknown): Iterable<unknown> {
  if (isIterable(pairs)) return pairs;
  if (isRecord(pairs)) return Object.entries(pairs);
  throw wrongType("pairs", "a plain object or an iterable", pairs);
}

/** Returns the raw query for plain-text pairs, or `null` if there are no pairs. */
export function writePairs(pairs: object, repertoire: Repertoire, delimiter = "&"): string | null {
  const output = new TextWriter();
  let count = 0;
  for (const pair of entriesOf(pairs)) {
    if (!Array.isArray(pair) || pair.length !== 2) throw wrongType("a pair", "[key, value]", pair);
    for (const value of Array.isArray(pair[1]) ? pair[1] : [pair[1]]) {
      if (value === undefined) continue;
      output.write((count++ > 0 ? delimiter : "") + writePair(pair[0], value, repertoire));
    }
  }
  return count > 0 ? output.end() : null;
}

export function readPairs(
  query: string | null,
  plusAsSpace: boolean,
): [key: string, value: string][] {
  const pairs: [string, string][] = [];
  for (const pair of splitPairs(query, "&")) {
    if (pair === "") continue;
    pairs.push([readKey(pair, plusAsSpace), readQueryText(rawValue(pair), plusAsSpace)]);
  }
  return pairs;
}

/** Reports whether a query has an escape or a plus sign, so that decoding can change it. */
export function needsDecoding(query: string): boolean {
  return query.includes("%") || query.includes("+");
}

/** Up to this length, scanning a query for each key is faster than splitting it once. */
const SHORT_QUERY = 256;

/** Reports whether {@link findPlainValue} may be used. */
export function isShortAndPlain(query: string): boolean {
  return query.length <= SHORT_QUERY && !needsDecoding(query);
}

/** A shortcut for `PairList.get`: returns the first value of `key` in a query with nothing to decode. */
export function findPlainValue(query: string, key: string, delimiter: string): string | null {
  for (let start = 0, end = 0; start < query.length; start = end + 1) {
    end = endAt(query, delimiter, start);
    if (end === start || !query.startsWith(key, start)) continue;
    const keyEnd = Math.min(endAt(query, "=", start), end);
    if (keyEnd === start + key.length) return query.slice(keyEnd + 1, end);
  }
  return null;
}

/** Appends a raw pair, in such a way that removing it again restores `query` exactly. */
export function appendPair(query: string | null, pair: string, delimiter: string): string {
  return query ? query + delimiter + pair : pair;
}
