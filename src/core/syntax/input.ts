import { checkLength, rejectExtraArgument, wrongType } from "./arguments.js";
import { ANY } from "./characters.js";
import { encodeBytes } from "./percent-coding.js";

/** Marks this library's values. The symbol is registered, so that two copies of it cooperate. */
export const SOURCE: unique symbol = Symbol.for("urikit.source");

/** Marks a value whose text is known to be a valid IRI reference, so that it is not read again. */
export const IS_VALID: unique symbol = Symbol.for("urikit.valid");

/**
 * Gives the components that an immutable value prints. JavaScript lets a caller write to its
 * properties, so the library never goes by those.
 */
export const PARTS: unique symbol = Symbol.for("urikit.parts");

/**
 * The key of the class name on values that have no `Symbol.toStringTag`. Such a tag would make lodash
 * and es-toolkit report that two equal values differ, and stop them from copying a value.
 */
export const BRAND: unique symbol = Symbol.for("urikit.brand");

/** A value of this library that stands for a whole reference. */
export interface URIValue {
  /** The text that the value was read from, which forgiving reading may have changed. */
  readonly [SOURCE]: string;
  toString(): string;
}

// biome-ignore-start format: the suppression reaches only one line.
// biome-ignore-start lint/suspicious: no other argument serves both, and older compilers take none.
/**
 * Bytes that a `Blob` takes, in a variable that takes any `Uint8Array`.
 *
 * @ts-ignore Before TypeScript 5.7, `Uint8Array` has no type parameter, and is taken as it is. */
export type Bytes =
  Uint8Array extends ReturnType<Uint8Array["slice"]> ? Uint8Array : Uint8Array<any>;
// biome-ignore-end lint/suspicious: the one exemption.
// biome-ignore-end format: likewise.

/** The platform's `URL`, described by shape so that no DOM or Node types are needed. */
interface PlatformURL {
  readonly href: string;
  readonly searchParams: object;
}

/** A string, UTF-8 bytes (other bytes become escapes), a `URL`, or any value of this library. */
export type URIInput = string | Uint8Array | PlatformURL | URIValue;

/**
 * Returns the type tag of a value, such as `[object URL]` or `[object IRIReference]`. Unlike
 * `instanceof`, this works for a value from another realm (a frame or Jest) or another copy of urikit.
 */
export function tagOf(value: unknown): string {
  const isBranded = typeof value === "object" && value !== null && BRAND in value;
  return isBranded ? `[object ${value[BRAND]}]` : Object.prototype.toString.call(value);
}

function isBytes(value: unknown): value is Uint8Array {
  return tagOf(value) === "[object Uint8Array]";
}

export function isValue(value: unknown): value is URIValue {
  return typeof value === "object" && value !== null && SOURCE in value;
}

export function isKnownValid(value: URIValue & { readonly [IS_VALID]?: boolean }): boolean {
  return value[IS_VALID] === true;
}

/** Reports whether a value is an `IRI` or an `IRIReference`, from any copy of the library. */
export function isIRIValue(value: unknown): boolean {
  return isValue(value) && ["[object IRI]", "[object IRIReference]"].includes(tagOf(value));
}

export function isInput(value: unknown): value is URIInput {
  return (
    typeof value === "string" || isValue(value) || isBytes(value) || tagOf(value) === "[object URL]"
  );
}

/** Whether an object stands for a text of its own, as an id or a decimal does. */
export function hasOwnText(value: { toJSON?: unknown }): boolean {
  if (typeof value.toJSON === "function") return true;
  return typeof value.toString === "function" && value.toString() !== "[object Object]";
}

/** Whether an object is its own properties, unlike a `Date`, a URI, or one whose state is private. */
export function isRecord(value: unknown): value is object {
  if (!value || tagOf(value) !== "[object Object]" || isValue(value)) return false;
  return Object.keys(value).length > 0 || !hasOwnText(value);
}

/**
 * Returns `options`, unless they are what another library takes there, such as a base or a list. A number
 * passes, since `list.map(parseURI)` gives one.
 */
export function checkOptions<Options>(options: Options): Options {
  const isMisplaced =
    typeof options === "object"
      ? options && ("href" in options || "length" in options || SOURCE in options)
      : typeof options === "string" || typeof options === "boolean";
  if (!isMisplaced) return options;
  throw wrongType("the options", "an object", options);
}

/** The text of an input, within `MAX_LENGTH`. */
export function textOf(input: URIInput): string {
  if (typeof input === "string") return checkLength(input);

  if (isValue(input)) return checkLength(input.toString());
  if (!isInput(input)) throw wrongType("a URI", "a string, bytes or a URL", input);
  return isBytes(input) ? encodeBytes(checkLength(input), ANY) : checkLength(`${input}`);
}

/** What an input, whose text is `text`, was before any forgiving reading. */
export function sourceOf(input: URIInput, text: string): string {
  return isValue(input) ? input[SOURCE] : text;
}

export function checkTextOrBytes(input: unknown): string | Uint8Array {
  if (typeof input === "string" || isBytes(input)) return checkLength(input);
  throw wrongType("the input", "a string or a Uint8Array", input);
}

/** The options of a constructor, in whose place `new URL(href, base)` has its base. */
export function checkNoBase<Options>(options: Options): Options {
  if (typeof options !== "object" || isInput(options)) rejectSecondArgument(options);
  return checkOptions(options);
}

/**
 * Throws if a function that takes one argument was given a second: a base, as in
 * `new URL(href, base)`, or options. A number is accepted, because `list.map(…)` passes an index.
 */
export function rejectSecondArgument(extra: unknown): void {
  if (extra === undefined || extra === null || typeof extra === "number") return;
  if (!isRecord(extra)) rejectExtraArgument(extra, "resolve(base, href)");
  const suggestion =
    typeof extra === "object" && "asWritten" in extra
      ? "; asWritten is an option of new URI, new IRI, resolve and relativize"
      : "";
  throw new TypeError(`this function takes no options${suggestion}`);
}
