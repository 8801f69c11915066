import { checkLength } from "../syntax/arguments.js";
import { ASCII } from "../syntax/characters.js";
import { fit, recompose } from "../syntax/compose.js";
import { URIKitError } from "../syntax/errors.js";
import { textOf, type URIInput } from "../syntax/input.js";
import { readValid } from "../syntax/repair.js";
import { readComponent } from "./edit.js";
import { appendPair } from "./pairs.js";
import { isWebScheme } from "./schemes.js";
import { appendPaths, segmentText } from "./segments.js";

/**
 * Appends parts to a base, which may be relative. Each part is a number, or URI text that is read
 * forgivingly as `path?query#fragment` and never as a scheme or authority. Paths get one slash
 * between them, queries follow one another, and the last fragment wins.
 *
 * @throws URIKitError if `..` would climb out of the path so far, or a web base has no host.
 * @example
 * join("https://h/v1?k=1", "users", 7, "posts?page=2"); // "https://h/v1/users/7/posts?k=1&page=2"
 */
export function join(base: URIInput, ...parts: (string | number)[]): string {
  const start = readValid(textOf(base), ASCII);
  // A browser would take the first part for the host that is missing.
  const isWeb = start.scheme === null ? start.host !== null : isWebScheme(start.scheme);
  if (isWeb && !start.host) throw new URIKitError("missing-host", "the base has no host");
  const paths: string[] = [];
  let { query, fragment } = start;
  for (const part of parts) {
    const [, path, pairs, newFragment] =
      /([^?#]*)(?:\?([^#]*))?(?:#(.*))?/s.exec(segmentText(part)) ?? [];
    if (path) paths.push(readComponent("path", path, ASCII));
    if (pairs) query = checkLength(appendPair(query, readComponent("query", pairs, ASCII), "&"));
    if (newFragment !== undefined) fragment = readComponent("fragment", newFragment, ASCII);
  }
  return recompose(fit({ ...start, path: appendPaths(start.path, paths), query, fragment }));
}
