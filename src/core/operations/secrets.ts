/**
 * Defines what a secret is, for `redacted()`, `redactText` and the command. A secret is the
 * password in a userinfo or the value of a secret parameter, even inside percent-encoded text.
 */
import { checkCount } from "../syntax/arguments.js";
import { endOfAuthority, type Range } from "../syntax/boundaries.js";
import { ASCII, escapedByte, FIRST_NON_ASCII, isBetween } from "../syntax/characters.js";
import { skipPattern } from "../syntax/patterns.js";
import { decode, ESCAPE_LENGTH } from "../syntax/percent-coding.js";
import { replaceEach } from "../syntax/text-writer.js";
import {
  findInnerPasswords,
  findOwnPassword,
  REST_OF_PARAMETER,
  type Report,
} from "./passwords.js";
import { keyMatcher } from "./wildcards.js";

/** The parameters from which database drivers take a password. Their values are always secret. */
export const PASSWORD_PARAMS: readonly string[] = ["*password", "passwd", "pwd"];

/** What counts as a secret in one call. */
export interface SecretRules {
  /** Whether the whole userinfo is secret, and not only its password. */
  readonly username: boolean;
  readonly isSecretKey: (rawKey: string) => boolean;
  /**
   * Whether the text is a word from a log, rather than a reference. A word is searched for userinfo
   * only if it contains "://". It may also start directly with a parameter, as `token=x` does.
   */
  readonly isWord: boolean;
}

/** One way to write a parameter: a pattern that captures its key, and one that matches its value. */
type ParameterSyntax = readonly [key: RegExp, value: RegExp];

const IN_REFERENCE: readonly ParameterSyntax[] = [
  [/[?#&]([^?#&=]*)=/g, REST_OF_PARAMETER],
  [/&amp;([^?#&=]*)=/g, REST_OF_PARAMETER],
  [/;([^?#&;=]*)=/g, /[^&#;]*/y],
  // A parameter after a second "#", which forgiving parsing has escaped as `%23`.
  [/%23((?:(?!%23)[^?#&=]){0,256})=/g, REST_OF_PARAMETER],
];

const IN_WORD: readonly ParameterSyntax[] = [
  ...IN_REFERENCE,
  [/^([^?#&;=]*)=/g, REST_OF_PARAMETER],
  // A word may have punctuation before its key, as in `connect(pwd=1)` or `'sig=1'`.
  [/[([{',:|*]([^?#&;=([{',:|*]*)=/g, REST_OF_PARAMETER],
];

/** How many layers of percent-encoding are decoded. A piece with more layers is masked completely. */
const MAX_NESTING = 8;

/** A plus sign right before an "@". In a query it is a space, which must stay distinct from `%2B`. */
const PLUS_BEFORE_AT = /\+(?=@|%40)/g;

/** Returns a function that reports whether a raw key matches `params` or names a password. */
export function secretKeyMatcher(params: readonly string[]): (rawKey: string) => boolean {
  return keyMatcher(Array.isArray(params) ? [...params, ...PASSWORD_PARAMS] : params);
}

function findSecretValues(
  text: string,
  { isSecretKey, isWord }: SecretRules,
  report: Report,
): void {
  for (const [key, value] of isWord ? IN_WORD : IN_REFERENCE) {
    key.lastIndex = 0;
    for (let match = key.exec(text); match !== null; match = key.exec(text)) {
      if (!isSecretKey(match[1] ?? "")) continue;
      const start = key.lastIndex;
      key.lastIndex = skipPattern(text, start, value);
      report(start, key.lastIndex);
    }
  }
}

/** Sorts the ranges, and merges those that overlap. */
function mergeRanges(text: string, ranges: Range[]): Range[] {
  const merged: Range[] = [];
  for (const range of ranges.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = merged.at(-1);
    if (last === undefined || range.start > last.end) merged.push(range);
    else if (range.end <= last.end) continue;
    // The "@" after a password stays visible, because it shows what the mask before it replaced.
    else if (text[last.end] === "@") merged.push({ start: last.end + 1, end: range.end });
    else merged[merged.length - 1] = { start: last.start, end: range.end };
  }
  return merged;
}

/**
 * Returns a function that converts an offset in `decode(raw, ASCII)` to the offset in `raw`. It must be
 * called with ascending offsets.
 */
function rawOffsets(raw: string): (offset: number) => number {
  let decoded = 0;
  let at = 0;
  return (offset) => {
    for (; decoded < offset; decoded++) {
      at += isBetween(escapedByte(raw, at), 0, FIRST_NON_ASCII - 1) ? ESCAPE_LENGTH : 1;
    }
    return at;
  };
}

/** Splits the text after `from` at "&" and "#", decodes each piece as a server would, and searches it. */
function findEscapedSecrets(
  text: string,
  from: number,
  rules: SecretRules,
  depth: number,
  report: Report,
): void {
  for (let start = from, end = from; start < text.length; start = end + 1) {
    end = skipPattern(text, start, REST_OF_PARAMETER);
    const raw = text.slice(start, end);
    if (!raw.includes("%")) continue;
    const plain = decode(replaceEach(raw, PLUS_BEFORE_AT, " "), ASCII);
    if (plain.length === raw.length) continue;
    const inner =
      depth < MAX_NESTING
        ? findSecrets(plain, rules, depth + 1)
        : [{ start: 0, end: plain.length }];
    const offsetOf = rawOffsets(raw);
    for (const range of inner) report(start + offsetOf(range.start), start + offsetOf(range.end));
  }
}

/**
 * Returns the ranges of the secrets in `text`, in order. `depth` is the number of times that the text
 * has been percent-decoded.
 *
 * @throws URIKitError if there are more than `MAX_PIECES`.
 */
export function findSecrets(text: string, rules: SecretRules, depth = 0): Range[] {
  const { username, isWord } = rules;
  const ranges: Range[] = [];
  const report: Report = (start, end) => checkCount(ranges.push({ start, end }), "secrets");
  const isReference = depth === 0 && !isWord;
  // No parser decodes a reference's own authority before splitting it, so escapes there hide nothing.
  const from = isReference ? endOfAuthority(text) : 0;
  if (isReference) findOwnPassword(text, username, report);
  if (text.includes("@", from) && (!isWord || text.includes("://"))) {
    findInnerPasswords(text, { username, isDecoded: depth > 0, isWord }, report);
  }
  if (text.includes("=")) findSecretValues(text, rules, report);
  if (text.includes("%", from)) findEscapedSecrets(text, from, rules, depth, report);
  return mergeRanges(text, ranges);
}
