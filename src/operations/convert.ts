import { ASCII, IRI_READ, IRI_WRITTEN, plainIn, type Repertoire } from "../syntax/characters.js";
import { hasCommonForm } from "../syntax/common-form.js";
import { type Components, mapComponents } from "../syntax/components.js";
import { recompose } from "../syntax/compose.js";
import { textOf, type URIInput } from "../syntax/input.js";
import { decode } from "../syntax/percent.js";
import { readValid } from "../syntax/read.js";
import { convertHost, type IDNA } from "./host.js";

/** Options of {@link toURI} and {@link toIRI}. */
export interface ConvertOptions {
  /** The module `urikit/idna`, to convert the host by IDNA instead of by percent coding. */
  readonly idna?: IDNA | undefined;
}

/** Decodes the escapes that valid components can do without. An IP literal's zone stays ASCII. */
export function decodeNeedless(
  parts: Components,
  repertoire: Repertoire,
  upperCase: boolean,
): Components {
  return mapComponents(parts, ({ component, text }) =>
    decode(text, plainIn(component, text[0] === "[" ? ASCII : repertoire), upperCase),
  );
}

/**
 * Maps an IRI to its URI (RFC 3987 §3.1), with no Unicode normalisation. Reads forgivingly.
 *
 * @throws URISyntaxError for a bad scheme or authority.
 * @example
 * toURI("https://example.com/m²"); // "https://example.com/m%C2%B2"
 */
export function toURI(iri: URIInput, options?: ConvertOptions): string {
  const text = textOf(iri);
  // Fast path: of valid text with no brackets, encodeURI escapes just the non-ASCII part and "%".
  if (!options?.idna && hasCommonForm(text, IRI_READ)) {
    return text.includes("%") ? encodeURI(text).replace(/%25/g, "%") : encodeURI(text);
  }
  const parts = readValid(text, ASCII);
  return recompose({ ...parts, host: convertHost(parts.host, ASCII, options?.idna) });
}

/**
 * Decodes the escapes that an IRI can do without (RFC 3987 §3.2). Those of reserved characters,
 * of bidirectional controls and of bytes that are not UTF-8 stay. Reads forgivingly.
 *
 * @throws URISyntaxError for a bad scheme or authority.
 * @example
 * toIRI("https://example.com/caf%C3%A9%2F"); // "https://example.com/café%2F"
 */
export function toIRI(uri: URIInput, options?: ConvertOptions): string {
  const parts = decodeNeedless(readValid(textOf(uri), IRI_WRITTEN), IRI_WRITTEN, false);
  return recompose({ ...parts, host: convertHost(parts.host, IRI_WRITTEN, options?.idna) });
}
