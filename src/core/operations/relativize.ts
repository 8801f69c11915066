import { before, endAt, endOfHead, endOfPath, endOfScheme } from "../syntax/boundaries.js";
import { NO_COMPONENTS } from "../syntax/components.js";
import { fitPath } from "../syntax/compose.js";
import { relativePath, removeDotSegments, slashBefore } from "../syntax/dot-segments.js";
import type { URIInput } from "../syntax/input.js";
import type { ParseOptions } from "../syntax/ip.js";
import { directoryOf, readBase, readReference, transform } from "./resolve.js";

/** The way from a directory up to what it shares with `path`, and down from there. */
function pathBetween(directory: string, path: string): string {
  let at = 0;
  while (at < directory.length && directory.charCodeAt(at) === path.charCodeAt(at)) at++;
  const shared = slashBefore(directory, at) + 1;
  let climb = 0;
  for (; at < directory.length; at = endAt(directory, "/", at) + 1) climb++;
  // A longer climb loses to the path itself, and could be too long to write.
  return relativePath(path.slice(shared), Math.min(climb, path.length));
}

/** The shortest reference with no scheme that leads from `base` to `goal`, if one does. */
function shortestWay(base: string, goal: string): string | undefined {
  const schemeEnd = endOfScheme(base);
  const root = endOfHead(goal);
  const baseEnd = endOfPath(base);
  const pathEnd = endOfPath(goal);
  const rest = goal.slice(pathEnd);
  if (pathEnd === baseEnd && goal.slice(0, pathEnd) === base.slice(0, baseEnd)) {
    const fragmentStart = endAt(goal, "#");
    if (goal.slice(0, fragmentStart) === before(base, "#")) return goal.slice(fragmentStart);
    if (fragmentStart > pathEnd) return rest;
  }
  const hasSameHead = root === endOfHead(base) && goal.slice(0, root) === base.slice(0, root);
  const hasAuthority = root > schemeEnd;
  if (!hasSameHead || (hasAuthority && root === pathEnd)) {
    return goal.startsWith(`${base.slice(0, schemeEnd)}//`) ? goal.slice(schemeEnd) : undefined;
  }
  const path = goal.slice(root, pathEnd);
  const directory = removeDotSegments(directoryOf(base).slice(root));
  const relative = fitPath(pathBetween(directory, path), NO_COMPONENTS) + rest;
  const absolute = fitPath(path, NO_COMPONENTS) + rest;
  const ways = relative.length <= absolute.length ? [relative, absolute] : [absolute, relative];
  // Under an authority both are sure. Elsewhere, §5.2.4 can put a root where there was none.
  return ways.find((way) => hasAuthority || transform(base, way) === goal);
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
  const from = readBase(base, options);
  const to = readReference(target, options);
  const way = shortestWay(from, transform(from, to)) ?? to;
  return way.length <= to.length ? way : to;
}
