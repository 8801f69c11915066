/** Percent-encoding and decoding (RFC 3986 §2.1). Characters outside ASCII use UTF-8 (§2.5). */
import {
  ANY,
  type CharacterSet,
  classOf,
  escapedByte,
  FIRST_NON_ASCII,
  INVALID_UTF8,
  LAST_IN_BASIC_PLANE,
  NON_ASCII,
  skip,
  UNRESERVED,
} from "./characters.js";
import type { Component } from "./components.js";
import { describeCharacter, syntaxError } from "./errors.js";
import { type Level, NORMAL } from "./level.js";
import { BATCH } from "./limits.js";
import { Splicer, TextWriter } from "./text-writer.js";
import { unicodePattern } from "./unicode-pattern.js";

const HEX_DIGITS = "0123456789ABCDEF";
const ESCAPES = Array.from(
  { length: 256 },
  (_, byte) => `%${HEX_DIGITS[byte >> 4]}${HEX_DIGITS[byte & 15]}`,
);
export const ESCAPE_LENGTH = "%00".length;

const LAST_CODE_POINT = 0x10ffff;
const SURROGATE = /[\ud800-\udfff]/;

/**
 * Matches white space and other invisible characters, which stay escaped in an IRI (RFC 3987 §3.2
 * step 4, §6.1). Joiners and variation selectors are not matched, because some scripts and emoji
 * need them.
 */
const invisible = /* @__PURE__ */ unicodePattern("(?![\\p{Join_C}\\p{VS}])[\\p{Z}\\p{DI}\\u2800]");

export function escapeByte(byte: number): string {
  return ESCAPES[byte] ?? "";
}

/** Reports whether a byte is a UTF-8 continuation byte, which has the form `10xxxxxx`. */
function isContinuation(byte: number): boolean {
  return byte >> 6 === 0b10;
}

/**
 * Returns the length of the escapes of a code point, such as 6 for `%C3%A9`, or 3 for
 * `INVALID_UTF8`.
 */
export function escapedLength(code: number): number {
  if (code < 0x800) return ESCAPE_LENGTH * (code < FIRST_NON_ASCII ? 1 : 2);
  return ESCAPE_LENGTH * (code <= LAST_IN_BASIC_PLANE ? 3 : 4);
}

/**
 * Returns the code point whose escapes start at `at`. The result is `INVALID_UTF8` if the bytes are
 * not valid UTF-8, and a still lower number if there is no escape at `at`.
 */
export function escapedCharacter(text: string, at: number): number {
  const lead = escapedByte(text, at);
  return lead < FIRST_NON_ASCII ? lead : escapedSequence(text, at, lead);
}

function escapedSequence(text: string, at: number, lead: number): number {
  const length = Math.clz32(~lead << 24); // The lead byte has one leading 1 for each byte.
  let code = lead & (0x7f >> length);
  for (let index = 1; index < length; index++) {
    const byte = escapedByte(text, at + ESCAPE_LENGTH * index);
    if (!isContinuation(byte)) return INVALID_UTF8;
    code = (code << 6) | (byte & 0x3f);
  }
  const isShortestForm = code >= FIRST_NON_ASCII && escapedLength(code) === ESCAPE_LENGTH * length;
  return isShortestForm && code <= LAST_CODE_POINT && classOf(code) ? code : INVALID_UTF8;
}

/**
 * Escapes every character that is not in `keep`. A lone surrogate cannot be escaped, so it throws.
 * `component` and `inputOffset` are used only to say where that error is.
 */
export function encode(
  text: string,
  keep: CharacterSet,
  component: Component | null = null,
  inputOffset = 0,
): string {
  const stop = skip(text, 0, keep);
  return stop === text.length ? text : encodeFrom(text, stop, keep, component, inputOffset);
}

