import { type ConvertOptions, toIRI, toURI } from "../operations/convert.js";
import { type Credentials, readCredentials } from "../operations/credentials.js";
import { type EqualsOptions, equals } from "../operations/equals.js";
import { type NormalizeOptions, normalize } from "../operations/normalize.js";
import { readPairs } from "../operations/pairs.js";
import { type RedactOptions, redact } from "../operations/redact.js";
import { type RelativizeOptions, relativize } from "../operations/relativize.js";
import { type ResolveOptions, resolve } from "../operations/resolve.js";
import { defaultPortOf, isPlusASpace } from "../operations/schemes.js";
import { readSegments } from "../operations/segments.js";
import { ASCII, IRI_READ, IRI_WRITTEN, type Repertoire } from "../syntax/characters.js";
import { type Components, joinAuthority, portNumberOf, split } from "../syntax/components.js";
import {
  changeComponents,
  escapeDelimiters,
  makeConsistent,
  recompose,
  type URIParts,
} from "../syntax/compose.js";
import { findSyntaxErrors } from "../syntax/diagnosis.js";
import { BRAND, IS_VALID, PARTS, SOURCE, type URIInput } from "../syntax/input.js";
import { type HostKind, hostKindOf } from "../syntax/ip.js";
import { encode } from "../syntax/percent-coding.js";
import { readValidPrefix } from "../syntax/read.js";
import { hasRequired, type ValidityOptions } from "../syntax/validity.js";
import { keepText, textOfCopy } from "./deep-copy.js";

/**
 * The base class of {@link URIReference} and {@link IRIReference}. Components are raw (still
 * percent-encoded), and are `null` if they are absent.
 */
export abstract class Reference<Self> {
  declare readonly scheme: string | null;
  declare readonly authority: string | null;
  declare readonly userinfo: string | null;
  /** The host. An IPv6 address includes its brackets. The host of `file:///x` is `""`. */
  declare readonly host: string | null;
  /** The port as written. See also {@link portNumber}. */
  declare readonly port: string | null;
  declare readonly path: string;
  declare readonly query: string | null;
  declare readonly fragment: string | null;

  // Methods read these private fields, because callers can assign to the public properties. A deep
  // copy has no private fields, so its methods read the public properties (see deep-copy.ts).
  readonly #parts: Components;
  readonly #text: string;
  readonly #source: string;
  /** `false` does not mean invalid. It means that the components have not been checked. */
  readonly #isKnownValid: boolean;

  protected constructor(
    text: string,
    parts: Components = split(text),
    source: string = text,
    isKnownValid = false,
  ) {
    this.#parts = parts;
    this.#text = text;
    this.#source = source;
    this.#isKnownValid = isKnownValid;
    this.scheme = parts.scheme;
    this.authority = joinAuthority(parts);
    this.userinfo = parts.userinfo;
    this.host = parts.host;
    this.port = parts.port;
    this.path = parts.path;
    this.query = parts.query;
    this.fragment = parts.fragment;
  }

  protected abstract get repertoire(): Repertoire;
  protected abstract create(text: string, parts?: Components): Self;

  /**
   * @internal Wraps valid text in this class. A URI escapes any non-ASCII text from an IRI base.
   */
  private "~adopt"(text: string): Self {
    const prefix = readValidPrefix(text, this.repertoire);
    if (prefix !== null && prefix.end === text.length) return this.create(text, prefix.parts);
    return this.create(encode(text, this.repertoire));
  }

  /** @internal Tells Vue not to wrap this value in a reactive proxy. */
  get __v_skip(): boolean {
    return true;
  }

  get [SOURCE](): string {
    return #source in this ? this.#source : textOfCopy(this);
  }

  /** @internal */
  get [PARTS](): Components {
    return #parts in this ? this.#parts : this;
  }

  /** @internal */
  get [IS_VALID](): boolean {
    return #isKnownValid in this && this.#isKnownValid;
  }

  /** The port as a number, or `null` if it is absent or empty. See also {@link effectivePort}. */
  get portNumber(): number | null {
    return portNumberOf(this[PARTS].port);
  }

  /**
   * The port as a number, or the scheme's default port if none is written. It is `null` if there is
   * neither, or if the port is invalid.
   */
  get effectivePort(): number | null {
    return portNumberOf(
      this[PARTS].port || defaultPortOf(this[PARTS].scheme?.toLowerCase() ?? null),
    );
  }

  /** The kind of the host, or `null` if there is no host. */
  get hostKind(): HostKind | null {
    return this[PARTS].host === null ? null : hostKindOf(this[PARTS].host);
  }

  /** Returns the decoded segments of the path. For `/a/b%2Fc/`, they are `["a", "b/c", ""]`. */
  segments(): string[] {
    return readSegments(this[PARTS].path);
  }

  /** Returns the decoded username and password, or `null` if there is no userinfo. */
  credentials(): Credentials | null {
    return readCredentials(this[PARTS].userinfo);
  }

  /**
   * Returns the decoded pairs of the query. A `+` is a space, except in `mailto:`. A key without
   * `=` has the value `""`.
   */
  queryPairs(): [key: string, value: string][] {
    return readPairs(this[PARTS].query, isPlusASpace(this[PARTS].scheme));
  }

