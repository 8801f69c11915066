/** Bytes to text, on the platform's `TextDecoder`. */
import { describeNamed, URIKitError } from "../core/syntax/errors.js";
import { askPlatform } from "../core/syntax/platform.js";

/** Each encoding that has a byte-order mark, with its bytes. */
const MARKS = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16be", [0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
] as const;

function markedEncoding(bytes: Uint8Array): string | undefined {
  return MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
}

function encodingNamed(label: string): string | null {
  return askPlatform((given) => new TextDecoder(given).encoding, label, "utf-8");
}

function decodeAs(encoding: string, bytes: Uint8Array, keepsMark: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: keepsMark });
  // Without `stream`, Node 20 reads Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function badCharset(charset: string, problem: string): URIKitError {
  const message = `${describeNamed("charset", charset)} ${problem}; use the bytes`;
  return new URIKitError("invalid-data", message);
}

/** The text of bytes. As in the Encoding standard's "decode", a byte-order mark overrules `charset`. */
export function decodeText(bytes: Uint8Array, charset: string): string {
  const stated = encodingNamed(charset);
  // The mark of one that is not known, such as UTF-32, could be taken for another's.
  if (stated === null) throw badCharset(charset, "is not known");
  const encoding = markedEncoding(bytes) ?? stated;
  // In what is said to be UTF-8, the mark is kept: it was part of the text that was written.
  const keepsMark = encoding === "utf-8" && stated === "utf-8";
  const text = askPlatform(
    (given) => decodeAs(encoding, given, keepsMark),
    bytes,
    new Uint8Array(),
  );
  if (text === null) throw badCharset(charset, "does not fit the data");
  return text;
}
