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
  /** Reserved characters to leave as they are, such as `"/"`. */
  readonly safe?: string | undefined;
  /** Leaves the non-ASCII characters that any component of an IRI may hold. */
  readonly iri?: boolean | undefined;
}

/** Up to this length no result can be too long, so the built-in coder may be given it all. */
const SHORT = 2 ** 20;

/** The reserved characters that `encodeURIComponent` leaves. */
const MARK = /[!'()*]/;
const NEXT_MARK = /[!'()*]/g;

function encodeByBuiltIn(text: string): string {
  let encoded: string;
  try {
    encoded = encodeURIComponent(text);
  } catch {
    return checkWellFormed(text); // Throws too, and says where the lone surrogate is.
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
    const message = `safe may hold only reserved characters, not ${describeCharacter(safe, end)}`;
    throw new URIKitError("invalid-argument", message);
  }
  return UNRESERVED | setOf(safe) | (options.iri ? UCSCHAR : NOTHING);
}

/**
 * Escapes everything but the unreserved characters. A string gives a string, bytes give bytes.
 *
 * @throws URIKitError if `safe` holds a character that is not reserved, or for a lone surrogate.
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