  /** Reports whether the reference has no scheme. */
  isRelative(): boolean {
    return this[PARTS].scheme === null;
  }

  /** Reports whether the reference has a scheme and no fragment (RFC 3986 §4.3). */
  isAbsolute(): boolean {
    return this[PARTS].scheme !== null && this[PARTS].fragment === null;
  }

  /**
   * Reports whether every component is valid. By default, no scheme is required and an IPv6 zone is
   * accepted.
   */
  isValid(options: ValidityOptions = {}): boolean {
    const zoneId = options.zoneId ?? true;
    const needsCheck = !(zoneId && this[IS_VALID]);
    // Check the components and not the text. After `copyWith({ path: "#" })`, the text is valid
    // because it has `%23`, but the path is not.
    if (needsCheck && findSyntaxErrors(this[PARTS], this.repertoire, { zoneId }).length > 0)
      return false;
    return !(options.requireScheme && this.isRelative()) && hasRequired(this.toString(), options);
  }

  /** Returns the normal form, as `normalizeURI` or `normalizeIRI` does. */
  normalize(options?: NormalizeOptions): Self {
    return this["~adopt"](normalize(this, this.repertoire & IRI_WRITTEN, options));
  }

  /** Reports whether `other` is the same after normalising, as the function `equals` does. */
  equals(other: URIInput, options?: EqualsOptions): boolean {
    return equals(this, other, options);
  }

  /** Resolves this reference against `base`, as `resolve` does. */
  resolveWith(base: URIInput, options?: ResolveOptions): Self {
    return this["~adopt"](resolve(base, this, options));
  }

  /** Returns a short reference that leads from `base` to this one, as `relativize` does. */
  relativeTo(base: URIInput): Self;
  relativeTo(base: URIInput, options?: RelativizeOptions): Self;
  relativeTo(base: URIInput, options?: RelativizeOptions): Self {
    return this["~adopt"](relativize(base, this, options));
  }

  /** Converts this reference to a URI, as the function `toURI` does. */
  toURI(options?: ConvertOptions): URIReference {
    return URIReference.valid(toURI(this, options));
  }

  /** Converts this reference to an IRI, as the function `toIRI` does. */
  toIRI(options?: ConvertOptions): IRIReference {
    return IRIReference.valid(toIRI(this, options));
  }

  /**
   * Returns the text with each password replaced by `***`. This covers the userinfo, parameters
   * such as `password`, and any URL inside this one.
   */
  redacted(): string;
  /**
   * Returns the text with its passwords masked, and optionally its username and more parameters.
   */
  redacted(options?: RedactOptions): string;
  redacted(options?: RedactOptions): string {
    return redact(this.toString(), options);
  }

  /**
   * Returns a copy in which some components are replaced by raw text, or removed by `null`. The new
   * components are not repaired, so the copy may be invalid. But its text escapes any delimiter
   * that would end a component early.
   *
   * @throws URIKitError for an invalid scheme or port, or if there is a port or userinfo but no
   * host.
   */
  copyWith(parts: URIParts): Self {
    // If this is already a copy, its text may have escapes that its components do not have.
    const printed = this[IS_VALID] ? this[PARTS] : split(this.toString());
    const text = recompose(makeConsistent(changeComponents(printed, parts, escapeDelimiters)));
    const given = makeConsistent(changeComponents(this[PARTS], parts, (_, raw) => raw));
    return keepText(this.create(text, given), text, given);
  }

  /** Returns the text. For a valid reference, this is exactly the text that was parsed. */
  toString(): string {
    return #text in this ? this.#text : textOfCopy(this);
  }

  /** The same as {@link toString}. This is its name in Python's rfc3986. */
  unsplit(): string {
    return this.toString();
  }

  toJSON(): string {
    return this.toString();
  }
}

/** An immutable URI reference (RFC 3986), from `parseURI`, `uriReference` or a builder. */
export class URIReference extends Reference<URIReference> {
  /** @internal */
  static of(text: string, parts?: Components, source?: string): URIReference {
    return new URIReference(text, parts, source);
  }

  /** @internal */
  static valid(text: string, parts?: Components, source?: string): URIReference {
    return new URIReference(text, parts, source, true);
  }

  /** @internal */
  get [BRAND](): string {
    return "URIReference";
  }

  protected get repertoire(): Repertoire {
    return ASCII;
  }

  protected create(text: string, parts?: Components): URIReference {
    return URIReference.of(text, parts);
  }
}

/** An immutable IRI reference (RFC 3987), from `parseIRI` or `iriReference`. */
export class IRIReference extends Reference<IRIReference> {
  /** @internal */
  static of(text: string, parts?: Components, source?: string): IRIReference {
    return new IRIReference(text, parts, source);
  }

  /** @internal */
  static valid(text: string, parts?: Components, source?: string): IRIReference {
    return new IRIReference(text, parts, source, true);
  }

  /** @internal */
  get [BRAND](): string {
    return "IRIReference";
  }

  protected get repertoire(): Repertoire {
    return IRI_READ;
  }

  protected create(text: string, parts?: Components): IRIReference {
    return IRIReference.of(text, parts);
  }
}
