import { type Credentials, readCredentials, writeCredentials } from "../operations/credentials.js";
import { type EqualsOptions, equals } from "../operations/equals.js";
import type { QueryPairs } from "../operations/pairs.js";
import { pctDecode } from "../operations/pct-decode.js";
import { type PctEncodeOptions, pctEncode } from "../operations/pct-encode.js";
import { type ResolveOptions, resolve } from "../operations/resolve.js";
import { isPlusASpace } from "../operations/schemes.js";
import { IRIReference, URIReference } from "../reference/reference.js";
import { ASCII, IRI_WRITTEN, type Repertoire } from "../syntax/characters.js";
import type { Components } from "../syntax/components.js";
import {
  type Bytes,
  checkOptions,
  IS_VALID,
  refuseBase,
  SOURCE,
  textOf,
  type URIInput,
} from "../syntax/input.js";
import { readValid } from "../syntax/repair.js";
import { Authority } from "./authority.js";
import { Path } from "./path.js";
import { Query } from "./query.js";
import { Store } from "./store.js";
import { INSPECT, unwrap } from "./view.js";

type SafeOption = Pick<PctEncodeOptions, "safe">;

/**
 * What {@link URI} and {@link IRI} share. Getters give raw text. Setters take URI text, read
 * forgivingly, or `null` to delete; each leaves a valid value, or throws and changes nothing.
 */
export abstract class Editable<Self extends Editable<Self, Frozen>, Frozen> {
  // These two are properties so that deep equality sees the text and how its query is read.
  /** @internal */
  readonly "~store": Store;
  /** @internal */
  readonly "~query": Query;

  protected constructor(input: URIInput, repertoire: Repertoire, extra: unknown) {
    refuseBase(extra);
    this["~store"] = new Store(readValid(textOf(input), repertoire), repertoire);
    this["~query"] = new Query(this["~store"]);
  }

  /** The same as the function `pctDecode`. */
  static readonly pctDecode: typeof pctDecode = pctDecode;

  protected abstract create(input: URIInput): Self;
  protected abstract freeze(parts: Components, text: string): Frozen;

  get scheme(): string | null {
    return this["~store"].parts.scheme;
  }

  set scheme(value: string | null) {
    const was = isPlusASpace(this.scheme);
    this["~store"].set("scheme", value);
    if (isPlusASpace(value) !== was) this.searchParams.plusAsSpace = !was;
  }

  /** The live authority, or `null` if there is none. */
  get authority(): Authority | null {
    return this.host === null ? null : this["~store"].view(Authority);
  }

  set authority(value: Authority | string | null) {
    this["~store"].set("authority", unwrap(value));
  }

  /** Setting it needs a host. */
  get userinfo(): string | null {
    return this["~store"].parts.userinfo;
  }

  set userinfo(value: string | null) {
    this["~store"].set("userinfo", value);
  }

  /** The decoded username and password, or `null` if there is no userinfo. */
  credentials(): Credentials | null {
    return readCredentials(this.userinfo);
  }

  /**
   * Sets the userinfo from plain text.
   *
   * @throws URIKitError if there is no host.
   */
  setCredentials(username: string, password?: string | null): void {
    this.userinfo = writeCredentials(username, password, this["~store"].repertoire);
  }

  /** A bare IPv6 address gets its brackets. A host with a port or userinfo cannot be deleted. */
  get host(): string | null {
    return this["~store"].parts.host;
  }

  set host(value: string | null) {
    this["~store"].set("host", value);
  }

  /** The port as written. It can be set from a number, and needs a host. */
  get port(): string | null {
    return this["~store"].parts.port;
  }

  set port(value: string | number | null) {
    this["~store"].set("port", value);
  }

  /** The live path. */
  get path(): Path {
    return this["~store"].view(Path);
  }

  set path(value: Path | string | null) {
    this["~store"].set("path", unwrap(value));
  }

  /** The live query, or `null` if there is no `?`. It can be set from plain-text pairs too. */
  get query(): Query | null {
    return this["~store"].parts.query === null ? null : this.searchParams;
  }

  set query(value: Query | string | QueryPairs | null) {
    this.searchParams.replace(value);
  }

  /** The same object as {@link query}, but never `null`. Its first pair brings the `?`. */
  get searchParams(): Query {
    return this["~query"];
  }

  get fragment(): string | null {
    return this["~store"].parts.fragment;
  }

  set fragment(value: string | null) {
    this["~store"].set("fragment", value);
  }

  /**
   * A new value for the target of `reference`, which is read forgivingly, on this base.
   *
   * @throws ResolutionError if this has no scheme, unless `relativeBase` is given.
   */
  resolve(reference: URIInput, options?: Pick<ResolveOptions, "strict" | "relativeBase">): Self {
    return this.create(resolve(this, this.create(reference), options));
  }

  /** Whether `other` is the same after normalising, as by the function `equals`. */
  equals(other: URIInput, options?: EqualsOptions): boolean {
    return equals(this, other, options);
  }

  /** An independent copy of the same class, which reads its query in the same way. */
  clone<Own extends Self>(this: Own): Own;
  clone(): Self;
  clone(): Self {
    const copy: Self = Reflect.construct(this.constructor, [this.toString()]);
    // A subclass's constructor may make something else of the text, and may add properties.
    Object.assign(copy, this, { "~store": copy["~store"], "~query": copy.searchParams });
    copy["~store"].copyFrom(this["~store"]);
    copy.searchParams.readAs(this.searchParams);
    return copy;
  }

  /** An immutable snapshot. */
  toReference(): Frozen {
    return this.freeze(this["~store"].parts, this.toString());
  }

  /** The text in UTF-8. */
  toBytes(): Bytes {
    return new TextEncoder().encode(this.toString());
  }

  toString(): string {
    return this["~store"].toString();
  }

  toJSON(): string {
    return this.toString();
  }

  get [SOURCE](): string {
    return this.toString();
  }

  /** @internal */
  get [IS_VALID](): boolean {
    return true;
  }

  /** @internal */
  [INSPECT](_depth: number, options: object, inspect: (...values: object[]) => string): string {
    return `${this.constructor.name} ${inspect(this["~store"].parts, options)}`;
  }
}

/**
 * A mutable URI reference that is always valid. An edit changes only the text that it is about.
 *
 * @example
 * const uri = new URI("https://example.com/?q=a+b");
 * uri.searchParams.set("page", 2);
 * uri.toString(); // "https://example.com/?q=a+b&page=2"
 */
export class URI extends Editable<URI, URIReference> {
  /**
   * Reads forgivingly, and escapes non-ASCII text.
   *
   * @throws URISyntaxError for a bad scheme or authority.
   */
  constructor(input?: URIInput);
  constructor(input: URIInput = "", extra?: unknown) {
    super(input, ASCII, extra);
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

  protected create(input: URIInput): URI {
    return new URI(input);
  }

  protected freeze(parts: Components, text: string): URIReference {
    return URIReference.valid(text, parts);
  }
}

/** A mutable IRI reference: a {@link URI} that keeps non-ASCII text. */
export class IRI extends Editable<IRI, IRIReference> {
  /**
   * Reads forgivingly.
   *
   * @throws URISyntaxError for a bad scheme or authority.
   */
  constructor(input?: URIInput);
  constructor(input: URIInput = "", extra?: unknown) {
    super(input, IRI_WRITTEN, extra);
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

  protected create(input: URIInput): IRI {
    return new IRI(input);
  }

  protected freeze(parts: Components, text: string): IRIReference {
    return IRIReference.valid(text, parts);
  }
}
