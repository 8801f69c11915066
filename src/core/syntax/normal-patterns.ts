/** Scan patterns that match text which is already in normal form, so that `rewrite` can skip it. */
import { ALLOWED, ASCII, DOT, type Repertoire } from "./characters.js";
import { DOT_SEGMENT } from "./dot-segments.js";
import { ipv6Source } from "./ip.js";
import { classSource, patternsByRepertoire, sequenceSource } from "./patterns.js";
import { optionalAuthority, optionalScheme } from "./scanner.js";

/**
 * Matches the two hex digits of an escaped unreserved character: `-`, `.`, `_`, `~`, a digit or a
 * letter.
 */
const UNRESERVED_BYTE = "2[DE]|3\\d|[46][1-9A-F]|[57][\\dA]|5F|7E";

const LOWER_CASE_SCHEME = "[a-z][a-z\\d+.-]*";
const PLAIN_USERINFO = "[\\w.:~-]*";
const LOWER_CASE_NAME = "[a-z\\d._-]*";
const FILLED_PORT = "\\d+";

/**
 * Returns the source of a pattern for an escape that normalising leaves unchanged. Such an escape
 * is in upper case, and its character has to stay escaped. For an IRI it matches only ASCII bytes,
 * because the others may have to be decoded.
 */
export function normalEscapeSource(repertoire: Repertoire): string {
  const firstDigit = repertoire === ASCII ? "[\\dA-F]" : "[0-7]";
  return `%(?!${UNRESERVED_BYTE})${firstDigit}[\\dA-F]`;
}

function normalTailSource(repertoire: Repertoire): string {
  const plainDot = `(?!${DOT_SEGMENT.source})\\.`;
  const characters = classSource(ALLOWED.fragment & repertoire, DOT);
  return sequenceSource(characters, `${plainDot}|${normalEscapeSource(repertoire)}`);
}

/** Matches normal text in a path, query or fragment. It stops at "#" and at a dot segment. */
export const normalTailPattern = /* @__PURE__ */ patternsByRepertoire(normalTailSource);

/** Matches a normal head, followed by as much of the tail as is normal. */
export const normalPattern = /* @__PURE__ */ patternsByRepertoire((repertoire) => {
  const host = `(?:${LOWER_CASE_NAME}|${ipv6Source("[\\da-f]")})`;
  const authority = optionalAuthority(PLAIN_USERINFO, host, FILLED_PORT);
  const tail = normalTailSource(repertoire);
  return `${optionalScheme(LOWER_CASE_SCHEME)}${authority}${tail}(?:#${tail})?`;
});
