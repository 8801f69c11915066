/**
 * Finds where an authority may start in text that is not a well-formed URL. `passwords.ts` then
 * looks for a password there. The RFC requires `//` before an authority, but the platform's `URL`
 * and human readers accept much more.
 */
import { BATCH } from "../syntax/limits.js";
import { matchesAt, skipPattern, skipRepeated } from "../syntax/patterns.js";
import { replaceEach } from "../syntax/text-writer.js";
import { isWebScheme, usesAtSign } from "./schemes.js";

/** A place in the text where an authority may start. */
export interface Candidate {
  readonly start: number;
  /**
   * Whether this is only a guess: no parser finds an authority here, but a person might have meant
   * one. A guess is masked only if its userinfo has a colon, because `/@ada` and `ada@h` are
   * ordinary paths.
   */
  readonly isGuess: boolean;
  /** Whether the password may contain a raw "/", "?" or "#", as in `postgres://app:p#ss@db`. */
  readonly mayContainDelimiters: boolean;
  /** Whether neither a scheme nor two slashes come before it, as in `app:secret@db`. */
  readonly isBare?: boolean;
}

// `URL` parses the original text, but this code may get the text after forgiving parsing has
// escaped it. So the next two patterns accept each character both raw and escaped.

/** The spaces and control characters that `URL` ignores at the start of its input. */
const BLANKS = /* @__PURE__ */ new RegExp(`(?:[\\s\\0-\\x1f]|%[01][\\dA-F]|%20){1,${BATCH}}`, "iy");
/** What `URL` accepts as slashes. It treats a backslash as a slash, and ignores tabs and line breaks. */
const SLASHES = /* @__PURE__ */ new RegExp(`(?:[/\\\\\\t\\n\\r]|%5C|%0[9AD]){1,${BATCH}}`, "iy");
const TAB_OR_LINE_BREAK = /[\t\n\r]/g;

/** The start of a Windows path such as `C:\Users`, whose colon does not start a password. */
const DRIVE = /(?:file:\/*)?[a-z]:(?:\\|%5C)/iy;
/** The "./" that forgiving parsing adds to text such as `:secret@db`. */
const ADDED_PREFIX = /\.\/(?=:)/y;
const SCHEME_AND_COLON = /[^:/?#]*:/y;
/** In `sip:ada:secret@h` the userinfo follows the scheme without any slash. */
const SIP = /^sips?$/i;
/** Text that only looks like credentials: two schemes (`view-source:https://`), or `magnet:?dn=a@b`. */
const NOT_CREDENTIALS = /[^@/?#]*(?::\/|\?[^:@]*=)/y;

/** Returns the offset after the slashes at `start`, counting everything that `URL` treats as one. */
export function skipSlashes(text: string, start: number): number {
  return skipRepeated(text, start, SLASHES);
}

/**
 * Returns the authority that `URL` or a person would see in the reference that starts at `from`, or
 * `null` if there is none.
 *
 * | Text                  | The authority starts at | Is it a guess? |
 * | --------------------- | ----------------------- | -------------- |
 * | `\\app:pw@db`         | `app`                   | no             |
 * | `https:app:pw@db`     | `app`                   | no             |
 * | `postgres:/app:pw@db` | `app`                   | yes            |
 * | `/app:pw@db`          | `app`                   | yes, and bare  |
 * | `app:pw@db`           | `app`                   | yes, and bare  |
 * | `mailto:ada@db`       | there is none           |                |
 */
export function leadingAuthority(text: string, from: number): Candidate | null {
  const first = skipPattern(text, skipRepeated(text, from, BLANKS), ADDED_PREFIX);
  const afterSlashes = skipSlashes(text, first);
  if (afterSlashes > first) {
    const isPath = afterSlashes === first + "/".length;
    return { start: afterSlashes, isGuess: isPath, mayContainDelimiters: !isPath, isBare: isPath };
  }
  if (matchesAt(text, first, DRIVE)) return null;
  const afterScheme = skipPattern(text, first, SCHEME_AND_COLON);
  if (afterScheme === first) return null;
  const scheme = replaceEach(text.slice(first, afterScheme - 1), TAB_OR_LINE_BREAK, "");
  const start = skipSlashes(text, afterScheme);
  if (isWebScheme(scheme)) return { start, isGuess: false, mayContainDelimiters: true };
  const hasScheme = start > afterScheme || SIP.test(scheme);
  if (!hasScheme && usesAtSign(scheme)) return null;
  // If no slash follows the colon, the text before it is a user name and not a scheme.
  const guess = hasScheme ? start : first;
  return {
    start: guess,
    isGuess: true,
    mayContainDelimiters: !matchesAt(text, guess, NOT_CREDENTIALS),
    isBare: !hasScheme,
  };
}
