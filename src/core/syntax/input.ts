import { checkLength, rejectExtraArgument, wrongType } from "./arguments.js";
import { ANY } from "./characters.js";
import { encodeBytes } from "./percent-coding.js";

/**
 * Identifies the values of this library, and is the key of their original text. `Symbol.for` lets
 * two copies of the library recognise each other's values.
 */
export const SOURCE: unique symbol = Symbol.for("urikit.source");

/** Marks a value that is known to be a valid IRI reference, so that it is not checked again. */
export const IS_VALID: unique symbol = Symbol.for("urikit.valid");

/**
 * The key of a private copy of an immutable value's components. The library reads this copy,
 * because JavaScript callers can assign to the public properties.
 */
export const PARTS: unique symbol = Symbol.for("urikit.parts");

/**
 * The key of the class name on values that have no `Symbol.toStringTag`. Such a tag would make lodash
 * and es-toolkit report that two equal values differ, and stop them from copying a value.
 */
export const BRAND: unique symbol = Symbol.for("urikit.brand");

/**
 * An object of this library that represents a whole reference, such as a `URI` or a `URIReference`.
 */
export interface URIValue {
  /** The text that the value was parsed from, before forgiving parsing changed it. */
  readonly [SOURCE]: string;
  toString(): string;
}

// biome-ignore-start format: the ts-ignore below applies to a single line.
// biome-ignore-start lint/suspicious: only `any` allows both uses, and older compilers need the ts-ignore.
/**
 * A `Uint8Array` that can be passed to `Blob`. A variable that is inferred to have this type can
 * still be assigned any other `Uint8Array`.
 *
 * @ts-ignore Before TypeScript 5.7, `Uint8Array` has no type parameter and is used as it is. */
export type Bytes =
  Uint8Array extends ReturnType<Uint8Array["slice"]> ? Uint8Array : Uint8Array<any>;
// biome-ignore-end lint/suspicious: this is the only use of `any`.
// biome-ignore-end format: the same type.

/**
 * The platform's `URL`. It is described by its shape, so that the DOM and Node types are not
 * needed.
 */
interface PlatformURL {
  readonly href: string;
  readonly searchParams: object;
}

/**
 * A reference as a string, bytes, a `URL` or any value of this library. Bytes are decoded as UTF-8,
 * and those that are not valid UTF-8 become percent-escapes.
 */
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

/**
 * Reports whether an object has its own `toJSON` or `toString`, as an id or a decimal number does.
 */
export function hasOwnText(value: { toJSON?: unknown }): boolean {
  if (typeof value.toJSON === "function") return true;
  return typeof value.toString === "function" && value.toString() !== "[object Object]";
}

/**
 * Reports whether an object is just a collection of properties. Returns `false` for a `Date`, for a
 * URI, and for an object that has a text form but no visible properties.
 */
export function isRecord(value: unknown): value is object {
  if (!value || tagOf(value) !== "[object Object]" || isValue(value)) return false;
  return Object.keys(value).length > 0 || !hasOwnText(value);
}

/**
 * Returns `options`, or throws if they look like an argument that another library takes in that
 * position, such as a base URL or a list. A number is accepted, because `list.map(parseURI)` passes
 * an index.
 */
export function checkOptions<Options>(options: Options): Options {
  const isMisplaced =
    typeof options === "object"
      ? options && ("href" in options || "length" in options || SOURCE in options)
      : typeof options === "string" || typeof options === "boolean";
  if (!isMisplaced) return options;
  throw wrongType("the options", "an object", options);
}

/** Returns the text of an input. Throws if it has the wrong type or is longer than `MAX_LENGTH`. */
export function textOf(input: URIInput): string {
  if (typeof input === "string") return checkLength(input);

  if (isValue(input)) return checkLength(input.toString());
  if (!isInput(input)) throw wrongType("a URI", "a string, bytes or a URL", input);
  return isBytes(input) ? encodeBytes(checkLength(input), ANY) : checkLength(`${input}`);
}

/** Returns the text that an input had before any forgiving parsing. `text` is its current text. */
export function sourceOf(input: URIInput, text: string): string {
  return isValue(input) ? input[SOURCE] : text;
}

export function checkTextOrBytes(input: unknown): string | Uint8Array {
  if (typeof input === "string" || isBytes(input)) return checkLength(input);
  throw wrongType("the input", "a string or a Uint8Array", input);
}

/**
 * Returns the options of a constructor, or throws if they are a base, as in `new URL(href, base)`.
 */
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