/** Like {@link encode}, for text that is known to need no escaping before `start`. */
export function encodeFrom(
  text: string,
  start: number,
  keep: CharacterSet,
  component: Component | null,
  inputOffset: number,
): string {
  const output = new Splicer(text);
  // Each call of `encodeURIComponent` is expensive, so one call covers as much as it can: non-ASCII
  // characters, and the unreserved characters between them, which it leaves unchanged.
  const forBuiltIn = (NON_ASCII & ~keep) | (UNRESERVED & keep);
  for (let at = skip(text, start, keep), end = 0; at < text.length; at = skip(text, end, keep)) {
    const unit = text.charCodeAt(at);
    if (unit < FIRST_NON_ASCII) {
      end = output.replace(at, at + 1, escapeByte(unit));
      continue;
    }
    // Encode a limited amount at a time, so that a result that is too long is noticed early.
    end = skip(text, at, forBuiltIn, Math.min(text.length, at + BATCH));
    if (end === at) {
      const problem = `${describeCharacter(text, at)} is not allowed`;
      throw syntaxError(
        "lone-surrogate",
        component,
        inputOffset + at,
        problem,
        "remove the lone surrogate",
      );
    }
    output.replace(at, end, encodeURIComponent(text.slice(at, end)));
  }
  return output.end();
}

export function hasSurrogate(text: string): boolean {
  return SURROGATE.test(text);
}

/** Returns `text`, or throws if it contains a lone surrogate. */
export function checkWellFormed(text: string): string {
  return hasSurrogate(text) ? encode(text, ANY) : text;
}

/**
 * Returns the replacement for the escapes of one character at `at`: the character itself if it is
 * in `set`, and otherwise its escapes. `code` is its code point or `INVALID_UTF8`. For `level`, see
 * {@link decode}.
 */
export function decodeCharacter(
  text: string,
  at: number,
  code: number,
  set: CharacterSet,
  level?: Level,
): string {
  if (code < FIRST_NON_ASCII) {
    if (code !== INVALID_UTF8 && classOf(code) & set) return String.fromCharCode(code);
    return level === NORMAL
      ? escapeByte(escapedByte(text, at))
      : text.slice(at, at + ESCAPE_LENGTH);
  }
  if (classOf(code) & set) {
    const character =
      code > LAST_IN_BASIC_PLANE ? String.fromCodePoint(code) : String.fromCharCode(code);
    if (!level || !invisible().test(character)) return character;
  }
  // RFC 3987 §3.2 step 4 decodes a non-ASCII character and escapes it again, so its escapes always
  // end up in upper case.
  let escapes = "";
  for (let from = at; from < at + escapedLength(code); from += ESCAPE_LENGTH) {
    escapes += escapeByte(escapedByte(text, from));
  }
  return escapes;
}

/**
 * Decodes the escapes of the characters in `set`. A lone "%" and bytes that are not valid UTF-8
 * stay as they are. Pass a `level` if the result is part of an IRI: invisible characters then stay
 * escaped, and at the level `NORMAL` all remaining escapes are written in upper case.
 */
export function decode(text: string, set: CharacterSet = ANY, level?: Level): string {
  const stop = text.indexOf("%");
  if (stop < 0) return text;
  const output = new Splicer(text);
  for (let at = stop; at >= 0; ) {
    const code = escapedCharacter(text, at);
    const end = code < INVALID_UTF8 ? at + 1 : at + escapedLength(code);
    if (code >= INVALID_UTF8) output.replace(at, end, decodeCharacter(text, at, code, set, level));
    at = text.indexOf("%", end);
  }
  return output.end();
}

/** Decodes the escapes of the characters in `set`, and writes all other escapes in upper case. */
export function normalizeEscapes(text: string, set: CharacterSet = UNRESERVED): string {
  return decode(text, set, NORMAL);
}

/** Decodes bytes as UTF-8. Characters that are not in `keep`, and invalid bytes, become escapes. */
export function encodeBytes(bytes: Uint8Array, keep: CharacterSet): string {
  const output = new TextWriter();
  let escapes = "";
  for (const byte of bytes) {
    // A full batch still takes up to three continuation bytes, so that no character is split.
    const room = isContinuation(byte) ? BATCH + "%80%80%80".length : BATCH;
    if (escapes.length > room) {
      output.write(decode(escapes, keep));
      escapes = "";
    }
    escapes += escapeByte(byte);
  }
  return output.end(decode(escapes, keep));
}
