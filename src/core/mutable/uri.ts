import { type PctEncodeOptions, pctEncode } from "../operations/pct-encode.js";
import { IRIReference, URIReference } from "../reference/reference.js";
import { ASCII, IRI_WRITTEN } from "../syntax/characters.js";
import type { Components } from "../syntax/components.js";
import { type Bytes, checkOptions, IS_VALID, type URIInput } from "../syntax/input.js";
import { Editable, type ReadOptions } from "./editable.js";

/** Options of the static `pctEncode` methods. */
export type SafeOption = Pick<PctEncodeOptions, "safe">;

/**
 * A mutable URI reference. It is always valid, unless it is read `asWritten`. An edit changes only
 * the text that it is about.
 *
 * @example
 * const uri = new URI("https://example.com/?q=a+b");
 * uri.searchParams.set("page", 2);
 * uri.toString(); // "https://example.com/?q=a+b&page=2"
 */
export class URI extends Editable<URI, URIReference> {
  /**
   * With `asWritten`, the path, query and fragment are neither checked nor escaped. New text still is.
   *
   * @throws URISyntaxError for a bad scheme or authority, and then also for a control character.
   */
  constructor(input: URIInput | undefined, options: ReadOptions | undefined);
  /**
   * Reads forgivingly, and escapes non-ASCII text.
   *
   * @throws URISyntaxError for a bad scheme or authority.
   */
  constructor(input?: URIInput);
  constructor(input: URIInput = "", options?: ReadOptions) {
    super(input, ASCII, options);
  }

  /** The function `pctEncode`, for a URI. */
  static pctEncode(input: string, options?: SafeOption): string;
  static pctEncode(input: Uint8Array, options?: SafeOption): Bytes;
  static pctEncode(input: string | Uint8Array, options?: SafeOption): string | Uint8Array {
    return pctEncode(input, { safe: checkOptions(options)?.safe });
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return "URI";
  }

  protected create(input: URIInput, options?: ReadOptions): URI {
    return new URI(input, options);
  }

  protected freeze(parts: Components, text: string): URIReference {
    return this[IS_VALID] ? URIReference.valid(text, parts) : URIReference.of(text, parts);
  }
}

/** A mutable IRI reference: a {@link URI} that keeps non-ASCII text. */
export class IRI extends Editable<IRI, IRIReference> {
  /**
   * With `asWritten`, the path, query and fragment are neither checked nor escaped. New text still is.
   *
   * @throws URISyntaxError for a bad scheme or authority, and then also for a control character.
   */
  constructor(input: URIInput | undefined, options: ReadOptions | undefined);
  /**
   * Reads forgivingly.
   *
   * @throws URISyntaxError for a bad scheme or authority.
   */
  constructor(input?: URIInput);
  constructor(input: URIInput = "", options?: ReadOptions) {
    super(input, IRI_WRITTEN, options);
  }

  /** The function `pctEncode`, leaving the non-ASCII text that an IRI may hold. */
  static pctEncode(input: string, options?: SafeOption): string;
  static pctEncode(input: Uint8Array, options?: SafeOption): Bytes;
  static pctEncode(input: string | Uint8Array, options?: SafeOption): string | Uint8Array {
    return pctEncode(input, { safe: checkOptions(options)?.safe, iri: true });
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return "IRI";
  }

  protected create(input: URIInput, options?: ReadOptions): IRI {
    return new IRI(input, options);
  }

  protected freeze(parts: Components, text: string): IRIReference {
    return this[IS_VALID] ? IRIReference.valid(text, parts) : IRIReference.of(text, parts);
  }
}
