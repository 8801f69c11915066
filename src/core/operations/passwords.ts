/**
 * Finds what any reader would take for a password: the RFC, the platform's `URL`, or a person who
 * left out the scheme or a slash. Each reader only says where an authority starts.
 */

import { endAt, endOfPath } from "../syntax/boundaries.js";
import { BATCH } from "../syntax/limits.js";
import { skipPattern } from "../syntax/runs.js";
import { replaceEach } from "../syntax/text-writer.js";
import { isAddressed, isWebScheme } from "./schemes.js";

/** Takes each stretch that is found. */
export type Found = (start: number, end: number) => void;

/** Where a reader finds an authority. */
interface Authority {
  readonly start: number;
  /** A guess needs a colon in its userinfo to count, as `/@ada` and `ada@h` are ordinary paths. */
  readonly isGuess: boolean;
  /** Whether a raw "/", "?" or "#" may be part of its password, and not its end. */
  readonly mayBeCut: boolean;
  /** Whether no scheme and no two slashes lead it. */
  readonly isBare?: boolean;
}

// `URL` reads the text as it was given, so these also take what forgiving reading has escaped.
/** What `URL` passes over at the start. */
const BLANKS = /* @__PURE__ */ new RegExp(`(?:[\\s\\0-\\x1f]|%[01][\\dA-F]|%20){1,${BATCH}}`, "iy");
/** To `URL` a backslash is a slash, and a tab or line break is nothing. */
const SLASHES = /* @__PURE__ */ new RegExp(`(?:[/\\\\\\t\\n\\r]|%5C|%0[9AD]){1,${BATCH}}`, "iy");
const DROPPED = /[\t\n\r]/g;

