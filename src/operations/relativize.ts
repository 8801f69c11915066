import { split } from "../syntax/components.js";
import { compose, type URIParts } from "../syntax/compose.js";
import { textOf, type URIInput } from "../syntax/input.js";
import type { ParseOptions } from "../syntax/validity.js";
import { relativePath, removeDotSegments } from "./dot-segments.js";
import { directoryOf, resolve } from "./resolve.js";

/** The way from a directory up to what it shares with `path`, and down from there. */
function pathBetween(directory: string, path: string): string {
  let shared = 0;
  for (let at = 0; at < directory.length && directory[at] === path[at]; at++) {
    if (path[at] === "/") shared = at + 1;
  }
  const climb = directory.slice(shared).split("/").length - 1;
  // A longer climb loses to the path itself, and could be too long to write.
  return relativePath(Math.min(climb, path.length), path.slice(shared));
}

/**
 * The inverse of {@link resolve}: a short reference that has the same target on `base` as `target`
 * has, or else `target` itself. Components are compared as written.
 *
 * @throws URISyntaxError for bad syntax, and ResolutionError for a base with no scheme.
 * @example
 * relativize("https://example.com/docs/a/b", "https://example.com/docs/c"); // "../c"
 */
export function relativize(base: URIInput, target: URIInput, options?: ParseOptions): string {
  const goal = resolve(base, target, options);
  const parts = split(goal);
  const { path, query, fragment } = parts;
  const way = pathBetween(removeDotSegments(directoryOf(split(textOf(base)))), path);
  const candidates: URIParts[] = [
    { fragment },
    { query, fragment },
    { path: way, query, fragment },
    { path, query, fragment },
    { ...parts, scheme: null },
  ];
  const text = textOf(target);
  const shortest = [...candidates.map(compose), text]
    .sort((a, b) => a.length - b.length)
    .find((candidate) => resolve(base, candidate, { zoneId: true }) === goal);
  return shortest ?? text;
}
