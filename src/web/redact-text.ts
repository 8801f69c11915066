/**
 * Masks the secrets of the URLs in any text. It works on words and not on the links that `findURLs`
 * finds, because a raw "#", "/" or "?" in a password ends a link early.
 */

import { MASK } from "../core/operations/redact.js";
import {
  findSecrets,
  PASSWORD_PARAMS,
  type SecretRules,
  secretKeyMatcher,
} from "../core/operations/secrets.js";
import { checkString } from "../core/syntax/arguments.js";
import type { Range } from "../core/syntax/boundaries.js";
import { URIKitError } from "../core/syntax/errors.js";
import { checkOptions } from "../core/syntax/input.js";
import { skipPattern } from "../core/syntax/patterns.js";
import { type ColourReplacement, hasColourCode, LogMasker, unescapeLog } from "./log-escapes.js";
import { SECRET_PARAMS } from "./secret-params.js";

/** Options of {@link redactText}. */
export interface RedactTextOptions {
  /** Masks the whole userinfo, because tokens are often sent as the user name. Default `true`. */
  readonly username?: boolean | undefined;
  /**
   * The keys whose values are masked. Keys are decoded and compared without regard to case, and `*`
   * matches any text. Keys that name a password are always masked. Default {@link SECRET_PARAMS}.
   */
  readonly params?: readonly string[] | undefined;
}

/** A list of secret keys, prepared for searching. */
interface Keys {
  readonly params: readonly string[];
  readonly isSecretKey: SecretRules["isSecretKey"];
  /** Matches somewhere in every word that can contain a secret. See {@link hintPattern}. */
  readonly hint: RegExp;
}

const WORD_CHARACTER = '[^\\s\\0-\\x1f\\x7f-\\x9f<>`"]';
const REST_OF_WORD = /* @__PURE__ */ new RegExp(`${WORD_CHARACTER}*`, "y");
const START_OF_WORD = /* @__PURE__ */ new RegExp(`(?<=(${WORD_CHARACTER}*))`, "y");
/** Punctuation at the end of a word belongs to the sentence, and is never masked. */
const CLOSING_PUNCTUATION = "')].,:;";

/** The letters, digits, "_" and "-" at the end of a key. */
const END_OF_KEY = /[\w-]{0,32}$/;

/**
 * Masking can change how the rest of a word is read: `x://h&token=a/b&c@d` has no userinfo until its "/"
 * is masked. So the text is searched until nothing changes. After this many passes, a word that still
 * changes is masked completely, which keeps the time linear.
 */
const MAX_PASSES = 4;

/**
 * Builds the pattern for a hint, which is a cheap sign that a word may contain a secret. Words
 * without a hint are not searched. A hint is one of these:
 *
 * - an "@";
 * - the end of a secret key, followed by "=";
 * - a percent-escape of "%", "=", "@" or a character that a key can contain;
 * - a JSON escape `\u00XX`, which may hide any of the above.
 */
function hintPattern(params: readonly string[]): RegExp {
  const endings = params.map((param) => END_OF_KEY.exec(param)?.[0]).join("|");
  const escapes = "%(?:2[5D]|3[\\dD]|4[\\dA-F]|[57][\\dA]|5F|6[1-9A-F])|\\\\u00";
  return new RegExp(`@|=(?<=(?:${endings})=)|${escapes}`, "gi");
}

let lastKeys: Keys | undefined;

/** Prepares a list of keys. A logger passes the same list for every line, so the last one is kept. */
function prepareKeys(params: readonly string[]): Keys {
  if (lastKeys !== undefined && isSameList(lastKeys.params, params)) return lastKeys;
  const isSecretKey = secretKeyMatcher(params);
  lastKeys = {
    params: Object.isFrozen(params) ? params : [...params],
    isSecretKey,
    hint: hintPattern([...params, ...PASSWORD_PARAMS]),
  };
  return lastKeys;
}

function isSameList(kept: readonly string[], given: readonly string[]): boolean {
  if (kept === given) return true;
  return (
    Array.isArray(given) &&
    kept.length === given.length &&
    kept.every((key, index) => key === given[index])
  );
}

