import { checkLength } from "../syntax/arguments.js";
import { before, endOfHead, endOfPath, endOfScheme } from "../syntax/boundaries.js";
import { IRI_READ } from "../syntax/characters.js";
import { isInTail, split } from "../syntax/components.js";
import { fit, recompose } from "../syntax/compose.js";
import { findFaults } from "../syntax/diagnosis.js";
import { passDots, slashBefore, withoutDotSegments } from "../syntax/dot-segments.js";
import { ResolutionError } from "../syntax/errors.js";
import { checkOptions, isKnownValid, isValue, textOf, type URIInput } from "../syntax/input.js";
import { type ParseOptions, WITH_ZONE } from "../syntax/ip.js";
import { BATCH } from "../syntax/limits.js";
import { skipPattern } from "../syntax/runs.js";
import { IRI_REFERENCE, IRI_RUN } from "../syntax/scanner.js";

/** Options of {@link resolve}. */
export interface ResolveOptions extends ParseOptions {
  /** `false` reads `http:g` as relative on an http base (RFC 3986 §5.2.2). Default `true`. */
  readonly strict?: boolean | undefined;
  /**
   * Takes a base with no scheme. The result then has the same target on any URL as the two steps
   * would have, so `../` that cannot be cancelled stays.
   */
  readonly relativeBase?: boolean | undefined;
}

/** The text of a valid operand. `forgivingCall` is shown where it would have taken a bad one. */
export function readOperand(
  input: URIInput,
  forgivingCall: string,
  options?: ParseOptions,
): string {
  const isParsed = options?.zoneId !== false && isValue(input);
  if (isParsed && isKnownValid(input)) return input.toString();
  const text = textOf(input);
  if (skipPattern(text, 0, IRI_REFERENCE) === text.length) return text;
  const [fault] = findFaults(split(text), IRI_READ, isParsed ? WITH_ZONE : options);
  if (!fault) return text;
  if (isInTail(fault.component) && fault.code !== "lone-surrogate") {
    fault.message += `, or use ${forgivingCall}`;
  }
  throw fault;
}

export function readBase(base: URIInput, options?: ResolveOptions): string {
  checkOptions(options);
  if (
    base &&
    typeof base === "string" &&
    skipPattern(checkLength(base), 0, IRI_RUN) === base.length
  )
    return base;
  const text = readOperand(base, "iriReference(base)", options);
  if (endOfScheme(text) > 0) return text;
  // Resolving it against a URL would remove its dot segments first.
  if (options?.relativeBase) return withoutDotSegments(text);
  throw new ResolutionError(
    "relative-base",
    "the base has no scheme; give one, or use relativeBase",
  );
}

/**
 * A base with an authority up to its last slash, or to a segment that starts with a dot. It takes
 * at most `BATCH` segments, so a match that is shorter than that has not been stopped by the bound.
 */
const DIRECTORY = /[^:/?#]+:\/\/(?:(?!\.)[^/?#]*\/){1,4096}/y;

/** What a rootless path is put after (§5.2.3). */
export function directoryOf(base: string): string {
  const root = endOfHead(base);
  const end = slashBefore(base, endOfPath(base)) + 1;
  // The only slashes before the root are those of an authority.
  return end > root ? base.slice(0, end) : base.slice(0, root) + (end > 0 ? "/" : "");
}

/** Puts the rest of a reference, from its authority or path on, after a start that has no dots. */
function followedBy(start: string, rest: string): string {
  return rest[0] === "." || rest.includes("/.") ? withoutDotSegments(start + rest) : start + rest;
}

/** The target of a reference that starts with a rootless path. */
function merge(base: string, reference: string): string {
  const stop = skipPattern(base, 0, DIRECTORY);
  const isCutShort = stop === 0 || stop >= BATCH || base[stop] === ".";
  if (isCutShort) return withoutDotSegments(directoryOf(base) + reference);
  const { end, start } = passDots(base, stop, reference, 0);
  return followedBy(base.slice(0, end), reference.slice(start));
}

/** RFC 3986 §5.2.2, strict, on text: a reference replaces the base from its first component on. */
export function transform(base: string, reference: string): string {
  if (reference === "" || reference[0] === "#") return before(base, "#") + reference;
  if (reference[0] === "?") return base.slice(0, endOfPath(base)) + reference;
  if (reference[0] !== "/") {
    return endOfScheme(reference) > 0 ? withoutDotSegments(reference) : merge(base, reference);
  }
  return followedBy(
    base.slice(0, (reference[1] === "/" ? endOfScheme : endOfHead)(base)),
    reference,
  );
}

/** The reference without its scheme, if that is the base's. */
function withoutSchemeOf(base: string, reference: string): string {
  const end = endOfScheme(base);
  const isSame =
    end > 0 && reference.slice(0, end).toLowerCase() === base.slice(0, end).toLowerCase();
  return isSame ? recompose(fit({ ...split(reference), scheme: null })) : reference;
}

/**
 * The target of `reference` on `base`, by RFC 3986 §5.2, for URIs and IRIs. Nothing is escaped or
 * normalised, so both must be valid: for a link found on a page, pass `iriReference(href)`.
 *
 * @throws URISyntaxError for bad syntax, and ResolutionError for a base with no scheme.
 * @example
 * resolve("https://example.com/a/b", "../c?d"); // "https://example.com/c?d"
 */
export function resolve(base: URIInput, reference: URIInput, options?: ResolveOptions): string {
  const from = readBase(base, options);
  const to = readOperand(reference, "resolve(base, iriReference(href))", options);
  return checkLength(transform(from, options?.strict === false ? withoutSchemeOf(from, to) : to));
}
