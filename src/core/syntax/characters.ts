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
const IPRIVATE: CharacterSet = 32;
const OTHER_UNICODE: CharacterSet = 64;
/** The bits from here up go one each to the characters that callers pick among. */
const BACKSLASH: CharacterSet = 128;

export const NOTHING: CharacterSet = 0;
export const ANY: CharacterSet = ~NOTHING;
export const RESERVED: CharacterSet = ANY << 8;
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
export const QUESTION_MARK = 0x3f;
export const FIRST_SURROGATE = 0xd800;

/** Stands for the code point of an escaped byte that is part of no character in UTF-8. */
export const STRAY = -1;
/** So far below `STRAY` that no sum of digits recovers from it. */
const NOT_HEX = -256;

const ASCII_CLASSES = Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  const index = "\\!$&'()*+,;=:@/?#[]".indexOf(character);
  if (index >= 0) return BACKSLASH << index;
  return /[\w.~-]/.test(character) ? UNRESERVED : OTHER_ASCII;
});

/** The class of a code point by itself, which for "%" is `OTHER_ASCII`. */
export function classOf(code: number): CharacterSet {
  return code < 128 ? (ASCII_CLASSES[code] ?? 0) : nonASCIIClassOf(code);
}

function nonASCIIClassOf(code: number): CharacterSet {
  // Most scripts are in these stretches, and need no pattern.
  if (code >= 0xa0 && code < FIRST_SURROGATE && code !== 0x61c && code >> 8 !== 0x20)
    return UCSCHAR;
  const character = String.fromCodePoint(code);
  if (/\p{Cs}/u.test(character)) return NOTHING;
  if (/\p{Co}/u.test(character)) return IPRIVATE;
  if (/\p{Bidi_C}/u.test(character)) return BIDI;
  // Controls, noncharacters, the specials, and the tags and variation selectors of plane 14.
  const isLeftOut = /[\p{Cc}\p{NChar}\ufff0-\uffff\u{e0000}-\u{e0fff}]/u.test(character);
  return isLeftOut ? OTHER_UNICODE : UCSCHAR;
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

/** The value of a hexadecimal digit. */
export function hexValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const letter = code | 32;
  return letter >= 97 && letter <= 102 ? letter - 87 : NOT_HEX;
}

/** The byte of the escape that starts at `at`, or a number below `STRAY` if none does. */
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
    if (unit < 128 && unit !== PERCENT) {
      if (!((ASCII_CLASSES[unit] ?? 0) & set)) break;
    } else {
      const code = text.codePointAt(at) ?? 0;
      if (!((escapedByte(text, at) < 0 ? classOf(code) : ESCAPE) & set)) break;
      if (code > 0xffff) at++;
    }
  }
  return at;
}
