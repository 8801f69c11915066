import { before, endOfHead, endOfPath } from "../syntax/boundaries.js";
import { ASCII } from "../syntax/characters.js";
import { URIKitError } from "../syntax/errors.js";
import { isInput, textOf, type URIInput } from "../syntax/input.js";
import { NORMAL } from "../syntax/level.js";
import { tryRewrite } from "../syntax/rewrite.js";
import { convertHost } from "./host.js";
import { type NormalizeOptions, normalizeByScheme } from "./normalize.js";

/** Options of {@link equals}. Here `schemeBased` defaults to `true`, and the others to `false`. */
export interface EqualsOptions extends NormalizeOptions {
  /** Ignores the fragment. */
  readonly ignoreFragment?: boolean | undefined;
  /** Ignores one slash at the end of the path. */
  readonly ignoreTrailingSlash?: boolean | undefined;
  /** Treats the schemes `http` and `https` as equal. */
  readonly httpEqualsHttps?: boolean | undefined;
}

const HTTPS = /^https:/;

function withoutTrailingSlash(text: string): string {
  const end = endOfPath(text);
  // The path "/" is the root and has no trailing slash. Without it, the reference would mean its
  // base.
  const hasOne = end > Math.max(endOfHead(text), 1) && text[end - 1] === "/";
  return hasOne ? text.slice(0, end - 1) + text.slice(end) : text;
}

/**
 * Returns a key that is the same for two references if and only if they are equal under `options`.
 * `normal` must already be normalised by syntax (RFC 3986 §6.2.2).
 */
export function comparisonKey(normal: string, options?: EqualsOptions): string {
  let key = (options?.schemeBased ?? true) ? normalizeByScheme(normal) : normal;
  if (options?.ignoreFragment) key = before(key, "#");
  if (options?.ignoreTrailingSlash) key = withoutTrailingSlash(key);
  return options?.httpEqualsHttps ? key.replace(HTTPS, "http:") : key;
}

/** Normalises by syntax. Returns `null` if the scheme or authority is invalid. */
function tryNormalize(input: URIInput, options?: EqualsOptions): string | null {
  const normal = tryRewrite(textOf(input), ASCII, NORMAL);
  return normal && convertHost(normal, ASCII, options?.idna);
}

/**
 * Reports whether two references are the same after normalising. An IRI equals its URI. An input
 * that cannot be parsed equals nothing, not even itself.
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
