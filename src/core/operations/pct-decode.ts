import { hexValue, INVALID_UTF8, PERCENT } from "../syntax/characters.js";
import { syntaxError, type URISyntaxError } from "../syntax/errors.js";
import { type Bytes, checkOptions, checkTextOrBytes } from "../syntax/input.js";
import {
  checkWellFormed,
  decode,
  escapedCharacter,
  escapedLength,
} from "../syntax/percent-coding.js";

/** Options of {@link pctDecode}. */
export interface PctDecodeOptions {
  /**
   * Keeps a lone `%`, and in a string an escape that is not valid UTF-8, instead of throwing.
   * Default `false`.
   */
  readonly lenient?: boolean | undefined;
}

function lonePercent(offset: number): URISyntaxError {
  const problem = 'a lone "%" is not allowed';
  return syntaxError("invalid-escape", null, offset, problem, "write it as %25");
}

/** Returns the error for the first escape that cannot be decoded. The text must contain one. */
function firstBadEscape(text: string): URISyntaxError {
  for (let at = 0; ; ) {
    at = text.indexOf("%", at);
    const code = escapedCharacter(text, at);
    if (code < INVALID_UTF8) return lonePercent(at);
    if (code === INVALID_UTF8)
      return syntaxError(
        "invalid-escape",
        null,
        at,
        "the escape is not valid UTF-8",
        "decode it as bytes",
        "lenient",
      );
    at += escapedLength(code);
  }
}

export function decodeBytes(bytes: Uint8Array, options?: PctDecodeOptions): Bytes {
  const output = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    let byte = bytes[at] ?? 0;
    if (byte === PERCENT) {
      const escaped = hexValue(bytes[at + 1] ?? 0) * 16 + hexValue(bytes[at + 2] ?? 0);
      if (escaped >= 0) {
        byte = escaped;
        at += 2;
      } else if (!options?.lenient) throw lonePercent(at);
    }
    output[length++] = byte;
  }
  return output.slice(0, length);
}

/**
 * Decodes every percent-escape once, and leaves `+` unchanged. It returns a string for a string,
 * and bytes for bytes.
 *
 * @throws URISyntaxError for a malformed escape, or if the escapes of a string are not valid UTF-8.
 * @example
 * pctDecode("caf%C3%A9"); // "café"
 */
export function pctDecode(input: string, options?: PctDecodeOptions): string;
export function pctDecode(input: Uint8Array, options?: PctDecodeOptions): Bytes;
export function pctDecode(input: string | Uint8Array, options?: PctDecodeOptions): string | Bytes;
export function pctDecode(input: unknown, options?: PctDecodeOptions): string | Uint8Array {
  const data = checkTextOrBytes(input);
  checkOptions(options);
  if (typeof data !== "string") return decodeBytes(data, options);
  if (!checkWellFormed(data).includes("%")) return data;
  if (options?.lenient) return decode(data);
  try {
    return decodeURIComponent(data);
  } catch {
    throw firstBadEscape(data);
  }
}
