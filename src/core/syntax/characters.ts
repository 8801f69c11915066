/**
 * A set of characters, stored as a bit mask. Each bit is one of the character classes of RFC 3986
 * §2 and RFC 3987 §2.2. Every character belongs to exactly one class, except for a lone surrogate,
 * which belongs to none.
 */
export type CharacterSet = number;

export const UNRESERVED: CharacterSet = 1;
/** A "%" that is followed by two hex digits. Any other "%" belongs to `OTHER_ASCII`. */
export const ESCAPE: CharacterSet = 2;
const OTHER_ASCII: CharacterSet = 4;
/** The RFC's `ucschar`, except for the bidirectional control characters. */
export const UCSCHAR: CharacterSet = 8;
/**
 * The bidirectional controls. The IRI grammar allows them, but RFC 3987 §4.1 forbids using them.
 */
const BIDI: CharacterSet = 16;
export const IPRIVATE: CharacterSet = 32;
const OTHER_UNICODE: CharacterSet = 64;
/**
 * The backslash and each reserved character have a class of their own, because components differ in
 * which of them they allow. The bits start at `BACKSLASH`, in the order of the string below.
 */
const BACKSLASH: CharacterSet = 128;
const WITH_OWN_CLASS = "\\!$&'()*+,;=:@/?#[]";

export const NOTHING: CharacterSet = 0;
export const ANY: CharacterSet = ~NOTHING;
/** The reserved characters, whose bits are all those above the bit of the backslash. */
export const RESERVED: CharacterSet = ~(2 * BACKSLASH - 1);
export const NON_ASCII: CharacterSet = UCSCHAR | BIDI | IPRIVATE | OTHER_UNICODE;

/**
 * The characters that may appear unescaped in any component. This is the only difference between a
 * URI and an IRI, so most functions take a repertoire as an argument. It is one of the next three.
 */
export type Repertoire = CharacterSet;
/** The repertoire of a URI. */
export const ASCII: Repertoire = ~NON_ASCII;
/** The repertoire for checking an IRI, which accepts everything that the grammar does. */
export const IRI_READ: Repertoire = ANY;
/** The repertoire for writing an IRI, which escapes the bidirectional controls. */
export const IRI_WRITTEN: Repertoire = ~BIDI;

/** The character codes that loops compare with. */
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

/** Returned instead of a code point for an escaped byte that is not valid UTF-8, such as `%FF`. */
export const INVALID_UTF8 = -1;
/**
 * The value of a character that is not a hex digit. It is so negative that `high * 16 + low` is
 * below `INVALID_UTF8` if either digit is invalid, so one comparison checks both digits.
 */
const NOT_HEX = -256;

const UNRESERVED_CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~";

const ASCII_CLASSES = Array.from({ length: FIRST_NON_ASCII }, (_, code) => {
  const character = String.fromCharCode(code);
  const index = WITH_OWN_CLASS.indexOf(character);
  if (index >= 0) return BACKSLASH << index;
  return UNRESERVED_CHARACTERS.includes(character) ? UNRESERVED : OTHER_ASCII;
});

/** Returns the class of a code point. For "%" this is always `OTHER_ASCII`, never `ESCAPE`. */
export function classOf(code: number): CharacterSet {
  return code < FIRST_NON_ASCII ? (ASCII_CLASSES[code] ?? NOTHING) : nonASCIIClassOf(code);
}

export function isBetween(code: number, first: number, last: number): boolean {
  return code >= first && code <= last;
}

/** Reports whether a code point has the Unicode property `Bidi_Control`. */
function isBidiControl(code: number): boolean {
  const isMark = code === 0x61c || code === 0x200e || code === 0x200f;
  return isMark || isBetween(code, 0x202a, 0x202e) || isBetween(code, 0x2066, 0x2069);
}

/** Classifies a code point by the ranges of `ucschar` and `iprivate` (RFC 3987 §2.2). */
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

/** Returns the union of the classes that these ASCII characters belong to. */
export function setOf(characters: string): CharacterSet {
  let set = 0;
  for (const character of characters) set |= classOf(character.charCodeAt(0));
  return set;
}

/** The characters of a host name: `iunreserved`, `pct-encoded` and `sub-delims`. */
const NAME: CharacterSet = UNRESERVED | ESCAPE | UCSCHAR | BIDI | setOf("!$&'()*+,;=");

/** The characters that each component of an IRI allows. For a URI, intersect them with `ASCII`. */
export const ALLOWED = {
  userinfo: NAME | setOf(":"),
  host: NAME,
  path: NAME | setOf(":@/"),
  query: NAME | setOf(":@/?") | IPRIVATE,
  fragment: NAME | setOf(":@/?"),
} as const;

/** Returns the characters that mean the same in a component whether they are escaped or not. */
export function plainIn(component: string, repertoire: Repertoire): CharacterSet {
  return (UNRESERVED | UCSCHAR | (component === "query" ? IPRIVATE : 0)) & repertoire;
}

/** Returns the value of a hex digit, or the negative number `NOT_HEX` for any other character. */
export function hexValue(code: number): number {
  if (code >= DIGIT_ZERO && code < DIGIT_ZERO + 10) return code - DIGIT_ZERO;
  const letter = (code | LOWER_CASE_BIT) - LETTER_A;
  return letter >= 0 && letter < 6 ? 10 + letter : NOT_HEX;
}

/**
 * Returns the byte of the escape at `at`, or a number below `INVALID_UTF8` if there is no escape.
 */
export function escapedByte(text: string, at: number): number {
  const isEscape = at + 2 < text.length && text.charCodeAt(at) === PERCENT;
  return isEscape
    ? hexValue(text.charCodeAt(at + 1)) * 16 + hexValue(text.charCodeAt(at + 2))
    : NOT_HEX;
}

/**
 * Returns the offset of the first character from `start` that is not in `set`, or `end` if all are.
 */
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
