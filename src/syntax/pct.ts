/** The public face of the percent coder: strings or bytes, with their arguments checked. */
import { escapedByte, hexValue, RESERVED, setOf, skip, UCSCHAR, UNRESERVED } from "./characters.js";
import {
  checkLength,
  checkString,
  describeCharacter,
  syntaxError,
  URIKitError,
  type URISyntaxError,
  wrongType,
} from "./errors.js";
import { isBytes } from "./input.js";
import {
  checkWellFormed,
  decode,
  encode,
  encodeBytes,
  escapedCharacter,
  escapedLength,
} from "./percent.js";

/** Options of {@link pctEncode}. */
export interface PctEncodeOptions {
  /** Reserved characters to leave as they are, such as `"/"`. */
  readonly safe?: string | undefined;
  /** Leaves the non-ASCII characters that any component of an IRI may hold. */
  readonly iri?: boolean | undefined;
}

/** Options of {@link pctDecode}. */
export interface PctDecodeOptions {
  /** Leaves a lone `%`, and in a string an escape that is not UTF-8, instead of throwing. */
  readonly lenient?: boolean | undefined;
}

function checkInput(input: unknown): string | Uint8Array {
  if (typeof input === "string" || isBytes(input)) return checkLength(input);
  throw wrongType("the input", "a string or a Uint8Array", input);
}

function badEscape(offset: number, isWhole: boolean): URISyntaxError {
  const problem = isWhole ? "the escape is not UTF-8" : 'a lone "%" is not allowed';
  const remedy = isWhole ? "decode it as bytes" : "write it as %25";
  return syntaxError("invalid-escape", null, offset, problem, remedy);
}

/**
 * Escapes everything but the unreserved characters. A string gives a string, bytes give bytes.
 *
 * @throws URIKitError if `safe` holds a character that is not reserved, or for a lone surrogate.
 * @example
 * pctEncode("a/b c", { safe: "/" }); // "a/b%20c"
 */
export function pctEncode(input: string, options?: PctEncodeOptions): string;
export function pctEncode(input: Uint8Array, options?: PctEncodeOptions): Uint8Array;
export function pctEncode(
  input: string | Uint8Array,
  options?: PctEncodeOptions,
): string | Uint8Array;
export function pctEncode(input: unknown, options?: PctEncodeOptions): string | Uint8Array {
  const data = checkInput(input);
  const safe = checkString(options?.safe ?? "", "safe");
  const end = skip(safe, 0, RESERVED);
  if (end < safe.length) {
    const message = `safe may hold only reserved characters, not ${describeCharacter(safe, end)}`;
    throw new URIKitError("invalid-argument", message);
  }
  const keep = UNRESERVED | setOf(safe) | (options?.iri ? UCSCHAR : 0);
  if (typeof data === "string") return encode(data, keep);
  return new TextEncoder().encode(encodeBytes(data, keep));
}

function decodeBytes(bytes: Uint8Array, lenient: boolean): Uint8Array {
  const output = new Uint8Array(bytes.length);
  const digit = (at: number): number => hexValue(bytes[at] ?? 0);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    const escaped = byte === 37 ? digit(at + 1) * 16 + digit(at + 2) : -1;
    if (byte === 37 && escaped < 0 && !lenient) throw badEscape(at, false);
    output[length++] = escaped < 0 ? byte : escaped;
    if (escaped >= 0) at += 2;
  }
  return output.slice(0, length);
}

/**
 * Decodes every escape, once; `+` stays. A string gives a string, bytes give bytes.
 *
 * @throws URISyntaxError for a malformed escape, or in a string for one that is not UTF-8.
 * @example
 * pctDecode("caf%C3%A9"); // "café"
 */
export function pctDecode(input: string, options?: PctDecodeOptions): string;
export function pctDecode(input: Uint8Array, options?: PctDecodeOptions): Uint8Array;
export function pctDecode(
  input: string | Uint8Array,
  options?: PctDecodeOptions,
): string | Uint8Array;
export function pctDecode(input: unknown, options?: PctDecodeOptions): string | Uint8Array {
  const data = checkInput(input);
  const lenient = options?.lenient ?? false;
  if (typeof data !== "string") return decodeBytes(data, lenient);
  checkWellFormed(data);
  for (let at = lenient ? -1 : data.indexOf("%"); at >= 0; ) {
    const code = escapedCharacter(data, at);
    if (code < 0) throw badEscape(at, escapedByte(data, at) >= 0);
    at = data.indexOf("%", at + escapedLength(code));
  }
  return decode(data);
}
