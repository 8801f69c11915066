import { before, endOfHead, endOfPath } from "../syntax/boundaries.js";
import { ASCII } from "../syntax/characters.js";
import { URIKitError } from "../syntax/errors.js";
import { isInput, textOf, type URIInput } from "../syntax/input.js";
import { NORMAL } from "../syntax/level.js";
import { tryRewrite } from "../syntax/rewrite.js";
import { convertHost } from "./host.js";
import { type NormalizeOptions, normalizeByScheme } from "./normalize.js";

/** Options of {@link equals}. Here `schemeBased` is on by default. */
export interface EqualsOptions extends NormalizeOptions {
  readonly ignoreFragment?: boolean | undefined;
  /** Ignores one slash at the end of the path. */
  readonly ignoreTrailingSlash?: boolean | undefined;
  readonly httpEqualsHttps?: boolean | undefined;
}

const HTTPS = /^https:/;

function withoutTrailingSlash(text: string): string {
  const end = endOfPath(text);
  // Alone, "/" is the root and not a trailing slash: without it the reference means its base.
  const hasOne = end > Math.max(endOfHead(text), 1) && text[end - 1] === "/";
  return hasOne ? text.slice(0, end - 1) + text.slice(end) : text;
}

/** For references that are normal by syntax: a string that two share exactly when they are equal. */
export function comparisonKey(normal: string, options?: EqualsOptions): string {
  let key = (options?.schemeBased ?? true) ? normalizeByScheme(normal) : normal;
  if (options?.ignoreFragment) key = before(key, "#");
  if (options?.ignoreTrailingSlash) key = withoutTrailingSlash(key);
  return options?.httpEqualsHttps ? key.replace(HTTPS, "http:") : key;
}

/** The normal form by syntax, or `null` for a bad scheme or authority. */
function tryNormalize(input: URIInput, options?: EqualsOptions): string | null {
  const normal = tryRewrite(textOf(input), ASCII, NORMAL);
  return normal && convertHost(normal, ASCII, options?.idna);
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
    if (!isInput(a) || !isInput(b)) return false;
    const one = tryNormalize(a, options);
    const other = one === null ? null : tryNormalize(b, options);
    if (one === null || other === null) return false;
    return one === other || comparisonKey(one, options) === comparisonKey(other, options);
  } catch (error) {
    if (error instanceof URIKitError) return false;
    throw error;
  }
}
