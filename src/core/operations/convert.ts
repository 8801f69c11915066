import { ASCII, IRI_WRITTEN } from "../syntax/characters.js";
import { checkOptions, textOf, type URIInput } from "../syntax/input.js";
import { DECODED, VALID } from "../syntax/level.js";
import { rewrite } from "../syntax/rewrite.js";
import { convertHost, type IDNA } from "./host.js";

/** Options of {@link toURI} and {@link toIRI}. */
export interface ConvertOptions {
  /**
   * The module `urikit/idna`. If it is given, the host is converted by IDNA instead of
   * percent-encoding.
   */
  readonly idna?: IDNA | undefined;
}

/**
 * Converts an IRI to a URI (RFC 3987 §3.1). The input is parsed forgivingly, and no Unicode
 * normalisation is applied.
 *
 * @throws URISyntaxError for an invalid scheme or authority.
 * @example
 * toURI("https://example.com/m²"); // "https://example.com/m%C2%B2"
 */
export function toURI(iri: URIInput, options?: ConvertOptions): string {
  return convertHost(rewrite(textOf(iri), ASCII, VALID), ASCII, checkOptions(options)?.idna);
}

/**
 * Converts a URI to an IRI by decoding the escapes that an IRI does not need (RFC 3987 §3.2).
 * Reserved characters, white space, invisible characters and bytes that are not valid UTF-8 stay
 * escaped. The input is parsed forgivingly.
 *
 * @throws URISyntaxError for an invalid scheme or authority.
 * @example
 * toIRI("https://example.com/caf%C3%A9%2F"); // "https://example.com/café%2F"
 */
export function toIRI(uri: URIInput, options?: ConvertOptions): string {
  return convertHost(
    rewrite(textOf(uri), IRI_WRITTEN, DECODED),
    IRI_WRITTEN,
    checkOptions(options)?.idna,
  );
}
