/** Percent coding (RFC 3986 §2.1), with UTF-8 for everything outside ASCII (§2.5). */
import {
  ANY,
  type CharacterSet,
  classOf,
  escapedByte,
  NON_ASCII,
  STRAY,
  skip,
  UNRESERVED,
} from "./characters.js";
import type { Component } from "./components.js";
import { describeCharacter, syntaxError } from "./errors.js";
import { type Level, NORMAL } from "./level.js";
import { BATCH } from "./limits.js";
import { textWriter } from "./text-writer.js";

const ESCAPES = Array.from(
  { length: 256 },
  (_, byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`,
);

/**
 * White space and what else nobody can see, which an IRI keeps escaped (RFC 3987 §3.2 step 4, §6.1).
 * Scripts and emoji need the joiners and variation selectors.
 */
const INVISIBLE = /(?![\p{Join_C}\p{VS}])[\p{Z}\p{DI}\u2800]/u;

export function escapeByte(byte: number): string {
  return ESCAPES[byte] ?? "";
}

/** How long the escapes of a result of {@link escapedCharacter} are. A stray byte has one. */
export function escapedLength(code: number): number {
  if (code < 0x800) return code < 0x80 ? 3 : 6;
  return code < 0x10000 ? 9 : 12;
}

/** The code point whose escapes start at `at`, or `STRAY`. With no escape there it is less still. */
export function escapedCharacter(text: string, at: number): number {
  const lead = escapedByte(text, at);
  return lead < 128 ? lead : escapedSequence(text, at, lead);
}

function escapedSequence(text: string, at: number, lead: number): number {
  const length = Math.clz32(~lead << 24); // The lead byte starts with that many ones.
  let code = lead & (0x7f >> length);
  for (let index = 1; index < length; index++) {
    const byte = escapedByte(text, at + 3 * index);
    if (byte >> 6 !== 2) return STRAY;
    code = (code << 6) | (byte & 0x3f);
  }
  const isShortestForm = code >= 128 && escapedLength(code) === 3 * length;
  return isShortestForm && code <= 0x10ffff && classOf(code) ? code : STRAY;
}

/**
 * Escapes every character that is not in `keep`. `component` and `origin` say where the text
 * stands, for the error that a lone surrogate causes.
 */
export function encode(
  text: string,
  keep: CharacterSet,
  component: Component | null = null,
  origin = 0,
): string {
  let at = skip(text, 0, keep);
  if (at === text.length) return text;
  const write = textWriter();
  let from = 0;
  for (; at < text.length; at = skip(text, from, keep)) {
    const unit = text.charCodeAt(at);
    const limit = Math.min(text.length, at + BATCH); // So that a result too long is noticed early.
    // A call of the built-in coder costs more than the characters that it passes over.
    const end =
      unit < 128 ? at + 1 : skip(text, at, (NON_ASCII & ~keep) | (UNRESERVED & keep), limit);
    if (end === at) {
      const problem = `${describeCharacter(text, at)} is not allowed`;
      const remedy = "remove the lone surrogate";
      throw syntaxError("lone-surrogate", component, origin + at, problem, remedy);
    }
    const escapes = unit < 128 ? escapeByte(unit) : encodeURIComponent(text.slice(at, end));
    write(text.slice(from, at) + escapes);
    from = end;
  }
  return write(text.slice(from));
}

/** Returns `text` if it holds no lone surrogate. */
export function checkWellFormed(text: string): string {
  return /[\ud800-\udfff]/.test(text) ? encode(text, ANY) : text;
}

/** What is written for the escapes at `at`. `code` is their character, or `STRAY`. */
export function decodeCharacter(
  text: string,
  at: number,
  code: number,
  set: CharacterSet,
  level?: Level,
): string {
  if (code >= 0 && classOf(code) & set) {
    const character = code > 0xffff ? String.fromCodePoint(code) : String.fromCharCode(code);
    if (code < 128 || !level || !INVISIBLE.test(character)) return character;
  }
  const escapes = text.slice(at, at + escapedLength(code));
  // Outside ASCII a character is decoded and escaped anew (RFC 3987 §3.2 step 4).
  return level === NORMAL || code >= 128 ? escapes.toUpperCase() : escapes;
}

/**
 * Decodes the escapes of the characters in `set`. A lone "%" or a stray byte stays. With a `level`
 * the result is for an IRI, so invisible characters stay too, and at `NORMAL` all in upper case.
 */
export function decode(text: string, set: CharacterSet = ANY, level?: Level): string {
  let at = text.indexOf("%");
  if (at < 0) return text;
  const write = textWriter();
  let from = 0;
  for (; at >= 0; at = text.indexOf("%", Math.max(from, at + 1))) {
    const code = escapedCharacter(text, at);
    if (code < STRAY) continue;
    write(text.slice(from, at) + decodeCharacter(text, at, code, set, level));
    from = at + escapedLength(code);
  }
  return write(text.slice(from));
}

/** One spelling for escapes: those of `set` are decoded, and the others are in upper case. */
export function normalizeEscapes(text: string, set: CharacterSet = UNRESERVED): string {
  return decode(text, set, NORMAL);
}

/** Reads bytes as UTF-8, and escapes the characters outside `keep` and the bytes of none. */
export function encodeBytes(bytes: Uint8Array, keep: CharacterSet): string {
  const write = textWriter();
  let escapes = "";
  for (const byte of bytes) {
    // A batch goes on for up to three bytes that continue a character, so that none is cut.
    const room = byte >> 6 === 2 ? BATCH + "%80%80%80".length : BATCH;
    if (escapes.length > room) {
      write(decode(escapes, keep));
      escapes = "";
    }
    escapes += escapeByte(byte);
  }
  return write(decode(escapes, keep));
}
