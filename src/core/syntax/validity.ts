import { ASCII, IRI_READ, type Repertoire } from "./characters.js";
import { split } from "./components.js";
import type { ParseOptions } from "./ip.js";
import { MAX_LENGTH } from "./limits.js";
import { isReference, isWithScheme } from "./scanner.js";

/** What a valid reference must have. An empty component counts, except for an empty path. */
export interface ValidityOptions extends ParseOptions {
  /** On by default for text, so that `hello` is not a URI; off by default for parsed values. */
  readonly requireScheme?: boolean | undefined;
  readonly requireAuthority?: boolean | undefined;
  readonly requirePath?: boolean | undefined;
  readonly requireQuery?: boolean | undefined;
  readonly requireFragment?: boolean | undefined;
}

/** Whether a valid reference has the components after the scheme that `options` ask for. */
export function hasRequired(text: string, options: ValidityOptions): boolean {
  return !(
    (options.requireAuthority && split(text).host === null) ||
    (options.requirePath && split(text).path === "") ||
    (options.requireQuery && split(text).query === null) ||
    (options.requireFragment && split(text).fragment === null)
  );
}

function isValid(text: unknown, repertoire: Repertoire, options?: ValidityOptions): boolean {
  if (typeof text !== "string" || text.length > MAX_LENGTH) return false;
  if (!options) return isWithScheme(text, repertoire);
  const matchesRule = (options.requireScheme ?? true) ? isWithScheme : isReference;
  return matchesRule(text, repertoire, options) && hasRequired(text, options);
}

/**
 * Whether `text`, exactly as written, is a URI (RFC 3986). Never throws.
 *
 * @example
 * isValidURI("https://example.com/a b"); // false
 * isValidURI("../a", { requireScheme: false }); // true
 */
export function isValidURI(text: unknown, options?: ValidityOptions): boolean {
  return isValid(text, ASCII, options);
}

/** Whether `text`, exactly as written, is an IRI (RFC 3987). Never throws. */
export function isValidIRI(text: unknown, options?: ValidityOptions): boolean {
  return isValid(text, IRI_READ, options);
}
