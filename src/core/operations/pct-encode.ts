import { checkString } from "../syntax/arguments.js";
import {
  type CharacterSet,
  NOTHING,
  RESERVED,
  setOf,
  skip,
  UCSCHAR,
  UNRESERVED,
} from "../syntax/characters.js";
import { describeCharacter, URIKitError } from "../syntax/errors.js";
import { type Bytes, checkOptions, checkTextOrBytes } from "../syntax/input.js";
import { checkWellFormed, encode, encodeBytes, escapeByte } from "../syntax/percent-coding.js";

/** Options of {@link pctEncode}. */
export interface PctEncodeOptions {
  /** Reserved characters that are not escaped, such as `"/"`. Default `""`. */
  readonly safe?: string | undefined;
  /**
   * Does not escape the non-ASCII characters that every component of an IRI allows. Default
   * `false`.
   */
  readonly iri?: boolean | undefined;
}

/**
 * The result for text up to this length cannot exceed `MAX_LENGTH`, so it is encoded in one call.
 */
const SHORT = 2 ** 20;

/** The reserved characters that `encodeURIComponent` does not escape. */
const MARK = /[!'()*]/;
const NEXT_MARK = /[!'()*]/g;

function encodeByBuiltIn(text: string): string {
  let encoded: string;
  try {
    encoded = encodeURIComponent(text);
  } catch {
    return checkWellFormed(text); // Throws an error that locates the lone surrogate.
  }
  if (!MARK.test(text)) return encoded;
  let output = "";
  let copied = 0;
  for (NEXT_MARK.lastIndex = 0; NEXT_MARK.test(encoded); copied = NEXT_MARK.lastIndex) {
    const at = NEXT_MARK.lastIndex - 1;
    output += encoded.slice(copied, at) + escapeByte(encoded.charCodeAt(at));
  }
  return output + encoded.slice(copied);
}

function charactersToKeep(options: PctEncodeOptions): CharacterSet {
  const safe = checkString(options.safe ?? "", "safe");
  const end = skip(safe, 0, RESERVED);
  if (end < safe.length) {
    const message = `safe may contain only reserved characters, not ${describeCharacter(safe, end)}`;
    throw new URIKitError("invalid-argument", message);
  }
  return UNRESERVED | setOf(safe) | (options.iri ? UCSCHAR : NOTHING);
}

/**
 * Percent-encodes every character that is not unreserved. It returns a string for a string, and
 * bytes for bytes.
 *
 * @throws URIKitError for a lone surrogate, or if `safe` contains a character that is not reserved.
 * @example
 * pctEncode("a/b c", { safe: "/" }); // "a/b%20c"
 */
export function pctEncode(input: string, options?: PctEncodeOptions): string;
export function pctEncode(input: Uint8Array, options?: PctEncodeOptions): Bytes;
export function pctEncode(input: string | Uint8Array, options?: PctEncodeOptions): string | Bytes;
export function pctEncode(input: unknown, options?: PctEncodeOptions): string | Uint8Array {
  const data = checkTextOrBytes(input);
  const keep = options ? charactersToKeep(checkOptions(options)) : UNRESERVED;
  if (typeof data !== "string") return new TextEncoder().encode(encodeBytes(data, keep));
  return keep === UNRESERVED && data.length <= SHORT ? encodeByBuiltIn(data) : encode(data, keep);
}
