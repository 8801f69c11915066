import { type PctEncodeOptions, pctEncode } from "../operations/pct-encode.js";
import { IRIReference, URIReference } from "../reference/reference.js";
import { ASCII, IRI_WRITTEN } from "../syntax/characters.js";
import type { Components } from "../syntax/components.js";
import { type Bytes, checkOptions, IS_VALID, type URIInput } from "../syntax/input.js";
import { Editable, type ReadOptions } from "./editable.js";

/** Options of the static `pctEncode` methods. */
export type SafeOption = Pick<PctEncodeOptions, "safe">;

/**
 * A mutable URI reference. It is always valid, unless it was created with `asWritten`. An edit
 * changes only the component, segment or pair that it targets.
 *
 * @example
 * const uri = new URI("https://example.com/?q=a+b");
 * uri.searchParams.set("page", 2);
 * uri.toString(); // "https://example.com/?q=a+b&page=2"
 */
export class URI extends Editable<URI, URIReference> {
  /**
   * With `asWritten`, the path, query and fragment are neither checked nor escaped. Text that is
   * added by later edits is still escaped.
   *
   * @throws URISyntaxError for an invalid scheme or authority, or with `asWritten`, for a control
   * character.
   */
  constructor(input: URIInput | undefined, options: ReadOptions | undefined);
  /**
   * Parses a reference forgivingly, and escapes its non-ASCII characters.
   *
   * @throws URISyntaxError for an invalid scheme or authority.
   */
  constructor(input?: URIInput);
  constructor(input: URIInput = "", options?: ReadOptions) {
    super(input, ASCII, options);
  }

  /** The same as the function `pctEncode`. */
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

/** A mutable IRI reference. It works like {@link URI}, but keeps non-ASCII characters. */
export class IRI extends Editable<IRI, IRIReference> {
  /**
   * With `asWritten`, the path, query and fragment are neither checked nor escaped. Text that is
   * added by later edits is still escaped.
   *
   * @throws URISyntaxError for an invalid scheme or authority, or with `asWritten`, for a control
   * character.
   */
  constructor(input: URIInput | undefined, options: ReadOptions | undefined);
  /**
   * Parses a reference forgivingly.
   *
   * @throws URISyntaxError for an invalid scheme or authority.
   */
  constructor(input?: URIInput);
  constructor(input: URIInput = "", options?: ReadOptions) {
    super(input, IRI_WRITTEN, options);
  }

  /**
   * The same as the function `pctEncode` with the option `iri`, which keeps non-ASCII characters.
   */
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
