/** The runs of the forgiving pass that take text which is spelt as its normal form has it. */
import { ALLOWED, ASCII, DOT, type Repertoire } from "./characters.js";
import { DOT_SEGMENT } from "./dot-segments.js";
import { ipv6Source } from "./ip.js";
import { classSource, patternsByRepertoire, sequenceSource } from "./patterns.js";
import { optionalAuthority, optionalScheme } from "./scanner.js";

/** The escapes of `-`, `.`, digits, letters, `_` and `~`, after their "%". */
const UNRESERVED_BYTE = "2[DE]|3\\d|[46][1-9A-F]|[57][\\dA]|5F|7E";

const LOWER_CASE_SCHEME = "[a-z][a-z\\d+.-]*";
const PLAIN_USERINFO = "[\\w.:~-]*";
const LOWER_CASE_NAME = "[a-z\\d._-]*";
const FILLED_PORT = "\\d+";

/** An upper-case escape that stays in the normal form: of no character that can do without one. */
export function normalEscapeSource(repertoire: Repertoire): string {
  const firstDigit = repertoire === ASCII ? "[\\dA-F]" : "[0-7]";
  return `%(?!${UNRESERVED_BYTE})${firstDigit}[\\dA-F]`;
}

function normalTailSource(repertoire: Repertoire): string {
  const plainDot = `(?!${DOT_SEGMENT.source})\\.`;
  const characters = classSource(ALLOWED.fragment & repertoire, DOT);
  return sequenceSource(characters, `${plainDot}|${normalEscapeSource(repertoire)}`);
}

/** Text of the tail that needs no work. It stops at "#" and at dot segments. */
export const normalTailPattern = /* @__PURE__ */ patternsByRepertoire(normalTailSource);

/** A head that needs no work, and then as much of the tail. */
export const normalPattern = /* @__PURE__ */ patternsByRepertoire((repertoire) => {
  const host = `(?:${LOWER_CASE_NAME}|${ipv6Source("[\\da-f]")})`;
  const authority = optionalAuthority(PLAIN_USERINFO, host, FILLED_PORT);
  const tail = normalTailSource(repertoire);
  return `${optionalScheme(LOWER_CASE_SCHEME)}${authority}${tail}(?:#${tail})?`;
});
