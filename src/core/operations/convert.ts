import { ASCII, IRI_WRITTEN } from "../syntax/characters.js";
import { checkOptions, textOf, type URIInput } from "../syntax/input.js";
import { DECODED, VALID } from "../syntax/level.js";
import { rewrite } from "../syntax/rewrite.js";
import { convertHost, type IDNA } from "./host.js";

/** Options of {@link toURI} and {@link toIRI}. */
export interface ConvertOptions {
  /** The module `urikit/idna`, to convert the host by IDNA instead of by percent coding. */
  readonly idna?: IDNA | undefined;
}

/**
 * Maps an IRI to its URI (RFC 3987 §3.1), with no Unicode normalisation. Reads forgivingly.
 *
 * @throws URISyntaxError for a bad scheme or authority.
 * @example
 * toURI("https://example.com/m²"); // "https://example.com/m%C2%B2"
 */
export function toURI(iri: URIInput, options?: ConvertOptions): string {
  return convertHost(rewrite(textOf(iri), ASCII, VALID), ASCII, checkOptions(options)?.idna);
}

/**
 * Decodes the escapes that an IRI can do without (RFC 3987 §3.2). Those of reserved characters,
 * of white space, of invisible characters and of bytes that are not UTF-8 stay. Reads forgivingly.
 *
 * @throws URISyntaxError for a bad scheme or authority.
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
