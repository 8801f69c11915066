/** Percent coding (RFC 3986 §2.1), with UTF-8 for everything outside ASCII (§2.5). */
import { ANY, type CharacterSet, classOf, escapedByte, NON_ASCII, skip } from "./characters.js";
import type { Component } from "./components.js";
import { describeCharacter, syntaxError } from "./errors.js";
import { TextBuilder } from "./text-builder.js";

const ESCAPES = Array.from({ length: 256 }, (_, byte) =>
  `%${byte.toString(16).padStart(2, "0")}`.toUpperCase(),
);

/** A run is encoded this many units at a time, so that a result too long is noticed early. */
const RUN_LENGTH = 4096;

function escapeByte(byte: number): string {
  return ESCAPES[byte] ?? "";
}

function utf8Length(code: number): number {
  if (code < 0x800) return code < 0x80 ? 1 : 2;
  return code < 0x10000 ? 3 : 4;
}

/** The code point whose UTF-8 form `byteAt` gives from 0 on, or a negative number. */
function decodeUTF8(byteAt: (index: number) => number): number {
  const lead = byteAt(0);
  if (lead < 128) return lead;
  const length = Math.clz32(~lead << 24); // The lead byte starts with that many ones.
  let code = lead & (0x7f >> length);
  for (let index = 1; index < length; index++) {
    const byte = byteAt(index);
    if (byte >> 6 !== 2) return -1;
    code = (code << 6) | (byte & 0x3f);
  }
  const isShortestForm = code >= 128 && utf8Length(code) === length;
  return isShortestForm && code <= 0x10ffff && classOf(code) ? code : -1;
}

/** The code point whose escapes start at `at`, or a negative number if they are not UTF-8. */
export function escapedCharacter(text: string, at: number): number {
  return decodeUTF8((index) => escapedByte(text, at + 3 * index));
}

/** How long the escapes of a result of {@link escapedCharacter} are. A stray byte has one. */
export function escapedLength(code: number): number {
  return 3 * utf8Length(code);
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
  const output = new TextBuilder();
  let from = 0;
  for (; at < text.length; at = skip(text, from, keep)) {
    output.add(text.slice(from, at));
    const unit = text.charCodeAt(at);
    const limit = Math.min(text.length, at + RUN_LENGTH);
    from = unit < 128 ? at + 1 : skip(text, at, NON_ASCII & ~keep, limit);
    if (from === at) {
      const problem = `${describeCharacter(text, at)} is not allowed`;
      throw syntaxError(
        "lone-surrogate",
        component,
        origin + at,
        problem,
        "remove the lone surrogate",
      );
    }
    output.add(unit < 128 ? escapeByte(unit) : encodeURIComponent(text.slice(at, from)));
  }
  return output.finish(text.slice(from));
}

/** Returns `text` if it holds no lone surrogate. */
export function checkWellFormed(text: string): string {
  return encode(text, ANY);
}

/**
 * Decodes the escapes of the characters in `set`. Other characters outside ASCII are escaped
 * anew (RFC 3987 §3.2 step 4). What is left keeps its spelling, unless `upperCase` is given.
 */
export function decode(text: string, set: CharacterSet = ANY, upperCase = false): string {
  let at = text.indexOf("%");
  if (at < 0) return text;
  const output = new TextBuilder();
  let from = 0;
  for (; at >= 0; at = text.indexOf("%", Math.max(from, at + 1))) {
    const code = escapedCharacter(text, at);
    const decodes = code >= 0 && classOf(code) & set;
    if (decodes || code >= 128 || (upperCase && escapedByte(text, at) >= 0)) {
      output.add(text.slice(from, at));
      from = at + escapedLength(code);
      output.add(decodes ? String.fromCodePoint(code) : text.slice(at, from).toUpperCase());
    }
  }
  return output.finish(text.slice(from));
}

/** Reads bytes as UTF-8, and escapes the characters outside `keep` and the bytes of none. */
export function encodeBytes(bytes: Uint8Array, keep: CharacterSet): string {
  const output = new TextBuilder();
  let at = 0;
  const byteAt = (index: number): number => bytes[at + index] ?? -1;
  while (at < bytes.length) {
    const code = decodeUTF8(byteAt);
    const kept = code >= 0 && classOf(code) & keep;
    output.add(kept ? String.fromCodePoint(code) : escapeByte(byteAt(0)));
    at += kept ? utf8Length(code) : 1;
  }
  return output.finish();
}
