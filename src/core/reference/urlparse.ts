import { refuseExtra } from "../syntax/arguments.js";
import type { URIParts } from "../syntax/compose.js";
import { isValue, refuseBase, SOURCE, type URIInput } from "../syntax/input.js";
import type { ValidityOptions } from "../syntax/validity.js";
import { uriReference } from "./parse.js";
import type { URIReference } from "./reference.js";

/** What {@link urlparse} gives: raw components, with the names that Python has for them. */
export class ParseResult {
  declare readonly scheme: string | null;
  declare readonly authority: string | null;
  declare readonly userinfo: string | null;
  declare readonly host: string | null;
  /** `null` if the port is absent, empty or not a number. {@link isValid} tells them apart. */
  declare readonly port: number | null;
  declare readonly path: string;
  declare readonly query: string | null;
  declare readonly fragment: string | null;
  readonly #reference: URIReference;

  private constructor(reference: URIReference) {
    if (!isValue(reference)) refuseExtra(reference, "urlparse(text)");
    this.#reference = reference;
    Object.assign(this, reference, { port: reference.portNumber });
  }

  /** @internal */
  static of(reference: URIReference): ParseResult {
    return new ParseResult(reference);
  }

  get [SOURCE](): string {
    return this.#reference[SOURCE];
  }

  /** The authority. */
  get netloc(): string | null {
    return this.authority;
  }

  /** The host. */
  get hostname(): string | null {
    return this.host;
  }

  /** The query. */
  get params(): string | null {
    return this.query;
  }

  /** Whether every component is valid, as on a reference. */
  isValid(options?: ValidityOptions): boolean {
    return this.#reference.isValid(options);
  }

  /** A copy with some components replaced, as on a reference. `userinfo: ""` removes it too. */
  copyWith(parts: URIParts): ParseResult {
    const changes = parts?.userinfo === "" ? { ...parts, userinfo: null } : parts;
    return new ParseResult(this.#reference.copyWith(changes));
  }

  /** The text. */
  unsplit(): string {
    return this.toString();
  }

  /** The text. */
  geturl(): string {
    return this.toString();
  }

  toString(): string {
    return this.#reference.toString();
  }

  toJSON(): string {
    return this.toString();
  }
}

/**
 * Reads as `uriReference` does, into the shape of Python's `urlparse`.
 *
 * @example
 * urlparse("ssh://git@example.com:2222/repo").port; // 2222
 */
export function urlparse(input: URIInput): ParseResult;
export function urlparse(input: URIInput, extra?: unknown): ParseResult {
  refuseBase(extra);
  return ParseResult.of(uriReference(input));
}
