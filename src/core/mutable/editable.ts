import { type Credentials, readCredentials, writeCredentials } from "../operations/credentials.js";
import { type EqualsOptions, equals } from "../operations/equals.js";
import type { QueryPairs } from "../operations/pairs.js";
import { pctDecode } from "../operations/pct-decode.js";
import { type ResolveOptions, readBase, repairLink, targetOf } from "../operations/resolve.js";
import { isPlusASpace } from "../operations/schemes.js";
import { readAsWritten } from "../syntax/as-written.js";
import type { Repertoire } from "../syntax/characters.js";
import { parseLink } from "../syntax/colon-path.js";
import type { Components } from "../syntax/components.js";
import {
  type Bytes,
  checkNoBase,
  checkOptions,
  IS_VALID,
  SOURCE,
  textOf,
  type URIInput,
} from "../syntax/input.js";
import { VALID } from "../syntax/level.js";
import { repair } from "../syntax/repair.js";
import { Authority } from "./authority.js";
import { Path } from "./path.js";
import { Query } from "./query.js";
import { Store } from "./store.js";
import { assign, INSPECT, unwrap } from "./view.js";

/** Options of the constructors of `URI` and `IRI`. */
export type ReadOptions = Pick<ResolveOptions, "asWritten">;

function storeOf(input: URIInput, repertoire: Repertoire, options?: ReadOptions): Store {
  const isAsWritten = Boolean(checkNoBase(options)?.asWritten);
  const given = textOf(input);
  const { text, parts } = isAsWritten
    ? readAsWritten(given, repertoire)
    : repair(given, repertoire, VALID);
  const store = new Store(parts, repertoire, text);
  store.isAsWritten = isAsWritten;
  return store;
}

/**
 * The base class of `URI` and `IRI`. Getters return raw (percent-encoded) text. Setters accept raw
 * text, which they parse forgivingly, or `null` to remove the component. A setter either writes
 * valid text, or throws and changes nothing.
 */
export abstract class Editable<Self extends Editable<Self, Frozen>, Frozen> {
  // These are ordinary properties so that deep equality can compare the text and the query's
  // settings.
  /** @internal */
  declare readonly "~store": Store;
  /** @internal */
  declare readonly "~query": Query;
  #authority: Authority | undefined;
  #path: Path | undefined;

  protected constructor(input: URIInput, repertoire: Repertoire, options?: ReadOptions) {
    this["~store"] = storeOf(input, repertoire, options);
    this["~query"] = new Query(this["~store"]);
  }

  /** The same as the function `pctDecode`. */
  static readonly pctDecode: typeof pctDecode = pctDecode;

  protected abstract create(input: URIInput, options?: ReadOptions): Self;
  protected abstract freeze(parts: Components, text: string): Frozen;

  get scheme(): string | null {
    return this["~store"].parts.scheme;
  }

  set scheme(value: string | null) {
    const was = isPlusASpace(this.scheme);
    this["~store"].set("scheme", value);
    if (isPlusASpace(value) !== was) this.searchParams.plusAsSpace = !was;
  }

  /** A live view of the authority, or `null` if there is no authority. */
  get authority(): Authority | null {
    if (this.host === null) return null;
    this.#authority ??= Authority.of(this["~store"]);
    return this.#authority;
  }

  set authority(value: Authority | string | null) {
    this["~store"].set("authority", unwrap(value));
  }

  /** The userinfo. It can be set only if there is a host. */
  get userinfo(): string | null {
    return this["~store"].parts.userinfo;
  }

  set userinfo(value: string | null) {
    this["~store"].set("userinfo", value);
  }

  /** Returns the decoded username and password, or `null` if there is no userinfo. */
  credentials(): Credentials | null {
    return readCredentials(this.userinfo);
  }

  /**
   * Sets the userinfo from a plain-text username and password.
   *
   * @throws URIKitError if there is no host.
   */
  setCredentials(username: string, password?: string | null): void {
    this.userinfo = writeCredentials(username, password, this["~store"].repertoire);
  }

  /**
   * The host. An IPv6 address may be set with or without its brackets. The host cannot be removed
   * while there is a port or userinfo.
   */
  get host(): string | null {
    return this["~store"].parts.host;
  }

  set host(value: string | null) {
    this["~store"].set("host", value);
  }

  /**
   * The port as it is written. It can be set to a string or a number, but only if there is a host.
   */
  get port(): string | null {
    return this["~store"].parts.port;
  }

  set port(value: string | number | null) {
    this["~store"].set("port", value);
  }

  /** A live view of the path. */
  get path(): Path {
    this.#path ??= Path.of(this["~store"]);
    return this.#path;
  }

  set path(value: Path | string | null) {
    assign(this["~store"], "path", value);
  }

  /**
   * A live view of the query, or `null` if there is no `?`. It can also be set to plain-text pairs.
   */
  get query(): Query | null {
    return this["~store"].parts.query === null ? null : this.searchParams;
  }

  set query(value: Query | string | QueryPairs | null) {
    this.searchParams.replace(value);
  }

  /**
   * The same object as {@link query}, but never `null`. Adding the first pair also adds the `?`.
   */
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
   * Resolves `reference` against this base, and returns a new value. The reference is parsed
   * forgivingly. If this value was created with `asWritten`, that option applies to the reference
   * and to the result instead.
   *
   * @throws ResolutionError if this value has no scheme and `relativeBase` is not set.
   */
  resolve(reference: URIInput, options?: Pick<ResolveOptions, "strict" | "relativeBase">): Self {
    const { isAsWritten, repertoire } = this["~store"];
    const given = textOf(reference);
    if (!isAsWritten) {
      const link = repairLink(given, repertoire);
      return this.create(targetOf(readBase(this, options), link, options));
    }
    const link = parseLink(
      given,
      (text, inputOffset) => readAsWritten(text, repertoire, inputOffset).text,
    );
    const settings = { ...checkOptions(options), asWritten: true };
    return this.create(targetOf(readBase(this, settings), link, settings), settings);
  }

  /** Reports whether `other` is the same after normalising, as the function `equals` does. */
  equals(other: URIInput, options?: EqualsOptions): boolean {
    return equals(this, other, options);
  }

  /** Returns an independent copy of the same class, whose query has the same settings. */
  clone<Own extends Self>(this: Own): Own;
  clone(): Self;
  clone(): Self {
    const copy: Self = Reflect.construct(this.constructor, [this.toString()]);
    // The constructor of a subclass may change the text or add properties, so copy both explicitly.
    Object.assign(copy, this, { "~store": copy["~store"], "~query": copy.searchParams });
    copy["~store"].copyFrom(this["~store"]);
    copy.searchParams.readAs(this.searchParams);
    return copy;
  }

  /** Returns an immutable reference with the current text. */
  toReference(): Frozen {
    return this.freeze(this["~store"].parts, this.toString());
  }

  /** Returns the text as UTF-8 bytes. */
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
    return !this["~store"].isAsWritten;
  }

  /** @internal */
  [INSPECT](_depth: number, options: object, inspect: (...values: object[]) => string): string {
    return `${this.constructor.name} ${inspect({ ...this["~store"].parts }, options)}`;
  }
}
