/**
 * Finds the passwords in the userinfo of a reference, and in the URLs inside it. This file finds each
 * place where an authority may start, and `userinfo.ts` decides what is secret there. The places are:
 *
 * - the start of the reference, as in `ftp://u:p@h` or `u:p@h` ({@link findOwnPassword});
 * - after a scheme anywhere in the text, as in `/go?to=ftp://u:p@h` ({@link checkInnerURLs});
 * - the start of a parameter's value, as in `?dsn=u:p@h:5432` ({@link checkValues}).
 *
 * Each search continues after the text that it has already examined, so the time is linear.
 */

import { endOfPath } from "../syntax/boundaries.js";
import { matchesAt, skipPattern } from "../syntax/patterns.js";
import { type Candidate, leadingAuthority, skipSlashes } from "./authorities.js";
import { examineAuthority, type Secret, type Subject } from "./userinfo.js";

/** Receives the range of each secret that is found. */
export type Report = (start: number, end: number) => void;

/** Matches the text before an authority as the RFC defines it: an optional scheme and two slashes. */
const UP_TO_AUTHORITY = /(?:[^:/?#]+:|\s*)\/\//y;

/** Matches the end of an inner URL's scheme: any colon before a slash, or a web scheme and its colon. */
const INNER_SCHEME = /:(?=[/\\])|(?<![a-z])(?:https?|wss?|ftp):/gi;
const COLON_OF_WEB_SCHEME = /(?<=https?|wss?|ftp):/iy;
/** Matches a domain name before a space or a quote. In decoded prose or JSON, the URL ends there. */
const NAME_IN_PROSE = /[\w-]+\.[\w.-]+[ "<>]/y;
/**
 * Matches a host and port before punctuation that ends a URL in a log but does not end a word: a
 * Chinese or Japanese mark, or the end of a string in `['http://h:80','ada@a.test']`.
 */
const HOST_IN_WORD = /[\w.-]+(?::\d+)?(?:[，。、；！？）]|',')/y;

export const REST_OF_PARAMETER = /[^&#]*/y;
/** Matches the text before a value: the start of a parameter, and its key if it has one. */
const UP_TO_VALUE = /(?:\?|^)(?:[^?/=]*=)?/g;
/** Matches an "@" before a server: an IP literal, or a name that has a port or a path. */
const AT_SERVER = /@(?:\[|%5B|[\w.-]+(?:\/|:\d))/iy;
/** Matches an "@" before a name that has both a port and a path, which a search term never has. */
const AT_DATABASE = /@[\w.-]+:\d+\//y;
/** Matches the "@" of a search term in a raw query. It follows a space, and perhaps "-" or "(". */
const AT_TERM = /(?<=(?:[ +]|%20)(?:[-(]|%28){0,4})@/y;
/** The same in decoded text, where a "+" was `%2B` and so is a real plus sign. */
const AT_DECODED_TERM = /(?<=(?: |%20)(?:[-(]|%28){0,4})@/y;

/** What to look for, and in what kind of text. */
export interface SearchOptions {
  /** Whether the whole userinfo is reported, and not only the password. */
  readonly username: boolean;
  /** Whether the text is a decoded parameter, in which "&" and "#" may be either data or delimiters. */
  readonly isDecoded: boolean;
  /** Whether the text is a word from a log, which may continue after the end of a URL. */
  readonly isWord: boolean;
}

interface Search extends Subject, SearchOptions {
  readonly report: Report;
}

function createSearch(
  text: string,
  { username, isDecoded, isWord }: SearchOptions,
  report: Report,
): Search {
  return { text, lastAt: text.lastIndexOf("@"), username, isDecoded, isWord, report };
}

/** Reports the secret of one authority, and returns the offset at which the search continues. */
function checkAuthority(search: Search, candidate: Candidate): number {
  const { secret, end } = examineAuthority(search, candidate);
  if (secret !== null) search.report(secret.start, secret.end);
  return end;
}

/**
 * Returns the start of the authority after the "://" at `colon`, or `null` if the authority is empty,
 * as in `file:///node_modules/@scope`. After a web scheme, `URL` skips any extra slashes instead.
 */
function authorityAfter(text: string, colon: number): number | null {
  const start = colon + "://".length;
  if (text[start] !== "/") return start;
  return matchesAt(text, colon, COLON_OF_WEB_SCHEME) ? skipSlashes(text, start) : null;
}

/**
 * Checks the authority after each scheme in the text. The colon that ends one authority may belong to
 * the next scheme, as in `a://b://u:p@h`, so each loop steps back one character before it continues.
 */
function checkInnerURLs(search: Search): void {
  const { text, lastAt, isDecoded, isWord } = search;
  const isOnlyHost = (start: number): boolean =>
    (isDecoded && matchesAt(text, start, NAME_IN_PROSE)) ||
    (isWord && matchesAt(text, start, HOST_IN_WORD));
  const check = (start: number, isGuess: boolean): number =>
    isOnlyHost(start)
      ? start + 1
      : checkAuthority(search, { start, isGuess, mayContainDelimiters: !isGuess });

  // An authority certainly follows "://".
  for (let colon = text.indexOf("://"); colon >= 0 && colon < lastAt; ) {
    const start = authorityAfter(text, colon);
    colon = text.indexOf("://", start === null ? colon + 1 : check(start, false) - 1);
  }

  // One may also follow another number of slashes, as in `x:/u:p@h` or `https:u:p@h`.
  for (INNER_SCHEME.lastIndex = 0; INNER_SCHEME.test(text); ) {
    const afterScheme = INNER_SCHEME.lastIndex;
    if (afterScheme > lastAt) return;
    const end = check(skipSlashes(text, afterScheme), true);
    INNER_SCHEME.lastIndex = Math.max(end - 1, afterScheme);
  }
}

/**
 * Reports whether text that looks like a password is really a search, such as `env:prod+@duration:100`.
 * In a search, an "@" starts a term, so it follows a space or directly follows the colon. The final "@"
 * must start a term, and so must any earlier "@" that is followed by a server.
 */
function isSearchTerm({ text, isDecoded }: Search, { passwordStart, end }: Secret): boolean {
  const atTerm = isDecoded ? AT_DECODED_TERM : AT_TERM;
  let at = text.indexOf("@", passwordStart);
  for (; at >= 0 && at <= end; at = text.indexOf("@", at + 1)) {
    const startsTerm =
      at === passwordStart || (matchesAt(text, at, atTerm) && !matchesAt(text, at, AT_DATABASE));
    if (!startsTerm && (at === end || matchesAt(text, at, AT_SERVER))) return false;
  }
  return true;
}

/** Treats the text as one parameter, and checks its value as a reference, as in `dsn=app:pw@db:5432`. */
function checkValues(search: Search): void {
  const { text, lastAt } = search;
  // Values such as `from:ada@example.com` are common. So a value without a scheme is masked only if
  // its host has a port or a path.
  const hasServer = matchesAt(text, lastAt, AT_SERVER);
  for (const { index, 0: key } of text.matchAll(UP_TO_VALUE)) {
    const candidate = leadingAuthority(text, index + key.length);
    if (candidate === null || (candidate.isBare && !hasServer)) continue;
    if (matchesAt(text, candidate.start, NAME_IN_PROSE)) continue;
    const { secret, end } = examineAuthority(search, candidate);
    if (secret !== null && !(candidate.isBare && isSearchTerm(search, secret))) {
      search.report(secret.start, secret.end);
    }
    if (end >= lastAt) return;
  }
}

/** Finds the passwords of the URLs inside a text, including those in the values of its parameters. */
export function findInnerPasswords(text: string, options: SearchOptions, report: Report): void {
  const search = createSearch(text, options, report);
  checkInnerURLs(search);
  // Decoded text is checked both as a single value and as a list of parameters.
  if (options.isDecoded) checkValues(search);
  const first = options.isDecoded ? 0 : endOfPath(text);
  for (let start = first, end = 0; start < text.length; start = end + 1) {
    end = skipPattern(text, start, REST_OF_PARAMETER);
    const parameter = text.slice(start, end);
    if (!parameter.includes("@")) continue;
    const reportInText: Report = (from, to) => report(start + from, start + to);
    checkValues(createSearch(parameter, options, reportInText));
  }
}

/** Finds the password in the authority of the reference itself. */
export function findOwnPassword(text: string, username: boolean, report: Report): void {
  if (!text.includes("@")) return;
  const search = createSearch(text, { username, isDecoded: false, isWord: false }, report);
  const start = skipPattern(text, 0, UP_TO_AUTHORITY);
  // An empty authority, as in `file:///a/@b`, has no userinfo.
  if (start > 0 && text[start] !== "/") {
    const end = checkAuthority(search, { start, isGuess: false, mayContainDelimiters: true });
    // If no "@" is left, there cannot be another password.
    if (!text.includes("@", end)) return;
  }
  // `URL` or a person may see an authority where the RFC does not.
  const candidate = leadingAuthority(text, 0);
  if (candidate !== null) checkAuthority(search, candidate);
}