/** Returns the offset of the next hint at or after `from`, or -1. The offset is inside the hint. */
function findHint(text: string, from: number, hint: RegExp): number {
  hint.lastIndex = from;
  return hint.test(text) ? hint.lastIndex - 1 : -1;
}

/** Reports whether the text has a hint, possibly one that a colour code splits, such as `tokenESC[0m=`. */
function hasHint(text: string, hint: RegExp): boolean {
  if (findHint(text, 0, hint) >= 0) return true;
  const mayBeSplit =
    (text.includes("\x1b") || text.includes("\x9b")) && (text.includes("=") || text.includes("%"));
  return mayBeSplit && findHint(unescapeLog(text, ""), 0, hint) >= 0;
}

function startOfWord(text: string, at: number): number {
  START_OF_WORD.lastIndex = at;
  return at - (START_OF_WORD.exec(text)?.[1]?.length ?? 0);
}

/** Returns the word without its closing punctuation, and without the backslashes of a final `\"`. */
function trimWord(text: string, start: number, wordEnd: number): string {
  let end = wordEnd;
  if (text[wordEnd] === '"') while (end > start && text[end - 1] === "\\") end--;
  while (end > start && CLOSING_PUNCTUATION.includes(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Keeps the quote in `password='…'` visible, because the closing quote is kept too. */
function withoutOpeningQuote(word: string, range: Range): Range {
  const isQuoted = range.start > 0 && word.startsWith("='", range.start - 1);
  return isQuoted ? { start: range.start + 1, end: range.end } : range;
}

/**
 * Returns the unmasked secrets of a word. If there are too many to list, it returns the whole word.
 */
function secretsOfWord(word: string, rules: SecretRules): Range[] {
  try {
    return findSecrets(word, rules)
      .map((range) => withoutOpeningQuote(word, range))
      .filter(({ start, end }) => end > start && word.slice(start, end) !== MASK);
  } catch (error) {
    if (error instanceof URIKitError) return [{ start: 0, end: word.length }];
    throw error;
  }
}

/** Searches each word that has a hint, and masks its secrets or, with `masksWords`, the whole word. */
function maskOnce(
  text: string,
  colour: ColourReplacement,
  rules: SecretRules,
  hint: RegExp,
  masksWords: boolean,
): string {
  const plain = unescapeLog(text, colour);
  let masker: LogMasker | undefined;
  for (let at = findHint(plain, 0, hint), end = 0; at >= 0; at = findHint(plain, end + 1, hint)) {
    const start = startOfWord(plain, at);
    end = skipPattern(plain, at, REST_OF_WORD);
    const word = trimWord(plain, start, end);
    const secrets = secretsOfWord(word, rules);
    if (secrets.length === 0) continue;
    masker ??= new LogMasker(text, colour);
    for (const secret of masksWords ? [{ start: 0, end: word.length }] : secrets) {
      masker.mask({ start: start + secret.start, end: start + secret.end });
    }
  }
  return masker?.end() ?? text;
}

/**
 * Returns the text with the secrets of its URLs replaced by `***`: the userinfo after each `://`, and
 * the values of secret parameters. Everything else stays as it is, and valid JSON stays valid. It is not
 * a general secret scanner; for example, it does not find a token in a path.
 *
 * @throws URIKitError only if the text is longer than `MAX_LENGTH`.
 * @example
 * redactText("cannot reach postgres://app:p#ss@db/s"); // "cannot reach postgres://***@db/s"
 */
export function redactText(text: string, options?: RedactTextOptions): string {
  checkString(text, "the text");
  const { isSecretKey, hint } = prepareKeys(checkOptions(options)?.params ?? SECRET_PARAMS);
  if (!hasHint(text, hint)) return text;
  const rules = { username: Boolean(options?.username ?? true), isSecretKey, isWord: true };
  const isColoured = hasColourCode(text);
  let masked = text;
  for (let pass = 1; ; pass++) {
    const before = masked;
    // A colour code may be inside a key, or be all that separates a key from the word before it.
    masked = maskOnce(masked, "", rules, hint, pass > MAX_PASSES);
    if (isColoured) masked = maskOnce(masked, " ", rules, hint, pass > MAX_PASSES);
    if (masked === before) return masked;
  }
}
