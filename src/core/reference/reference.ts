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

/** What {@link URIReference} and {@link IRIReference} share. Components are raw, `null` if absent. */
export abstract class Reference<Self> {
  declare readonly scheme: string | null;
  declare readonly authority: string | null;
  declare readonly userinfo: string | null;
  /** An IPv6 address has its brackets. `file:///x` has the host `""`. */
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
  /** `false` says only that the components have not been checked. */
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

  /** @internal Returns a value of this class for valid text, escaping non-ASCII text from a base. */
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

  /** The port's value, or `null` if it is absent or empty. A scheme's default is not filled in. */
  get portNumber(): number | null {
    return portNumberOf(this[PARTS].port);
  }

  /** The port's value, else the scheme's default. It is `null` with neither, or for a bad port. */
  get effectivePort(): number | null {
    return portNumberOf(
      this[PARTS].port || defaultPortOf(this[PARTS].scheme?.toLowerCase() ?? null),
    );
  }

  /** What kind of host this is, or `null` if there is none. */
  get hostKind(): HostKind | null {
    return this[PARTS].host === null ? null : hostKindOf(this[PARTS].host);
  }

  /** The decoded segments of the path: `/a/b%2Fc/` gives `["a", "b/c", ""]`. */
  segments(): string[] {
    return readSegments(this[PARTS].path);
  }

  /** The decoded username and password, or `null` if there is no userinfo. */
  credentials(): Credentials | null {
    return readCredentials(this[PARTS].userinfo);
  }

  /** The decoded pairs of the query. `+` is a space, except in `mailto:`. A bare key has the value `""`. */
  queryPairs(): [key: string, value: string][] {
    return readPairs(this[PARTS].query, isPlusASpace(this[PARTS].scheme));
  }

  /** Whether there is no scheme. */
  isRelative(): boolean {
    return this[PARTS].scheme === null;
  }

  /** Whether there is a scheme and no fragment (RFC 3986 §4.3). */
  isAbsolute(): boolean {
    return this[PARTS].scheme !== null && this[PARTS].fragment === null;
  }

  /** Whether every component is valid. By default no scheme is required and a zone is accepted. */
  isValid(options: ValidityOptions = {}): boolean {
    const zoneId = options.zoneId ?? true;
    const needsCheck = !(zoneId && this[IS_VALID]);
    // The printed text can be valid where a component given to `copyWith` is not.
    if (needsCheck && findSyntaxErrors(this[PARTS], this.repertoire, { zoneId }).length > 0)
      return false;
    return !(options.requireScheme && this.isRelative()) && hasRequired(this.toString(), options);
  }

  /** The normal form, as by `normalizeURI` or `normalizeIRI`. */
  normalize(options?: NormalizeOptions): Self {
    return this["~adopt"](normalize(this, this.repertoire & IRI_WRITTEN, options));
  }

  /** Whether `other` is the same after normalising, as by the function `equals`. */
  equals(other: URIInput, options?: EqualsOptions): boolean {
    return equals(this, other, options);
  }

  /** This reference's target on `base`, as by `resolve`. */
  resolveWith(base: URIInput, options?: ResolveOptions): Self {
    return this["~adopt"](resolve(base, this, options));
  }

  /** A short reference to the same target from `base`, as by `relativize`. */
  relativeTo(base: URIInput): Self;
  relativeTo(base: URIInput, options?: RelativizeOptions): Self;
  relativeTo(base: URIInput, options?: RelativizeOptions): Self {
    return this["~adopt"](relativize(base, this, options));
  }

  /** The URI for this reference, as by the function `toURI`. */
  toURI(options?: ConvertOptions): URIReference {
    return URIReference.valid(toURI(this, options));
  }

  /** The IRI for this reference, as by the function `toIRI`. */
  toIRI(options?: ConvertOptions): IRIReference {
    return IRIReference.valid(toIRI(this, options));
  }

  /** The text with `***` for whatever any reader would take for a password, in an inner URL too. */
  redacted(): string;
  /** The text with `***` for its password, and for the username or parameters if asked. */
  redacted(options?: RedactOptions): string;
  redacted(options?: RedactOptions): string {
    return redact(this.toString(), options);
  }

  /**
   * A copy with some components replaced by raw text, or removed by `null`. The copy may be
   * invalid, but it prints with each component inside its own boundaries.
   *
   * @throws URIKitError for a bad scheme or port, or for a port or userinfo with no host.
   */
  copyWith(parts: URIParts): Self {
    // In an earlier copy, a component may print otherwise than it was given.
    const printed = this[IS_VALID] ? this[PARTS] : split(this.toString());
    const text = recompose(makeConsistent(changeComponents(printed, parts, escapeDelimiters)));
    const given = makeConsistent(changeComponents(this[PARTS], parts, (_, raw) => raw));
    return keepText(this.create(text, given), text, given);
  }

  /** The text. A valid reference prints exactly as it was read. */
  toString(): string {
    return #text in this ? this.#text : textOfCopy(this);
  }

  /** The text, under the name that Python's rfc3986 has for it. */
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
