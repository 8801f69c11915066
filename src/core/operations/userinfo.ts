/**
 * Finds the secret part of one userinfo, given the place where its authority starts.
 *
 * This cannot simply follow the RFC, because people paste passwords without escaping them. The RFC
 * ends an authority at the first "/", "?" or "#". If the authority then ends in a plausible host, we
 * believe it. Otherwise we assume that the delimiter is part of a password, and the userinfo extends
 * to the last "@" of the text.
 *
 * | Text                       | The RFC's authority | Plausible host?       | Password |
 * | -------------------------- | ------------------- | --------------------- | -------- |
 * | `x://app:pw@db/a@b`        | `app:pw@db`         | yes                   | `pw`     |
 * | `x://a.test:8080/@ada`     | `a.test:8080`       | yes                   | none     |
 * | `x://app:p#ss@db`          | `app:p`             | no, "p" is not a port | `p#ss`   |
 * | `x://app:p@ss/x@db.test/a` | `app:p@ss`          | no, a better follows  | `p@ss/x` |
 */

import { endAt } from "../syntax/boundaries.js";
import { matchesAt, skipPattern } from "../syntax/patterns.js";
import type { Candidate } from "./authorities.js";

const AUTHORITY = /[^/?#]*/y;

/** Matches a host with no port or a numeric one, if a path, `?key=` or `#/route` follows it. */
const PLAUSIBLE_HOST = /(?:\[[^\]/?#]*\]|[^:/?#]+)(?::\d+)?(?:\/|\?[^:@]*=|#!?\/)/y;
/**
 * Matches a host with no dot and no port, if the first segment after it ends in "@" and a host that is
 * more convincing: an IP literal, or a name that has a dot, a port or a path.
 */
const BETTER_HOST_FOLLOWS = /[^.:[/?#]*\/[^/?#]+@(?:\[|%5B|[^.:@/?#]+(?:[./]|:\d))/iy;
/**
 * Matches the digest of a container image, as in `nginx:1.25@sha256:abcd`. If a port follows the
 * colon, as in `app:secret@sha1:5432`, the name is a host instead.
 */
const DIGEST = /@(?:sha\d+|blake\d\w?|md5):(?!\d{1,5}(?!\w))/iy;
/** Matches a full-length digest, which cannot be a port even after a scheme such as `docker://`. */
const FULL_DIGEST = /@sha\d+:[\da-f]{40}/y;

/** The text that is searched. */
export interface Subject {
  readonly text: string;
  /** The offset of its last "@". It is found once, which keeps a search of many authorities linear. */
  readonly lastAt: number;
  /** Whether the username is secret too. */
  readonly username: boolean;
}

/** The result of examining one authority. */
export interface Finding {
  /** The secret, which ends at an "@", or `null` if the authority has none. */
  readonly secret: Secret | null;
  /** The offset up to which the text has been examined. */
  readonly end: number;
}

/** The range to mask. It starts at the username or at the password. */
export interface Secret {
  readonly start: number;
  readonly passwordStart: number;
  readonly end: number;
}

function isPlausibleHost(text: string, hostStart: number, followsUserinfo: boolean): boolean {
  if (!matchesAt(text, hostStart, PLAUSIBLE_HOST)) return false;
  return !(followsUserinfo && matchesAt(text, hostStart, BETTER_HOST_FOLLOWS));
}

/** Reports whether the "@" at `at` starts the digest of a container image, and is the only "@" so far. */
function startsDigest(text: string, { start, isGuess }: Candidate, at: number): boolean {
  return matchesAt(text, at, isGuess ? DIGEST : FULL_DIGEST) && text.indexOf("@", start) === at;
}

/** Examines the authority that may start at `candidate`. */
export function examineAuthority(
  { text, lastAt, username }: Subject,
  candidate: Candidate,
): Finding {
  const { start, isGuess, mayContainDelimiters } = candidate;

  // Step 1: split the authority as the RFC does.
  const end = skipPattern(text, start, AUTHORITY);
  const authority = text.slice(start, end);
  const hostStart = start + authority.lastIndexOf("@") + 1;
  const hasColon = authority.includes(":");
  if (!hasColon && (isGuess || !username)) return { secret: null, end };
  const passwordStart = start + endAt(authority, ":") + 1;

  // Step 2: find the "@" that ends the userinfo. If there is none, `at` is before `start`.
  const believesRFC = !mayContainDelimiters || isPlausibleHost(text, hostStart, hostStart > start);
  const at = believesRFC ? hostStart - 1 : lastAt;

  // Step 3: decide whether there is anything to mask. A colon after the "@" only starts a port.
  const hasPassword = hasColon && passwordStart <= at;
  const hasSecretUsername = username && !isGuess && start <= at;
  if (!hasPassword && !hasSecretUsername) return { secret: null, end };
  const secret = startsDigest(text, candidate, at)
    ? null
    : { start: username ? start : passwordStart, passwordStart, end: at };
  return { secret, end: Math.max(at, end) };
}
