/**
 * Finds the passwords in the userinfo of a reference, and of the URLs inside it. It works in two steps:
 *
 * 1. Find each place where an authority may start: after `//`, after the scheme of an inner URL, at the
 *    start of a parameter's value, or wherever `leadingAuthority` says.
 * 2. From there, find the "@" that ends the userinfo ({@link PasswordSearch.checkAuthority}).
 *
 * The second step cannot simply follow the RFC, because people paste passwords without escaping them.
 * The RFC ends the authority of `postgres://app:p#ss@db` at the "#" and finds no password. So unless
 * the authority ends in a plausible host, everything up to the last "@" of the text counts as secret.
 */

import { endAt, endOfPath } from "../syntax/boundaries.js";
import { matchesAt, skipPattern } from "../syntax/patterns.js";
import { type Candidate, leadingAuthority, skipSlashes } from "./authorities.js";

/** Receives the range of each secret that is found. */
export type Report = (start: number, end: number) => void;

/** The text before an authority as the RFC defines it: an optional scheme and two slashes. */
const UP_TO_AUTHORITY = /(?:[^:/?#]+:|\s*)\/\//y;
const AUTHORITY = /[^/?#]*/y;

/**
 * A host that we trust to be the real one: it has no port or a numeric one, and a path, `?key=` or
 * `#/route` follows. This keeps `https://example.com:8080/@ada` readable.
 */
const PLAUSIBLE_HOST = /(?:\[[^\]/?#]*\]|[^:/?#]+)(?::\d+)?(?:\/|\?[^:@]*=|#!?\/)/y;
/**
 * The exception to that rule. In `app:p@ss/x@db.test`, "ss" looks like a host before a path. But it has
 * no dot or port, and its first segment ends in a better host, so it is part of the password.
 */
const BETTER_HOST_FOLLOWS = /[^.:[/?#]*\/[^/?#]+@(?:\[|%5B|[^.:@/?#]+(?:[./]|:\d))/iy;
/**
 * The digest of a container image, as in `nginx:1.25@sha256:abcd`. If a port follows the colon, as in
 * `app:secret@sha1:5432`, the name is a host instead.
 */
const DIGEST = /@(?:sha\d+|blake\d\w?|md5):(?!\d{1,5}(?!\w))/iy;
/** A digest at its full length, which no parser can read as a port even after `docker://`. */
const FULL_DIGEST = /@sha\d+:[\da-f]{40}/y;

/** The end of an inner URL's scheme: any colon before a slash, or a web scheme, which needs no slash. */
const INNER_SCHEME = /:(?=[/\\])|(?<![a-z])(?:https?|wss?|ftp):/gi;
const COLON_OF_WEB_SCHEME = /(?<=https?|wss?|ftp):/iy;
/** In decoded prose or JSON, a domain name before a space or a quote is the whole authority. */
const NAME_IN_PROSE = /[\w-]+\.[\w.-]+[ "<>]/y;

const PARAMETER = /[^&#]*/y;
/** The text before a value: the start of a parameter, and its key if it has one. */
const UP_TO_VALUE = /(?:\?|^)(?:[^?/=]*=)?/g;
/** An "@" before an IP literal, or before a name that has a port or a path. */
const AT_SERVER = /@(?:\[|%5B|[\w.-]+(?:\/|:\d))/iy;
/** A space in a query, and the same in a query that has been decoded, where "+" is a real plus sign. */
const ENDS_IN_SPACE = /(?:[ +]|%20)$/;
const ENDS_IN_DECODED_SPACE = /(?: |%20)$/;

/** What to look for, and in what kind of text. */
export interface SearchOptions {
  /** Reports the whole userinfo instead of only the password. */
  readonly username: boolean;
  /** The text is one percent-decoded parameter, so its "&" and "#" may be data as well as delimiters. */
  readonly isDecoded: boolean;
}

/** Searches one text. Each method continues after what it has examined, so the time is linear. */
class PasswordSearch {
  private readonly text: string;
  private readonly options: SearchOptions;
  private readonly report: Report;
  /** The offset of the last "@". No password can end after it. */
  private readonly lastAt: number;

  constructor(text: string, options: SearchOptions, report: Report) {
    this.text = text;
    this.options = options;
    this.report = report;
    this.lastAt = text.lastIndexOf("@");
  }

  /**
   * Reports the secret of one authority, if it has one and `isSecret` agrees. Returns the offset at
   * which the search should continue.
   */
  checkAuthority(
    { start, isGuess, mayContainDelimiters }: Candidate,
    isSecret?: (passwordStart: number, at: number) => boolean,
  ): number {
    const { text } = this;
    // These three offsets are where the RFC puts them. Without a colon, `passwordStart` is past `end`.
    const end = skipPattern(text, start, AUTHORITY);
    const authority = text.slice(start, end);
    const hostStart = start + authority.lastIndexOf("@") + 1;
    const passwordStart = start + endAt(authority, ":") + 1;

    const secretStart = this.options.username ? start : passwordStart;
    const endsEarly =
      mayContainDelimiters && secretStart <= end && !this.isRealHost(hostStart, hostStart > start);
    const at = endsEarly ? this.lastAt : hostStart - 1;
    const hasPassword = passwordStart <= Math.min(at, end);
    if (secretStart > at || (isGuess && !hasPassword)) return end;

    const isImage =
      matchesAt(text, at, isGuess ? DIGEST : FULL_DIGEST) && text.indexOf("@", start) === at;
    if (!isImage && (isSecret?.(passwordStart, at) ?? true)) this.report(secretStart, at);
    return Math.max(at, end);
  }

  private isRealHost(hostStart: number, followsUserinfo: boolean): boolean {
    if (!matchesAt(this.text, hostStart, PLAUSIBLE_HOST)) return false;
    return !(followsUserinfo && matchesAt(this.text, hostStart, BETTER_HOST_FOLLOWS));
  }

  /** Checks the authority after each scheme in the text, as in `/go?to=ftp://u:p@h`. */
  checkInnerURLs(): void {
    const { text } = this;
    const check = (start: number, isGuess: boolean): number =>
      this.options.isDecoded && matchesAt(text, start, NAME_IN_PROSE)
        ? start + 1
        : this.checkAuthority({ start, isGuess, mayContainDelimiters: !isGuess });
    // The colon that ends one authority may start the next "://", so both loops step back by one.
    for (let at = text.indexOf("://"); at >= 0 && at < this.lastAt; ) {
      const start = this.authorityAfter(at);
      at = text.indexOf("://", start === null ? at + 1 : check(start, false) - 1);
    }
    for (INNER_SCHEME.lastIndex = 0; INNER_SCHEME.test(text); ) {
      const afterScheme = INNER_SCHEME.lastIndex;
      if (afterScheme > this.lastAt) return;
      const end = check(skipSlashes(text, afterScheme), true);
      INNER_SCHEME.lastIndex = Math.max(end - 1, afterScheme);
    }
  }

  /**
   * Returns where the authority after the "://" at `colon` starts, or `null` if it is empty, as in
   * `file:///node_modules/@scope`. After a web scheme, `URL` skips any further slashes instead.
   */
  private authorityAfter(colon: number): number | null {
    const start = colon + "://".length;
    if (this.text[start] !== "/") return start;
    return matchesAt(this.text, colon, COLON_OF_WEB_SCHEME) ? skipSlashes(this.text, start) : null;
  }

  /** Treats the text as one parameter, and checks its value as a reference, as in `?dsn=app:pw@db:5432`. */
  checkValues(): void {
    const { text } = this;
    // Values such as `from:ada@example.com` are common, so a bare guess needs a port or a path.
    const hasServer = matchesAt(text, this.lastAt, AT_SERVER);
    for (const { index, 0: lead } of text.matchAll(UP_TO_VALUE)) {
      const candidate = leadingAuthority(text, index + lead.length);
      if (candidate === null || (candidate.isBare && !hasServer)) continue;
      if (matchesAt(text, candidate.start, NAME_IN_PROSE)) continue;
      const isSecret = (start: number, at: number): boolean =>
        !candidate.isBare || !this.isSearchTerm(start, at);
      if (this.checkAuthority(candidate, isSecret) >= this.lastAt) return;
    }
  }

  /**
   * Reports whether a would-be password is part of a search instead, such as `env:prod+@duration:100`.
   * There the password is empty or ends in a space, and no earlier "@" leads to a server.
   */
  private isSearchTerm(passwordStart: number, lastAt: number): boolean {
    const { text } = this;
    const endsInSpace = this.options.isDecoded ? ENDS_IN_DECODED_SPACE : ENDS_IN_SPACE;
    for (
      let at = text.indexOf("@", passwordStart);
      at >= 0 && at <= lastAt;
      at = text.indexOf("@", at + 1)
    ) {
      const startsTerm =
        at === passwordStart || endsInSpace.test(text.slice(Math.max(at - "%20".length, 0), at));
      if (!startsTerm && (at === lastAt || matchesAt(text, at, AT_SERVER))) return false;
    }
    return true;
  }
}

/** Finds the passwords of the URLs inside a text, including those in the values of its parameters. */
export function findInnerPasswords(text: string, options: SearchOptions, report: Report): void {
  const search = new PasswordSearch(text, options, report);
  search.checkInnerURLs();
  if (options.isDecoded) search.checkValues();
  const first = options.isDecoded ? 0 : endOfPath(text);
  for (let start = first, end = 0; start < text.length; start = end + 1) {
    end = skipPattern(text, start, PARAMETER);
    const parameter = text.slice(start, end);
    if (!parameter.includes("@")) continue;
    const reportInText: Report = (from, to) => report(start + from, start + to);
    new PasswordSearch(parameter, options, reportInText).checkValues();
  }
}

/** Finds the password in the authority of the reference itself. */
export function findOwnPassword(text: string, username: boolean, report: Report): void {
  if (!text.includes("@")) return;
  const search = new PasswordSearch(text, { username, isDecoded: false }, report);
  const start = skipPattern(text, 0, UP_TO_AUTHORITY);
  // An empty authority, as in `file:///a/@b`, has no userinfo.
  if (start > 0 && text[start] !== "/") {
    const end = search.checkAuthority({ start, isGuess: false, mayContainDelimiters: true });
    // If no "@" is left, no other way to read the text can find more.
    if (!text.includes("@", end)) return;
  }
  const candidate = leadingAuthority(text, 0);
  if (candidate !== null) search.checkAuthority(candidate);
}
