import { checkString } from "../syntax/arguments.js";
import { ASCII, IRI_READ, IRI_WRITTEN, type Repertoire } from "../syntax/characters.js";
import type { Components } from "../syntax/components.js";
import {
  checkOptions,
  rejectSecondArgument,
  sourceOf,
  textOf,
  type URIInput,
} from "../syntax/input.js";
import type { ParseOptions } from "../syntax/ip.js";
import { ESCAPED } from "../syntax/level.js";
import { MAX_LENGTH } from "../syntax/limits.js";
import { readStrictly, tryRead } from "../syntax/read.js";
import { repair } from "../syntax/repair.js";
import { IRIReference, URIReference } from "./reference.js";

/**
 * Parses a URI reference strictly. It may be relative. Nothing is normalised.
 *
 * @throws URISyntaxError with the component and offset of the first error.
 * @example
 * parseURI("https://example.com/a?b").host; // "example.com"
 */
export function parseURI(text: string, options?: ParseOptions): URIReference {
  checkString(text, "the text");
  return URIReference.valid(text, readStrictly(text, ASCII, checkOptions(options)));
}

/**
 * Parses an IRI reference strictly. It may be relative. Nothing is normalised.
 *
 * @throws URISyntaxError with the component and offset of the first error.
 */
export function parseIRI(text: string, options?: ParseOptions): IRIReference {
  checkString(text, "the text");
  return IRIReference.valid(text, readStrictly(text, IRI_READ, checkOptions(options)));
}

function tryParse(text: string, repertoire: Repertoire, options?: ParseOptions): Components | null {
  if (typeof text === "string" && text.length > MAX_LENGTH) return null;
  return tryRead(checkString(text, "the text"), repertoire, checkOptions(options));
}

/** Like {@link parseURI}, but returns `null` for invalid text, which is cheaper than throwing. */
export function tryParseURI(text: string, options?: ParseOptions): URIReference | null {
  const parts = tryParse(text, ASCII, options);
  return parts && URIReference.valid(text, parts);
}

/** Like {@link parseIRI}, but returns `null` for invalid text, which is cheaper than throwing. */
export function tryParseIRI(text: string, options?: ParseOptions): IRIReference | null {
  const parts = tryParse(text, IRI_READ, options);
  return parts && IRIReference.valid(text, parts);
}

function readForgivingly<Value>(
  input: URIInput,
  repertoire: Repertoire,
  Class: Record<"of" | "valid", (text: string, parts: Components, source: string) => Value>,
): Value {
  const given = textOf(input);
  const source = sourceOf(input, given);
  const { text, parts, isValid } = repair(given, repertoire, ESCAPED);
  return isValid ? Class.valid(text, parts, source) : Class.of(text, parts, source);
}

/**
 * Parses a reference forgivingly. It trims outer white space, and escapes non-ASCII characters and
 * any character that the path, query or fragment does not allow. An invalid scheme or authority is
 * kept, and `isValid()` then returns `false`.
 *
 * @throws URIKitError only for a lone surrogate or for text that is too long.
 * @example
 * uriReference(" /menü 1 ").toString(); // "/men%C3%BC%201"
 */
export function uriReference(input: URIInput): URIReference;
export function uriReference(input: URIInput, extra?: unknown): URIReference {
  rejectSecondArgument(extra);
  return readForgivingly(input, ASCII, URIReference);
}

/** Like {@link uriReference}, but keeps the non-ASCII characters that an IRI allows. */
export function iriReference(input: URIInput): IRIReference;
export function iriReference(input: URIInput, extra?: unknown): IRIReference {
  rejectSecondArgument(extra);
  return readForgivingly(input, IRI_WRITTEN, IRIReference);
}
