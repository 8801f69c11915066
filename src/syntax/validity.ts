import { ASCII, IRI_READ, type Repertoire } from "./characters.js";
import { hasCommonForm } from "./common-form.js";
import { MAX_LENGTH } from "./limits.js";
import { isReference, skipScheme } from "./scanner.js";

/** Options of the strict readers. */
export interface ParseOptions {
  /** Accepts an IPv6 zone, as in `[fe80::1%25eth0]` (RFC 6874). */
  readonly zoneId?: boolean | undefined;
}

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
    (options.requireAuthority && !text.startsWith("//", skipScheme(text))) ||
    (options.requirePath && /^(?:[^:/?#]+:)?(?:\/\/[^/?#]*)?(?:[?#]|$)/.test(text)) ||
    (options.requireQuery && !/^[^?#]*\?/.test(text)) ||
    (options.requireFragment && !text.includes("#"))
  );
}

function isValid(text: unknown, repertoire: Repertoire, options?: ValidityOptions): boolean {
  if (typeof text !== "string" || text.length > MAX_LENGTH) return false;
  if (!hasCommonForm(text, repertoire)) {
    if ((options?.requireScheme ?? true) && skipScheme(text) === 0) return false;
    if (!isReference(text, repertoire, options?.zoneId ?? false)) return false;
  }
  return !options || hasRequired(text, options);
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
