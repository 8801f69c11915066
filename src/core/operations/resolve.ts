import { checkLength } from "../syntax/arguments.js";
import { checkNoControls, escapeOuterSpaces } from "../syntax/as-written.js";
import {
  before,
  endOfAuthority,
  endOfHead,
  endOfPath,
  endOfScheme,
  startOfText,
  trim,
} from "../syntax/boundaries.js";
import { ASCII, IRI_READ, IRI_WRITTEN, type Repertoire } from "../syntax/characters.js";
import { isColonPath, parseLink } from "../syntax/colon-path.js";
import { isInTail, split, withText } from "../syntax/components.js";
import { makeConsistent, recompose } from "../syntax/compose.js";
import { checkComponents, findSyntaxErrors } from "../syntax/diagnosis.js";
import {
  DOT_SEGMENT,
  followPath,
  slashBefore,
  withoutDotSegments,
} from "../syntax/dot-segments.js";
import { ResolutionError, URISyntaxError, withSuggestion } from "../syntax/errors.js";
import {
  checkOptions,
  isIRIValue,
  isKnownValid,
  isValue,
  textOf,
  type URIInput,
} from "../syntax/input.js";
import { type ParseOptions, WITH_ZONE } from "../syntax/ip.js";
import { VALID } from "../syntax/level.js";
import { skipPattern } from "../syntax/patterns.js";
import { rewrite } from "../syntax/rewrite.js";
import {
  hasValidHead,
  isReference,
  referencePattern,
  withSchemePattern,
} from "../syntax/scanner.js";

/** Options of {@link resolve}. */
export interface ResolveOptions extends ParseOptions {
  /**
   * With `false`, `http:g` is relative if the base is also `http:` (RFC 3986 §5.2.2). Default
   * `true`.
   */
  readonly strict?: boolean | undefined;
  /**
   * Accepts a base that has no scheme. A leading `../` is kept, so that the result can be resolved
   * against a URL later: the base `../a/b` and the reference `c` give `../a/c`. Default `false`.
   */
  readonly relativeBase?: boolean | undefined;
  /**
   * Neither checks nor escapes the path, query and fragment, so the result may be invalid. Use it
   * for URLs that must not change, such as signed ones. Outer white space is still trimmed, and a
   * control character or an invalid scheme or authority still throws. Default `false`.
   */
  readonly asWritten?: boolean | undefined;
}

/** Returns `text` if it is valid. The error suggests `forgivingCall` if that would accept the text. */
function checkValid(text: string, forgivingCall: string, options?: ParseOptions): string {
  const [error] = isReference(text, IRI_READ, options)
    ? []
    : findSyntaxErrors(split(text), IRI_READ, options);
  if (!error) return text;
  if (!isInTail(error.component) || error.code === "lone-surrogate") throw error;
  throw withSuggestion(error, ({ suggestion }) => `${suggestion}, or use ${forgivingCall}`);
}

/**
 * Checks text for the `asWritten` option, and returns it without its outer white space. The scheme
 * and authority must be valid, and the rest must have no control character. `offset` is added to
 * the offset of an error.
 */
function checkAsWritten(given: string, options?: ParseOptions, offset = 0): string {
  const text = trim(given);
  const stop = skipPattern(text, 0, referencePattern(IRI_READ));
  if (stop === text.length) return text;
  const inputOffset = offset + startOfText(given);
  checkNoControls(text, inputOffset);
  if (stop > 0) return text;
  const parts = split(text);
  if (!hasValidHead(parts, IRI_READ, options))
    checkComponents(parts, IRI_READ, options, inputOffset);
  return text;
}

/** Returns the options for checking an input. A parsed value may have an IPv6 zone by default. */
function parseOptionsFor(input: URIInput, options?: ResolveOptions): ParseOptions | undefined {
  return isValue(input) && options?.zoneId !== false ? WITH_ZONE : options;
}

/** Returns the checked text of a base or a reference. */
function readOperand(input: URIInput, forgivingCall: string, options?: ResolveOptions): string {
  const parseOptions = parseOptionsFor(input, options);
  if (isValue(input) && isKnownValid(input) && parseOptions === WITH_ZONE) return input.toString();
  const text = textOf(input);
  return options?.asWritten
    ? checkAsWritten(text, parseOptions)
    : checkValid(text, forgivingCall, parseOptions);
}

/**
 * Returns the checked text of a reference that is to be resolved. Text such as `10:20.png` is a relative
 * path if it was parsed forgivingly or is taken as written.
 */
export function readReference(
  input: URIInput,
  forgivingCall: string,
  options?: ResolveOptions,
): string {
  try {
    return readOperand(input, forgivingCall, options);
  } catch (error) {
    const hasBadScheme = error instanceof URISyntaxError && error.code === "invalid-scheme";
    if (!hasBadScheme || !isColonPath(textOf(input))) throw error;
    if (options?.asWritten)
      return parseLink(textOf(input), (path, inputOffset) =>
        checkAsWritten(path, options, inputOffset),
      );
    if (isValue(input)) return repairLink(textOf(input), isIRIValue(input) ? IRI_WRITTEN : ASCII);
    throw withSuggestion(
      error,
      ({ suggestion }) => `${suggestion}, or start a relative path with "./"`,
    );
  }
}

