/**
 * The character classes of RFC 3986 §2 and RFC 3987 §2.2. Every character is in exactly one class
 * and every class is one bit, so a set of characters is a number. A lone surrogate is in none.
 */
export type CharacterSet = number;

export const UNRESERVED: CharacterSet = 1;
/** A "%" that starts a whole escape. A lone one is `OTHER_ASCII`. */
export const ESCAPE: CharacterSet = 2;
const OTHER_ASCII: CharacterSet = 4;
/** `ucschar` without the bidirectional controls. */
export const UCSCHAR: CharacterSet = 8;
/** The grammar allows these in an IRI, but RFC 3987 §4.1 forbids writing them. */
const BIDI: CharacterSet = 16;
export const IPRIVATE: CharacterSet = 32;
const OTHER_UNICODE: CharacterSet = 64;
/** The bits from here up go one each to the characters that callers pick among, in this order. */
const BACKSLASH: CharacterSet = 128;
const WITH_OWN_CLASS = "\\!$&'()*+,;=:@/?#[]";

export const NOTHING: CharacterSet = 0;
export const ANY: CharacterSet = ~NOTHING;
/** All the bits above that of the backslash. */
export const RESERVED: CharacterSet = ~(2 * BACKSLASH - 1);
export const NON_ASCII: CharacterSet = UCSCHAR | BIDI | IPRIVATE | OTHER_UNICODE;

/** Which characters may stand unescaped at all: `ASCII`, `IRI_READ` or `IRI_WRITTEN`. */
export type Repertoire = CharacterSet;
export const ASCII: Repertoire = ~NON_ASCII;
export const IRI_READ: Repertoire = ANY;
export const IRI_WRITTEN: Repertoire = ~BIDI;

/** The code units that loops look for. */
export const SPACE = 0x20;
export const HASH = 0x23;
export const PERCENT = 0x25;
export const DOT = 0x2e;
export const SLASH = 0x2f;
const DIGIT_ZERO = 0x30;
export const COLON = 0x3a;
const LETTER_A = 0x61;
export const FIRST_NON_ASCII = 0x80;
export const LAST_IN_BASIC_PLANE = 0xffff;
const LOWER_CASE_BIT = 0x20;

/** Stands for the code point of an escaped byte that is part of no character in UTF-8. */
export const INVALID_UTF8 = -1;
/** So far below `INVALID_UTF8` that no sum of digits recovers from it. */
const NOT_HEX = -256;

const UNRESERVED_CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~";

const ASCII_CLASSES = Array.from({ length: FIRST_NON_ASCII }, (_, code) => {
  const character = String.fromCharCode(code);
  const index = WITH_OWN_CLASS.indexOf(character);
  if (index >= 0) return BACKSLASH << index;
  return UNRESERVED_CHARACTERS.includes(character) ? UNRESERVED : OTHER_ASCII;
});

/** The class of a code point by itself, which for "%" is `OTHER_ASCII`. */
export function classOf(code: number): CharacterSet {
  return code < FIRST_NON_ASCII ? (ASCII_CLASSES[code] ?? NOTHING) : nonASCIIClassOf(code);
}

export function isBetween(code: number, first: number, last: number): boolean {
  return code >= first && code <= last;
}

/** Unicode's `Bidi_Control`. */
function isBidiControl(code: number): boolean {
  const isMark = code === 0x61c || code === 0x200e || code === 0x200f;
  return isMark || isBetween(code, 0x202a, 0x202e) || isBetween(code, 0x2066, 0x2069);
}

/** The ranges of `ucschar` and `iprivate`, in ascending order. */
function nonASCIIClassOf(code: number): CharacterSet {
  if (code < 0xa0) return OTHER_UNICODE; // Controls
  if (code < 0xd800) return isBidiControl(code) ? BIDI : UCSCHAR;
  if (code < 0xe000) return NOTHING; // Surrogates
  if (code < 0xf900) return IPRIVATE;
  const isNoncharacter = isBetween(code, 0xfdd0, 0xfdef) || (code & 0xffff) > 0xfffd;
  const isSpecialOrTag = isBetween(code, 0xfff0, 0xffff) || isBetween(code, 0xe0000, 0xe0fff);
  if (isNoncharacter || isSpecialOrTag) return OTHER_UNICODE;
  return code < 0xf0000 ? UCSCHAR : IPRIVATE;
}

/** The union of the classes that these ASCII characters belong to. */
export function setOf(characters: string): CharacterSet {
  let set = 0;
  for (const character of characters) set |= classOf(character.charCodeAt(0));
  return set;
}

/** `unreserved`, `pct-encoded` and `sub-delims`, with what RFC 3987 adds to them. */
const NAME: CharacterSet = UNRESERVED | ESCAPE | UCSCHAR | BIDI | setOf("!$&'()*+,;=");

/** What each component of an IRI may hold. Intersect it with a {@link Repertoire}. */
export const ALLOWED = {
  userinfo: NAME | setOf(":"),
  host: NAME,
  path: NAME | setOf(":@/"),
  query: NAME | setOf(":@/?") | IPRIVATE,
  fragment: NAME | setOf(":@/?"),
} as const;

/** The characters that mean the same in a component whether they are escaped or not. */
export function plainIn(component: string, repertoire: Repertoire): CharacterSet {
  return (UNRESERVED | UCSCHAR | (component === "query" ? IPRIVATE : 0)) & repertoire;
}

/** The value of a hexadecimal digit, or for any other character a number far below 0. */
export function hexValue(code: number): number {
  if (code >= DIGIT_ZERO && code < DIGIT_ZERO + 10) return code - DIGIT_ZERO;
  const letter = (code | LOWER_CASE_BIT) - LETTER_A;
  return letter >= 0 && letter < 6 ? 10 + letter : NOT_HEX;
}

/** The byte of the escape that starts at `at`, or a number below `INVALID_UTF8` if none does. */
export function escapedByte(text: string, at: number): number {
  const isEscape = at + 2 < text.length && text.charCodeAt(at) === PERCENT;
  return isEscape
    ? hexValue(text.charCodeAt(at + 1)) * 16 + hexValue(text.charCodeAt(at + 2))
    : NOT_HEX;
}

/** The offset of the first character from `start` on that is not in `set`, else `end`. */
export function skip(text: string, start: number, set: CharacterSet, end = text.length): number {
  let at = start;
  for (; at < end; at++) {
    const unit = text.charCodeAt(at);
    if (unit < FIRST_NON_ASCII && unit !== PERCENT) {
      if (!((ASCII_CLASSES[unit] ?? 0) & set)) break;
    } else {
      const code = text.codePointAt(at) ?? 0;
      if (!((escapedByte(text, at) < 0 ? classOf(code) : ESCAPE) & set)) break;
      if (code > LAST_IN_BASIC_PLANE) at++;
    }
  }
  return at;
}
