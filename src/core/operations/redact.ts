/** The one rule for what is secret in text, which the library and the command share. */
import { checkCount } from "../syntax/arguments.js";
import { ASCII, escapedByte, FIRST_NON_ASCII, isBetween } from "../syntax/characters.js";
import { checkOptions } from "../syntax/input.js";
import { decode, ESCAPE_LENGTH } from "../syntax/percent-coding.js";
import { skipPattern } from "../syntax/runs.js";
import { Splicer } from "../syntax/text-writer.js";
import { type Found, findInnerPasswords, findOwnPassword } from "./passwords.js";
import { keyMatcher } from "./wildcards.js";

/** Options of `redacted`. */
export interface RedactOptions {
  /** Masks the whole userinfo, and not only its password. */
  readonly username?: boolean | undefined;
  /** Masks the values of these keys wherever they stand: decoded, in any case, `*` for anything. */
  readonly params?: readonly string[] | undefined;
}

interface Rules {
  readonly username: boolean;
  readonly isSecretKey: ((rawKey: string) => boolean) | null;
}

interface Stretch {
  readonly start: number;
  end: number;
}

/** An "@", however often it has been escaped. Text with none has no password. */
const MAY_HAVE_PASSWORD = /@|%(?:40|25)/;

const WITH_AUTHORITY = /(?:[^:/?#]+:)?\/\/[^/?#]*/y;
const VALUE = /[^&#]*/y;

/** Each way in which a parameter starts, with its key, and how far its value then goes. */
const PARAMETERS: readonly (readonly [key: RegExp, value: RegExp])[] = [
  [/[?#&]([^?#&=]*)=/g, VALUE],
  [/&amp;([^?#&=]*)=/g, VALUE],
  [/;([^?#&;=]*)=/g, /[^&#;]*/y],
  // Forgiving reading escapes a second "#".
  [/%23((?:(?!%23)[^?#&=]){0,256})=/g, VALUE],
];

/** How often an inner URL may have been escaped. What still has escapes after that is masked. */
const MAX_NESTING = 8;

function findValues(text: string, isSecretKey: (rawKey: string) => boolean, found: Found): void {
  for (const [key, value] of PARAMETERS) {
    key.lastIndex = 0;
    for (let match = key.exec(text); match !== null; match = key.exec(text)) {
      if (!isSecretKey(match[1] ?? "")) continue;
      const start = key.lastIndex;
      key.lastIndex = skipPattern(text, start, value);
      found(start, key.lastIndex);
    }
  }
}

/** The stretches in order, with those that overlap made one. */
function merged(text: string, stretches: Stretch[]): Stretch[] {
  const result: Stretch[] = [];
  for (const stretch of stretches.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = result.at(-1);
    if (last === undefined || stretch.start > last.end) result.push(stretch);
    else if (stretch.end <= last.end) continue;
    // The "@" after a password is no secret, and shows what the mask before it stands for.
    else if (text[last.end] === "@") result.push({ start: last.end + 1, end: stretch.end });
    else last.end = stretch.end;
  }
  return result;
}

/** Gives the offset in `raw` for each offset, in ascending order, of its text with ASCII decoded. */
function offsetsIn(raw: string): (offset: number) => number {
  let decoded = 0;
  let at = 0;
  return (offset) => {
    for (; decoded < offset; decoded++) {
      at += isBetween(escapedByte(raw, at), 0, FIRST_NON_ASCII - 1) ? ESCAPE_LENGTH : 1;
    }
    return at;
  };
}

/** Looks into each piece of the text after `from` that has escapes, as its server would read it. */
function findEscaped(text: string, from: number, rules: Rules, depth: number, found: Found): void {
  if (!text.includes("%", from)) return;
  for (let start = from, end = from; start < text.length; start = end + 1) {
    end = skipPattern(text, start, VALUE);
    const raw = text.slice(start, end);
    const plain = decode(raw, ASCII);
    if (plain.length === raw.length) continue;
    const inner =
      depth < MAX_NESTING ? secretsOf(plain, rules, depth + 1) : [{ start: 0, end: plain.length }];
    const offsetOf = offsetsIn(raw);
    for (const stretch of inner)
      found(start + offsetOf(stretch.start), start + offsetOf(stretch.end));
  }
}

/** The secrets of a reference, or at a `depth` above 0 those of a decoded piece of one. */
function secretsOf(text: string, rules: Rules, depth = 0): Stretch[] {
  const stretches: Stretch[] = [];
  const found: Found = (start, end) => checkCount(stretches.push({ start, end }), "secrets");
  // The escapes of its own authority hide no delimiter from any reader.
  const from = depth === 0 ? skipPattern(text, 0, WITH_AUTHORITY) : 0;
  if (depth === 0) findOwnPassword(text, rules.username, found);
  if (text.includes("@", from)) findInnerPasswords(text, depth > 0, rules.username, found);
  if (rules.isSecretKey !== null) findValues(text, rules.isSecretKey, found);
  findEscaped(text, from, rules, depth, found);
  return merged(text, stretches);
}

function mask(text: string, rules: Rules, maskOf: (start: number, end: number) => string): string {
  if (rules.isSecretKey === null && !MAY_HAVE_PASSWORD.test(text)) return text;
  const output = new Splicer(text);
  for (const { start, end } of secretsOf(text, rules))
    output.replace(start, end, maskOf(start, end));
  return output.end();
}

/** Writes what `maskOf` gives for each password in the text. */
export function maskUserinfo(text: string, maskOf: (start: number, end: number) => string): string {
  return mask(text, { username: false, isSecretKey: null }, maskOf);
}

/** The text with `***` for its secrets. */
export function redact(text: string, options?: RedactOptions): string {
  const params = checkOptions(options)?.params ?? null;
  const isSecretKey = params === null ? null : keyMatcher(params);
  return mask(text, { username: Boolean(options?.username), isSecretKey }, () => "***");
}
