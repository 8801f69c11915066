import { IRI_READ } from "../syntax/characters.js";
import type { Components } from "../syntax/components.js";
import { fit, recompose } from "../syntax/compose.js";
import { ResolutionError, URISyntaxError } from "../syntax/errors.js";
import { isValue, textOf, type URIInput } from "../syntax/input.js";
import { readStrictly } from "../syntax/read.js";
import type { ParseOptions } from "../syntax/validity.js";
import { removeDotSegments } from "./dot-segments.js";
import { resolveBySlicing } from "./resolve-by-slicing.js";

/** Options of {@link resolve}. */
export interface ResolveOptions extends ParseOptions {
  /** `false` reads `http:g` as relative on an http base (RFC 3986 §5.2.2). Default `true`. */
  readonly strict?: boolean | undefined;
}

/** Reads an operand strictly. An error shows the call that would have been forgiving. */
function readOperand(input: URIInput, forgivingly: string, options?: ParseOptions): Components {
  try {
    return readStrictly(textOf(input), IRI_READ, options?.zoneId ?? isValue(input));
  } catch (error) {
    if (!(error instanceof URISyntaxError)) throw error;
    const message = `${error.message}, or use resolve(${forgivingly})`;
    throw new URISyntaxError(error.code, message, error.component, error.offset);
  }
}

/** All of a path up to its last slash: what a relative path is appended to (RFC 3986 §5.2.3). */
export function directoryOf({ host, path }: Components): string {
  return host !== null && path === "" ? "/" : path.slice(0, path.lastIndexOf("/") + 1);
}

/** RFC 3986 §5.2.2, strict. */
export function transform(base: Components, reference: Components): Components {
  const { scheme, host, path, query, fragment } = reference;
  if (scheme !== null || host !== null) {
    return fit({ ...reference, scheme: scheme ?? base.scheme, path: removeDotSegments(path) });
  }
  if (path === "") return { ...base, query: query ?? base.query, fragment };
  const merged = path[0] === "/" ? path : directoryOf(base) + path;
  return fit({ ...base, path: removeDotSegments(merged), query, fragment });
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
  const target = resolveBySlicing(textOf(base), textOf(reference));
  if (target !== null) return target;
  const from = readOperand(base, "iriReference(base), href", options);
  if (from.scheme === null) throw new ResolutionError("relative-base", "the base has no scheme");
  const to = readOperand(reference, "base, iriReference(href)", options);
  const dropsScheme =
    options?.strict === false && to.scheme?.toLowerCase() === from.scheme.toLowerCase();
  return recompose(transform(from, dropsScheme ? { ...to, scheme: null } : to));
}