/** Parses a link forgivingly, and returns its valid text. */
export function repairLink(link: string, repertoire: Repertoire): string {
  return parseLink(link, (text, inputOffset) => rewrite(text, repertoire, VALID, inputOffset));
}

/** Returns the checked text of a base. It must have a scheme, unless `relativeBase` is set. */
export function readBase(base: URIInput, options?: ResolveOptions): string {
  checkOptions(options);
  const isOrdinary =
    typeof base === "string" &&
    base !== "" &&
    skipPattern(checkLength(base), 0, withSchemePattern(IRI_READ)) === base.length;
  if (isOrdinary) return base;
  const text = readOperand(base, "iriReference(base)", options);
  if (endOfScheme(text) > 0) return text;
  // Resolving this base against a URL would remove its dot segments, so do the same here.
  if (options?.relativeBase) return withoutDotSegments(text);
  throw new ResolutionError(
    "relative-base",
    "the base has no scheme; give one, or use relativeBase",
  );
}

/**
 * Returns the base up to the last slash of its path, to which a relative path is appended (§5.2.3).
 */
export function directoryOf(base: string): string {
  const pathStart = endOfHead(base);
  const end = slashBefore(base, endOfPath(base)) + 1;
  // If the path has no slash, any slash that was found belongs to an authority, which needs a "/".
  return end > pathStart ? base.slice(0, end) : base.slice(0, pathStart) + (end > 0 ? "/" : "");
}

/** Appends `rest` to the scheme (and authority) of a base, and removes any dot segments. */
function followedBy(start: string, rest: string): string {
  const mayHaveDots = rest.startsWith(".") || rest.includes("/.");
  return mayHaveDots ? withoutDotSegments(start + rest) : start + rest;
}

/** Resolves a reference whose path is relative (RFC 3986 §5.2.3, §5.2.4). */
function mergePaths(base: string, reference: string): string {
  const pathStart = endOfAuthority(base);
  const lastSlash = slashBefore(base, endOfPath(base));
  // The usual base has an authority, a path and no dot segments, so only the reference has to be scanned.
  const canClimb = pathStart > 0 && lastSlash >= pathStart && !base.includes("/.", pathStart);
  return canClimb
    ? followPath(base, pathStart, lastSlash, reference)
    : withoutDotSegments(directoryOf(base) + reference);
}

/**
 * Resolves a reference by the strict algorithm of RFC 3986 §5.2.2. It works on text instead of
 * components: the reference replaces the base from the reference's first component onwards.
 */
export function transform(base: string, reference: string): string {
  if (reference === "" || reference[0] === "#") return before(base, "#") + reference;
  if (reference[0] === "?") return base.slice(0, endOfPath(base)) + reference;
  if (reference[0] === "/") {
    const kept = reference.startsWith("//") ? endOfScheme(base) : endOfHead(base);
    return followedBy(base.slice(0, kept), reference);
  }
  if (endOfScheme(reference) === 0) return mergePaths(base, reference);
  return DOT_SEGMENT.test(reference) ? withoutDotSegments(reference) : reference;
}

/** Removes the scheme of the reference if the base has the same scheme. */
function withoutSchemeOf(base: string, reference: string): string {
  const end = endOfScheme(base);
  const isSame =
    end > 0 && reference.slice(0, end).toLowerCase() === base.slice(0, end).toLowerCase();
  return isSame ? recompose(makeConsistent(withText(split(reference), "scheme", null))) : reference;
}

/** Resolves a reference against a base. Both must already have been checked. */
export function targetOf(base: string, reference: string, options?: ResolveOptions): string {
  const target = transform(
    base,
    options?.strict === false ? withoutSchemeOf(base, reference) : reference,
  );
  return checkLength(options?.asWritten ? escapeOuterSpaces(target) : target);
}

/**
 * Resolves `reference` against `base` (RFC 3986 §5.2). Both may be URIs or IRIs. Nothing is escaped
 * or normalised, so both must be valid. For a link from a web page, pass `iriReference(href)`. To
 * keep invalid text unchanged, use the option `asWritten`.
 *
 * @throws URISyntaxError for invalid syntax.
 * @throws ResolutionError if the base has no scheme.
 * @example
 * resolve("https://example.com/a/b", "../c?d"); // "https://example.com/c?d"
 */
export function resolve(base: URIInput, reference: URIInput, options?: ResolveOptions): string {
  const from = readBase(base, options);
  const to = readReference(reference, "resolve(base, iriReference(href))", options);
  return targetOf(from, to, options);
}
