import { ASCII, IRI_READ, IRI_WRITTEN, type Repertoire } from "../syntax/characters.js";
import type { Components } from "../syntax/components.js";
import { recompose } from "../syntax/compose.js";
import { checkString } from "../syntax/errors.js";
import { sourceOf, textOf, type URIInput } from "../syntax/input.js";
import { MAX_LENGTH } from "../syntax/limits.js";
import { readForgivingly, readStrictly, tryRead } from "../syntax/read.js";
import type { ParseOptions } from "../syntax/validity.js";
import { IRIReference, URIReference } from "./reference.js";

/**
 * Reads a URI reference strictly, relative ones too. Nothing is normalised.
 *
 * @throws URISyntaxError with the component and offset of the first fault.
 * @example
 * parseURI("https://example.com/a?b").host; // "example.com"
 */
export function parseURI(text: string, options?: ParseOptions): URIReference {
  checkString(text, "a URI");
  return URIReference.of(text, readStrictly(text, ASCII, options?.zoneId ?? false));
}

/**
 * Reads an IRI reference strictly, relative ones too. Nothing is normalised.
 *
 * @throws URISyntaxError with the component and offset of the first fault.
 */
export function parseIRI(text: string, options?: ParseOptions): IRIReference {
  checkString(text, "an IRI");
  return IRIReference.of(text, readStrictly(text, IRI_READ, options?.zoneId ?? false));
}

function tryParse(text: string, repertoire: Repertoire, options?: ParseOptions): Components | null {
  if (typeof text === "string" && text.length > MAX_LENGTH) return null;
  return tryRead(checkString(text, "a reference"), repertoire, options?.zoneId ?? false);
}

/** Like {@link parseURI}, but gives `null` for bad text without the cost of an exception. */
export function tryParseURI(text: string, options?: ParseOptions): URIReference | null {
  const parts = tryParse(text, ASCII, options);
  return parts && URIReference.of(text, parts);
}

/** Like {@link parseIRI}, but gives `null` for bad text without the cost of an exception. */
export function tryParseIRI(text: string, options?: ParseOptions): IRIReference | null {
  const parts = tryParse(text, IRI_READ, options);
  return parts && IRIReference.of(text, parts);
}

/**
 * Reads forgivingly: trims white space, and escapes non-ASCII text and whatever the path, query
 * and fragment may not hold. A bad scheme or authority stays, and `isValid()` is then false.
 *
 * @throws URIKitError only for a lone surrogate or text that is too long.
 * @example
 * uriReference(" /menü 1 ").toString(); // "/men%C3%BC%201"
 */
export function uriReference(input: URIInput): URIReference {
  const text = textOf(input);
  const parts = readForgivingly(text, ASCII);
  return URIReference.of(recompose(parts), parts, sourceOf(input, text));
}

/** Like {@link uriReference}, but keeps the non-ASCII text that an IRI may hold. */
export function iriReference(input: URIInput): IRIReference {
  const text = textOf(input);
  const parts = readForgivingly(text, IRI_WRITTEN);
  return IRIReference.of(recompose(parts), parts, sourceOf(input, text));
}
