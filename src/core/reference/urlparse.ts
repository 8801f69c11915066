import { rejectExtraArgument } from "../syntax/arguments.js";
import { joinAuthority } from "../syntax/components.js";
import type { URIParts } from "../syntax/compose.js";
import {
  BRAND,
  isValue,
  PARTS,
  rejectSecondArgument,
  SOURCE,
  type URIInput,
} from "../syntax/input.js";
import type { ValidityOptions } from "../syntax/validity.js";
import { keepText, textOfCopy } from "./deep-copy.js";
import { uriReference } from "./parse.js";
import { URIReference } from "./reference.js";

/** Rebuilds the reference of a deep copy. The text of the port is taken from the authority. */
function referenceOfCopy(copy: ParseResult): URIReference {
  const beforePort = joinAuthority({ ...copy, port: null });
  const port =
    copy.authority === beforePort ? null : copy.authority?.slice(`${beforePort}:`.length);
  const parts = { ...copy, port: port ?? null };
  return URIReference.of(textOfCopy(parts), parts);
}

/**
 * The result of {@link urlparse}. Its components are raw, and also have the names that Python uses.
 */
export class ParseResult {
  readonly scheme: string | null;
  readonly authority: string | null;
  readonly userinfo: string | null;
  readonly host: string | null;
  /**
   * The port, or `null` if it is absent, empty or not a number. In the last case, `isValid()` is
   * false.
   */
  readonly port: number | null;
  readonly path: string;
  readonly query: string | null;
  readonly fragment: string | null;
  /** Methods read this private copy, because callers can assign to the public properties. */
  readonly #reference: URIReference;

  private constructor(reference: URIReference) {
    if (!isValue(reference)) rejectExtraArgument(reference, "urlparse(text)");
    this.#reference = reference;
    this.scheme = reference.scheme;
    this.authority = reference.authority;
    this.userinfo = reference.userinfo;
    this.host = reference.host;
    this.port = reference.portNumber;
    this.path = reference.path;
    this.query = reference.query;
    this.fragment = reference.fragment;
  }

  /** @internal */
  static of(reference: URIReference): ParseResult {
    return new ParseResult(reference);
  }

  /** @internal The reference that this result describes. For a deep copy it is rebuilt. */
  private get "~reference"(): URIReference {
    return #reference in this ? this.#reference : referenceOfCopy(this);
  }

  /** @internal */
  get [BRAND](): string {
    return "ParseResult";
  }

  /** @internal Tells Vue not to wrap this value in a reactive proxy. */
  get __v_skip(): boolean {
    return true;
  }

  get [SOURCE](): string {
    return this["~reference"][SOURCE];
  }

  /** @internal */
  get [PARTS](): URIParts {
    return { ...this["~reference"][PARTS], port: this["~reference"].portNumber };
  }

  /** The same as `authority`. */
  get netloc(): string | null {
    return this["~reference"].authority;
  }

  /** The same as `host`. */
  get hostname(): string | null {
    return this["~reference"].host;
  }

  /** The same as `query`. */
  get params(): string | null {
    return this["~reference"].query;
  }

  /** Reports whether every component is valid, as `URIReference.isValid` does. */
  isValid(options?: ValidityOptions): boolean {
    return this["~reference"].isValid(options);
  }

  /** Like `URIReference.copyWith`, except that `userinfo: ""` also removes the userinfo. */
  copyWith(parts: URIParts): ParseResult {
    const changes = parts?.userinfo === "" ? { ...parts, userinfo: null } : parts;
    const copy = this["~reference"].copyWith(changes);
    return keepText(new ParseResult(copy), copy.toString(), copy);
  }

  /** The same as `toString()`. */
  unsplit(): string {
    return this.toString();
  }

  /** The same as `toString()`. */
  geturl(): string {
    return this.toString();
  }

  toString(): string {
    return this["~reference"].toString();
  }

  toJSON(): string {
    return this.toString();
  }
}

/**
 * Parses forgivingly, as `uriReference` does, and returns a result like that of Python's
 * `urlparse`.
 *
 * @example
 * urlparse("ssh://git@example.com:2222/repo").port; // 2222
 */
export function urlparse(input: URIInput): ParseResult;
export function urlparse(input: URIInput, extra?: unknown): ParseResult {
  rejectSecondArgument(extra);
  return ParseResult.of(uriReference(input));
}