/** A Windows path, whose colon starts no password. */
const DRIVE = /(?:file:\/*)?[a-z]:(?:\\|%5C)/iy;
/** Forgiving reading puts "./" before a first colon. */
const BEFORE_BARE_COLON = /\.\/(?=:)/y;
const SCHEME_AND_COLON = /[^:/?#]*:/y;
const UP_TO_AUTHORITY = /(?:[^:/?#]+:|\s*)\/\//y;
const SIP = /^sips?$/i;
const AUTHORITY = /[^/?#]*/y;

/** What leads an inner URL, whatever slashes follow: any scheme and one, or a web scheme alone. */
const INNER_SCHEME = /:(?=[/\\])|(?<![a-z])(?:https?|wss?|ftp):/gi;
/** What leads a value: the start of a parameter, and its key if it has one. */
const UP_TO_VALUE = /(?:\?|^)(?:[^?/=]*=)?/g;
const PARAMETER = /[^&#]*/y;
/** Values such as `from:ada@example.com` are common, so there a bare guess needs a port or a path. */
const HOST_AND_MORE = /@(?:\[|%5B|[\w.-]+(?:\/|:\d))/iy;
/** In decoded prose or JSON, a name before a space or a quote is all of a URL's authority. */
const NAME_IN_PROSE = /[\w-]+\.[\w.-]+[ "<>]/y;

/**
 * A host and port that are taken at their word: before a path, `?key=` or `#/route`. Any other may
 * be the start of a password that a raw "/", "?" or "#" has cut short.
 */
const WHOLE_HOST = /(?:\[[^\]/?#]*\]|[^:/?#]+)(?::\d+)?(?:\/|\?[^:@]*=|#!?\/)/y;
/** After userinfo, a name with no dot or port and a segment like `x@db.test` may be so too. */
const DOUBTFUL_HOST = /[^.:[/?#]*\/[^/?#]+@(?:\[|%5B|[^.:@/?#]+(?:[./]|:\d))/iy;
/** What only looks like the start of credentials: another scheme, or a name before `?key=`. */
const NO_CREDENTIALS = /[^@/?#]*(?::\/|\?[^:@]*=)/y;

function skipAll(text: string, start: number, batch: RegExp): number {
  let at = start;
  for (let end = skipPattern(text, at, batch); end > at; end = skipPattern(text, at, batch))
    at = end;
  return at;
}

function startsAt(text: string, at: number, pattern: RegExp): boolean {
  return skipPattern(text, at, pattern) > at;
}

/** The authority that `URL` or a person reads in what starts at `from`, if any. */
function leadingAuthority(text: string, from: number): Authority | null {
  const first = skipPattern(text, skipAll(text, from, BLANKS), BEFORE_BARE_COLON);
  const afterSlashes = skipAll(text, first, SLASHES);
  if (afterSlashes > first) {
    const isPath = afterSlashes === first + "/".length;
    return { start: afterSlashes, isGuess: isPath, mayBeCut: !isPath, isBare: isPath };
  }
  if (startsAt(text, first, DRIVE)) return null;
  const afterScheme = skipPattern(text, first, SCHEME_AND_COLON);
  if (afterScheme === first) return null;
  const scheme = replaceEach(text.slice(first, afterScheme - 1), DROPPED, "");
  const start = skipAll(text, afterScheme, SLASHES);
  if (isWebScheme(scheme)) return { start, isGuess: false, mayBeCut: true };
  const followsScheme = start > afterScheme || SIP.test(scheme);
  if (!followsScheme && isAddressed(scheme)) return null;
  // With no slash after it, what seemed a scheme is the name of a user.
  const guess = followsScheme ? start : first;
  return {
    start: guess,
    isGuess: true,
    mayBeCut: !startsAt(text, guess, NO_CREDENTIALS),
    isBare: !followsScheme,
  };
}

class Search {
  private readonly text: string;
  private readonly masksUsername: boolean;
  private readonly found: Found;
  private readonly lastAt: number;

  constructor(text: string, masksUsername: boolean, found: Found) {
    this.text = text;
    this.masksUsername = masksUsername;
    this.found = found;
    this.lastAt = text.lastIndexOf("@");
  }

  /** Reports the secret of an authority, and gives the end of what was read. */
  read({ start, isGuess, mayBeCut }: Authority): number {
    const { text } = this;
    const end = skipPattern(text, start, AUTHORITY);
    const authority = text.slice(start, end);
    const host = start + authority.lastIndexOf("@") + 1;
    const password = start + endAt(authority, ":") + 1;
    const from = this.masksUsername ? start : password;
    const isCut = mayBeCut && from <= end && this.isInDoubt(start, host);
    const to = isCut ? this.lastAt : host - 1;
    if (from > to || (isGuess && password > Math.min(to, end))) return end;
    this.found(from, to);
    return Math.max(to, end);
  }

  private isInDoubt(start: number, host: number): boolean {
    if (!startsAt(this.text, host, WHOLE_HOST)) return true;
    return host > start && startsAt(this.text, host, DOUBTFUL_HOST);
  }

  /** Reads after each scheme that stands anywhere in the text. */
  readAfterSchemes(isDecoded: boolean): void {
    const { text } = this;
    const read = (start: number, isSure: boolean): number =>
      isDecoded && startsAt(text, start, NAME_IN_PROSE)
        ? start + 1
        : this.read({ start, isGuess: !isSure, mayBeCut: isSure });
    // The last colon of an authority may lead the next URL, so each search goes on from before it.
    for (let at = text.indexOf("://"); at >= 0 && at < this.lastAt; ) {
      at = text.indexOf("://", read(at + "://".length, true) - 1);
    }
    for (INNER_SCHEME.lastIndex = 0; INNER_SCHEME.test(text); ) {
      const afterScheme = INNER_SCHEME.lastIndex;
      if (afterScheme > this.lastAt) return;
      const end = read(skipAll(text, afterScheme, SLASHES), false);
      INNER_SCHEME.lastIndex = Math.max(end - 1, afterScheme);
    }
  }

  /** Reads each value of a parameter, which is all of the text, as it would stand by itself. */
  readValues(): void {
    const hasHostAndMore = startsAt(this.text, this.lastAt, HOST_AND_MORE);
    for (const { index, 0: lead } of this.text.matchAll(UP_TO_VALUE)) {
      const authority = leadingAuthority(this.text, index + lead.length);
      if (authority === null || (authority.isBare && !hasHostAndMore)) continue;
      if (startsAt(this.text, authority.start, NAME_IN_PROSE)) continue;
      if (this.read(authority) >= this.lastAt) return;
    }
  }
}

/**
 * Finds the passwords of the URLs inside a text, or with `username` their userinfo. If it `isDecoded`,
 * it is one parameter, in which "&" and "#" may be data as well as delimiters.
 */
export function findInnerPasswords(
  text: string,
  isDecoded: boolean,
  username: boolean,
  found: Found,
): void {
  const search = new Search(text, username, found);
  search.readAfterSchemes(isDecoded);
  if (isDecoded) search.readValues();
  for (let start = isDecoded ? 0 : endOfPath(text), end = 0; start < text.length; start = end + 1) {
    end = skipPattern(text, start, PARAMETER);
    const parameter = text.slice(start, end);
    if (!parameter.includes("@")) continue;
    const foundInside: Found = (from, to) => found(start + from, start + to);
    new Search(parameter, username, foundInside).readValues();
  }
}

/** The same for a reference's own. */
export function findOwnPassword(text: string, username: boolean, found: Found): void {
  if (!text.includes("@")) return;
  const search = new Search(text, username, found);
  const start = skipPattern(text, 0, UP_TO_AUTHORITY);
  // Where the RFC's reading has dealt with the last "@", it has found the most that any can.
  if (start > 0 && !text.includes("@", search.read({ start, isGuess: false, mayBeCut: true })))
    return;
  const authority = leadingAuthority(text, 0);
  if (authority !== null) search.read(authority);
}
