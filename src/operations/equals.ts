import { ASCII } from "../syntax/characters.js";
import { recompose } from "../syntax/compose.js";
import { URIKitError } from "../syntax/errors.js";
import { isInput, textOf, type URIInput } from "../syntax/input.js";
import { type NormalizeOptions, readNormal } from "./normalize.js";

/** Options of {@link equals}. Here `schemeBased` is on by default. */
export interface EqualsOptions extends NormalizeOptions {
  readonly ignoreFragment?: boolean | undefined;
  /** Ignores one slash at the end of the path. */
  readonly ignoreTrailingSlash?: boolean | undefined;
  readonly httpEqualsHttps?: boolean | undefined;
}

/** A string that two references share exactly when they are equal. */
export function comparisonKey(input: URIInput, options?: EqualsOptions): string {
  const schemeBased = options?.schemeBased ?? true;
  const parts = readNormal(textOf(input), ASCII, { ...options, schemeBased });
  const { scheme, host, path, fragment } = parts;
  // Alone, "/" is the root and not a trailing slash: without it the reference means its base.
  const isRoot = path === "/" && scheme === null && host === null;
  const trims = options?.ignoreTrailingSlash && path.endsWith("/") && !isRoot;
  return recompose({
    ...parts,
    scheme: options?.httpEqualsHttps && scheme === "https" ? "http" : scheme,
    path: trims ? path.slice(0, -1) : path,
    fragment: options?.ignoreFragment ? null : fragment,
  });
}

/**
 * Whether two references are the same after normalising. An IRI equals its URI. What cannot be
 * read equals nothing, not even itself.
 *
 * @example
 * equals("http://example.com", "HTTP://example.com:80/"); // true
 */
export function equals(a: URIInput, b: URIInput, options?: EqualsOptions): boolean {
  try {
    return isInput(a) && isInput(b) && comparisonKey(a, options) === comparisonKey(b, options);
  } catch (error) {
    if (error instanceof URIKitError) return false;
    throw error;
  }
}
