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
 * Reads a URI reference strictly, relative ones too. Nothing is normalised.
 *
 * @throws URISyntaxError with the component and offset of the first fault.
 * @example
 * parseURI("https://example.com/a?b").host; // "example.com"
 */
export function parseURI(text: string, options?: ParseOptions): URIReference {
  checkString(text, "the text");
  return URIReference.valid(text, readStrictly(text, ASCII, checkOptions(options)));
}

/**
 * Reads an IRI reference strictly, relative ones too. Nothing is normalised.
 *
 * @throws URISyntaxError with the component and offset of the first fault.
 */
export function parseIRI(text: string, options?: ParseOptions): IRIReference {
  checkString(text, "the text");
  return IRIReference.valid(text, readStrictly(text, IRI_READ, checkOptions(options)));
}

function tryParse(text: string, repertoire: Repertoire, options?: ParseOptions): Components | null {
  if (typeof text === "string" && text.length > MAX_LENGTH) return null;
  return tryRead(checkString(text, "the text"), repertoire, checkOptions(options));
}

/** Like {@link parseURI}, but gives `null` for bad text without the cost of an exception. */
export function tryParseURI(text: string, options?: ParseOptions): URIReference | null {
  const parts = tryParse(text, ASCII, options);
  return parts && URIReference.valid(text, parts);
}

/** Like {@link parseIRI}, but gives `null` for bad text without the cost of an exception. */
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
 * Reads forgivingly: trims white space, and escapes non-ASCII text and whatever the path, query
 * and fragment may not hold. A bad scheme or authority stays, and `isValid()` is then false.
 *
 * @throws URIKitError only for a lone surrogate or text that is too long.
 * @example
 * uriReference(" /menü 1 ").toString(); // "/men%C3%BC%201"
 */
export function uriReference(input: URIInput): URIReference;
export function uriReference(input: URIInput, extra?: unknown): URIReference {
  rejectSecondArgument(extra);
  return readForgivingly(input, ASCII, URIReference);
}

/** Like {@link uriReference}, but keeps the non-ASCII text that an IRI may hold. */
export function iriReference(input: URIInput): IRIReference;
export function iriReference(input: URIInput, extra?: unknown): IRIReference {
  rejectSecondArgument(extra);
  return readForgivingly(input, IRI_WRITTEN, IRIReference);
}
