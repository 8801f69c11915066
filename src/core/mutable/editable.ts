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

/** Options of the constructors of {@link URI} and {@link IRI}. */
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
 * What {@link URI} and {@link IRI} share. Getters give raw text. Setters take URI text, read
 * forgivingly, or `null` to delete; each writes valid text, or throws and changes nothing.
 */
export abstract class Editable<Self extends Editable<Self, Frozen>, Frozen> {
  // These two are properties so that deep equality sees the text and how its query is read.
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

  /** The live authority, or `null` if there is none. */
  get authority(): Authority | null {
    if (this.host === null) return null;
    this.#authority ??= Authority.of(this["~store"]);
    return this.#authority;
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
    this.#path ??= Path.of(this["~store"]);
    return this.#path;
  }

  set path(value: Path | string | null) {
    assign(this["~store"], "path", value);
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
   * A new value for the target of `reference` on this base. It is read forgivingly, or as written if
   * this value was, and the result keeps that setting.
   *
   * @throws ResolutionError if this has no scheme, unless `relativeBase` is given.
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
    return !this["~store"].isAsWritten;
  }

  /** @internal */
  [INSPECT](_depth: number, options: object, inspect: (...values: object[]) => string): string {
    return `${this.constructor.name} ${inspect({ ...this["~store"].parts }, options)}`;
  }
}
