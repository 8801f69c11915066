import { ASCII, IRI_READ, type Repertoire } from "./characters.js";
import { split } from "./components.js";
import type { ParseOptions } from "./ip.js";
import { MAX_LENGTH } from "./limits.js";
import { isReference, isWithScheme } from "./scanner.js";

/**
 * The components that a reference must have. An empty component counts as present, except for an
 * empty path.
 */
export interface ValidityOptions extends ParseOptions {
  /**
   * Defaults to `true` for the functions, so `hello` is not a URI, and to `false` for `isValid()`.
   */
  readonly requireScheme?: boolean | undefined;
  readonly requireAuthority?: boolean | undefined;
  readonly requirePath?: boolean | undefined;
  readonly requireQuery?: boolean | undefined;
  readonly requireFragment?: boolean | undefined;
}

/**
 * Reports whether a valid reference has the authority, path, query and fragment that are required.
 */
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
 * Reports whether `text`, exactly as it is written, is a valid URI (RFC 3986). It never throws.
 *
 * @example
 * isValidURI("https://example.com/a b"); // false
 * isValidURI("../a", { requireScheme: false }); // true
 */
export function isValidURI(text: unknown, options?: ValidityOptions): boolean {
  return isValid(text, ASCII, options);
}

/** Reports whether `text`, exactly as it is written, is a valid IRI (RFC 3987). It never throws. */
export function isValidIRI(text: unknown, options?: ValidityOptions): boolean {
  return isValid(text, IRI_READ, options);
}
