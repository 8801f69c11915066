/**
 * Checks that no value changes the origin (the scheme, host and port) that a template states.
 *
 * Only the values of `{+…}` can contain delimiters, so only they are checked. Everything else in the
 * expansion, including the values of other expressions, is called the fixed text here. The fixed
 * text of the authority must stay in the authority, and the fixed text of the path in the path.
 */

import { endOfScheme, type Range } from "../core/syntax/boundaries.js";
import { URIKitError } from "../core/syntax/errors.js";
import { matchesAt, skipPattern } from "../core/syntax/patterns.js";
import { Splicer } from "../core/syntax/text-writer.js";
import { describeVariable, isReserved, type ValueRange } from "./syntax.js";

/**
 * The text before an authority. `URL` accepts any number of slashes after a web scheme, and two or
 * more at the start of a reference that it resolves against a web page.
 */
const UP_TO_AUTHORITY = /(?:https?|wss?|ftp):\/*|[^:/?#]+:\/\/|\/{2,}/iy;
const AUTHORITY = /[^/?#]*/y;
const ENDS_SCHEME = /[:/?#]/;
const ENDS_AUTHORITY = /[/?#]/;

/**
 * A host or port that ends in one of these characters is incomplete, so the value after it may
 * continue it, as in `https://api.{+domain}/` and `https://example.com:{+port}/`.
 */
const INCOMPLETE_ENDINGS = ".-_:[";
/** A name or an IP literal, which is captured, and an optional port (or a placeholder for one). */
const HOST_AND_PORT = /^([\w.~%-]+|\[[^\]]+\])(?::\w+)?$/;
const FILE_PREFIX = /^file:\/\/$/i;
const ONE_SLASH = /\/(?!\/)/y;

/** Replaces each character of a `{+…}` value in the fixed text. No URI contains a space. */
const BLANK = " ";

function findAuthority(uri: string): Range | null {
  const start = skipPattern(uri, 0, UP_TO_AUTHORITY);
  return start > 0 ? { start, end: skipPattern(uri, start, AUTHORITY) } : null;
}

function reservedValues(values: readonly ValueRange[]): ValueRange[] {
  return values.filter(({ expression }) => isReserved(expression));
}

/** Returns the URI with blanks in place of the `{+…}` values, so that all offsets stay the same. */
function fixedTextOf(uri: string, reserved: readonly ValueRange[]): string {
  const output = new Splicer(uri);
  for (const { start, end } of reserved) output.replace(start, end, BLANK.repeat(end - start));
  return output.end();
}

/** Returns the offset after the last character of fixed text in the authority. */
function endOfFixedText(fixed: string, authority: Range): number {
  return fixed.slice(0, authority.end).trimEnd().length;
}

function reject({ variable }: ValueRange, problem: string): never {
  throw new URIKitError("invalid-host", `${describeVariable(variable)} ${problem}`);
}

/**
 * Returns the `{+…}` value that starts the path although the template has no "/" before it, or
 * `null`. There are two cases, and neither applies if an "@" comes later in the authority:
 *
 * - The value follows a complete host that is all literal text: `https://example.com{+path}.json`.
 * - The value follows a literal `file://` and starts with exactly one slash: `file://{+path}.md`.
 *   The value of a variable in `unfilled` is not known yet, so it may still do so.
 */
function findPathStart(
  uri: string,
  fixed: string,
  values: readonly ValueRange[],
  unfilled?: ReadonlySet<string>,
): ValueRange | null {
  const authority = findAuthority(fixed);
  if (authority === null) return null;
  const hostStart = Math.max(authority.start, fixed.lastIndexOf("@", authority.end - 1) + 1);
  const value = values.find(
    ({ start, expression }) => start >= hostStart && isReserved(expression),
  );
  if (value === undefined || value.start >= authority.end) return null;
  if (value === values[0] && FILE_PREFIX.test(fixed.slice(0, value.start))) {
    const hasOneSlash = matchesAt(uri, value.start, ONE_SLASH);
    return hasOneSlash || unfilled?.has(value.variable.name) ? value : null;
  }
  const host = HOST_AND_PORT.exec(fixed.slice(hostStart, value.start))?.[1];
  if (host === undefined || INCOMPLETE_ENDINGS.includes(fixed.charAt(value.start - 1))) return null;
  const isLiteral = values.every(
    ({ start, end }) => end <= hostStart || start >= hostStart + host.length,
  );
  return isLiteral ? value : null;
}

/**
 * Throws if a value ends the scheme or the authority before its fixed text does, as `other.test/`
 * would in `https://{+shop}.example.com/`.
 */
function checkAuthorityNotEnded(uri: string, fixed: string, reserved: readonly ValueRange[]): void {
  const authority = findAuthority(fixed);
  if (authority === null) return;
  const fixedEnd = endOfFixedText(fixed, authority);
  for (const value of reserved) {
    if (value.start >= fixedEnd) return;
    const delimiters = value.start < authority.start ? ENDS_SCHEME : ENDS_AUTHORITY;
    if (delimiters.test(uri.slice(value.start, value.end)))
      reject(value, "would end the authority before the template does");
  }
}

/**
 * Throws if a value turns the start of a path into a scheme or an authority, as `/other.test` would
 * in `/{+path}`.
 */
function checkPathStaysPath(uri: string, reserved: readonly ValueRange[]): void {
  const afterScheme = endOfScheme(uri);
  const afterSlashes = afterScheme + (uri.startsWith("//", afterScheme) ? "//".length : 0);
  for (const value of reserved) {
    if (value.start >= afterSlashes) return;
    // A value may supply the scheme and authority if it comes first (`{+base}/a`), or the authority
    // if it comes right after the scheme (`https:{+a}`).
    const maySupplyHead = value.start === 0 || value.start === afterScheme;
    if (!maySupplyHead && value.end >= afterScheme)
      reject(value, "would turn the path into a scheme or a host");
  }
}

/**
 * Throws if a value extends the complete host or port before it, or turns it into userinfo, as
 * `.other.test` and `@other.test` would in `https://example.com{+path}`.
 */
function checkHostNotExtended(uri: string, fixed: string, reserved: readonly ValueRange[]): void {
  const authority = findAuthority(uri);
  if (authority === null) return;
  const head = uri.slice(0, authority.end);
  const userinfoEnd = fixed.slice(0, authority.end).lastIndexOf("@");
  for (const value of reserved) {
    const { start, end } = value;
    if (start >= authority.end) return;
    if (start <= authority.start || start < userinfoEnd || uri[start - 1] === "@") continue;
    if (head.slice(start, end).includes("@"))
      reject(value, "would turn the host before it into userinfo");
    if (!INCOMPLETE_ENDINGS.includes(fixed.charAt(start - 1))) {
      reject(value, 'would become part of the host before it; start it with "/"');
    }
  }
}

/**
 * Throws if a `{+…}` value changes the origin that the template states. `values` locates the values
 * of all the expressions in `uri`, except query parameters.
 *
 * The variables in `unfilled` only have placeholders. A value that follows one of them could end up
 * in any component, so it is checked only against the fixed text.
 */
export function checkOrigin(
  uri: string,
  values: readonly ValueRange[],
  unfilled?: ReadonlySet<string>,
): void {
  const reserved = reservedValues(values);
  if (reserved.length === 0) return;
  const fixed = fixedTextOf(uri, reserved);
  const pathStart = findPathStart(uri, fixed, values, unfilled);
  const firstUnfilled = reserved.findIndex(({ variable }) => unfilled?.has(variable.name));
  const located = firstUnfilled < 0 ? reserved : reserved.slice(0, firstUnfilled);
  // The fixed text after the start of the path is not part of the authority.
  checkAuthorityNotEnded(uri, fixed.slice(0, pathStart?.start), reserved);
  checkPathStaysPath(uri, located);
  checkHostNotExtended(uri, fixed, located);
}

/**
 * Reports whether {@link checkOrigin} could accept a value for an `unfilled` variable that it should
 * reject, if the other values became literal text. There are two such cases:
 *
 * - With `tenant` filled in, `https://{tenant}{+s}.example.com/` seems to have a literal host, so
 *   `s` could end the authority.
 * - With `a` set to "/" in `file://{+a}{+b}.md`, `b` could add a second slash and name a server.
 */
export function isWeakerAsLiteral(
  uri: string,
  values: readonly ValueRange[],
  unfilled: ReadonlySet<string>,
): boolean {
  const fixed = fixedTextOf(uri, reservedValues(values));
  const pathStart = findPathStart(uri, fixed, values, unfilled);
  if (pathStart !== null) return uri.slice(pathStart.start, pathStart.end) === "/";
  const authority = findAuthority(fixed);
  if (authority === null) return false;
  const remaining = values.filter(({ variable }) => unfilled.has(variable.name));
  const remainingFixed = fixedTextOf(uri, reservedValues(remaining));
  const newPathStart = findPathStart(uri, remainingFixed, remaining, unfilled);
  return newPathStart !== null && newPathStart.start < endOfFixedText(fixed, authority);
}
