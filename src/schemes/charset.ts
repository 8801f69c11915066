/** Decodes bytes into text, using the platform's `TextDecoder`. */
import { describeNamed, URIKitError } from "../core/syntax/errors.js";
import { askPlatform } from "../core/syntax/platform.js";

/** The encodings that have a byte-order mark, each with the bytes of its mark. */
const BYTE_ORDER_MARKS = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16be", [0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
] as const;

function markedEncoding(bytes: Uint8Array): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
}

/** Returns the standard name of the encoding with this label, or `null` if it is unknown. */
function encodingNamed(label: string): string | null {
  return askPlatform((given) => new TextDecoder(given).encoding, label, "utf-8");
}

function decodeAs(encoding: string, bytes: Uint8Array, keepsMark: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: keepsMark });
  // Without `stream`, Node 20 decodes Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function badCharset(charset: string, problem: string): URIKitError {
  const message = `${describeNamed("charset", charset)} ${problem}; use the bytes instead`;
  return new URIKitError("invalid-data", message);
}

/**
 * Decodes bytes into text. As in the Encoding standard's "decode" algorithm, a byte-order mark
 * takes priority over `charset`. Throws if the charset is unknown or the bytes are invalid in it.
 */
export function decodeText(bytes: Uint8Array, charset: string): string {
  const stated = encodingNamed(charset);
  // Reject an unknown charset even if there is a mark: UTF-32's could be mistaken for UTF-16's.
  if (stated === null) throw badCharset(charset, "is unknown");
  const encoding = markedEncoding(bytes) ?? stated;
  // If the charset is UTF-8, keep the mark, because it was part of the text that was encoded.
  const keepsMark = encoding === "utf-8" && stated === "utf-8";
  const text = askPlatform(
    (given) => decodeAs(encoding, given, keepsMark),
    bytes,
    new Uint8Array(),
  );
  if (text === null) throw badCharset(charset, "cannot decode the data");
  return text;
}
