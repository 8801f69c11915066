/** Conversions between bytes and text that restore every byte, even if the bytes are invalid. */
import { isUtf8 } from "node:buffer";
import { Splicer } from "../../core/syntax/text-writer.js";

/** An invalid byte B is stored as the lone surrogate U+DC00 + B, as in Python's "surrogateescape". */
const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /[\udc80-\udcff]/gu;

/** In Latin-1 text, matches a valid UTF-8 sequence (RFC 3629 §4), or else one non-ASCII byte. */
const SEQUENCE_OR_BYTE =
  /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|(?:[\xe1-\xec\xee\xef]|\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

function decodeInvalidUTF8(bytes: Buffer): string {
  const latin1 = bytes.toString("latin1");
  const text = new Splicer(latin1);
  for (const { index, 0: match } of latin1.matchAll(SEQUENCE_OR_BYTE)) {
    const end = index + match.length;
    const character =
      match.length === 1
        ? String.fromCharCode(ESCAPE_BASE + match.charCodeAt(0))
        : bytes.toString("utf8", index, end);
    text.replace(index, end, character);
  }
  return text.end();
}

function encodeInvalidUTF8(text: string): Buffer {
  // This is more than enough, because it counts three bytes for each escaped one.
  const bytes = Buffer.allocUnsafe(Buffer.byteLength(text));
  let length = 0;
  let copied = 0;
  for (const { index } of text.matchAll(ESCAPED_BYTE)) {
    if (index > copied) length += bytes.write(text.slice(copied, index), length);
    bytes[length++] = text.charCodeAt(index) - ESCAPE_BASE;
    copied = index + 1;
  }
  length += bytes.write(text.slice(copied), length);
  return bytes.subarray(0, length);
}

/** Applies `edit` to the bytes as UTF-8 text. Invalid bytes that it does not remove are kept. */
export function editAsUTF8(bytes: Buffer, edit: (text: string) => string): Buffer {
  const isValid = isUtf8(bytes);
  const text = isValid ? bytes.toString() : decodeInvalidUTF8(bytes);
  const edited = edit(text);
  if (edited === text) return bytes;
  return isValid ? Buffer.from(edited) : encodeInvalidUTF8(edited);
}

/** Converts between bytes and a string that has one character for each code unit. */
export interface CodeUnits {
  /** The number of bytes in a code unit. */
  readonly size: 1 | 2;
  /** The position of an ASCII character's byte within its code unit. */
  readonly asciiOffset: 0 | 1;
  /** The number of bytes must be a multiple of `size`. */
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const SINGLE_BYTES: CodeUnits = {
  size: 1,
  asciiOffset: 0,
  decode: (bytes) => bytes.toString("latin1"),
  encode: (text) => Buffer.from(text, "latin1"),
};

const UTF16_LE: CodeUnits = {
  size: 2,
  asciiOffset: 0,
  decode: (bytes) => bytes.toString("utf16le"),
  encode: (text) => Buffer.from(text, "utf16le"),
};

const UTF16_BE: CodeUnits = {
  size: 2,
  asciiOffset: 1,
  decode: (bytes) => UTF16_LE.decode(Buffer.from(bytes).swap16()),
  encode: (text) => UTF16_LE.encode(text).swap16(),
};

/** Returns the code units of UTF-16 for "utf-16le" or "utf-16be", and otherwise single bytes. */
export function codeUnitsOf(encoding: string | null): CodeUnits {
  if (encoding === "utf-16le") return UTF16_LE;
  return encoding === "utf-16be" ? UTF16_BE : SINGLE_BYTES;
}
