import { checkLength } from "../syntax/arguments.js";
import { endAt, endOfHead, endOfPath, endOfScheme } from "../syntax/boundaries.js";
import { NO_COMPONENTS } from "../syntax/components.js";
import { fitPath } from "../syntax/compose.js";
import { relativePath, removeDotSegments, slashBefore } from "../syntax/dot-segments.js";
import { ResolutionError } from "../syntax/errors.js";
import type { URIInput } from "../syntax/input.js";
import { directoryOf, type ResolveOptions, readBase, readOperand, transform } from "./resolve.js";

/** Options of {@link relativize}. */
export type RelativizeOptions = Pick<ResolveOptions, "zoneId" | "relativeBase">;

const FIRST_DOT = /^\.\//;

/** The way from a directory up to what it shares with `path`, and down from there. */
function pathBetween(directory: string, path: string): string {
  let at = 0;
  while (at < directory.length && directory.charCodeAt(at) === path.charCodeAt(at)) at++;
  const shared = slashBefore(directory, at) + 1;
  let climb = 0;
  for (; at < directory.length; at = endAt(directory, "/", at) + 1) climb++;
  return relativePath(path.slice(shared), climb);
}

/** The shortest reference that leads from `base` to `goal`, if any does. `target` may be one. */
function shortestWay(base: string, goal: string, target: string): string | undefined {
  const leads = (way: string): boolean => transform(base, way) === goal;
  const pathEnd = endOfPath(goal);
  const rest = goal.slice(pathEnd);
  if (endOfPath(base) === pathEnd) {
    const near = [goal.slice(endAt(goal, "#")), rest].find(leads);
    if (near !== undefined) return near;
  }
  const path = goal.slice(endOfHead(goal), pathEnd);
  const root = endOfHead(base);
  const directory = directoryOf(base).slice(root);
  // A relative base is simple already, and a leading "./" is no level of it or of the path.
  const way =
    root > 0
      ? pathBetween(removeDotSegments(directory), path)
      : pathBetween(directory.replace(FIRST_DOT, ""), path.replace(FIRST_DOT, ""));
  const down = fitPath(way, NO_COMPONENTS) + rest;
  const fromRoot = fitPath(path, NO_COMPONENTS) + rest;
  // On the same host, the shorter of these two nearly always leads there.
  const shorter = down.length <= fromRoot.length ? down : fromRoot;
  if (root > 0 && shorter.length <= target.length && leads(shorter)) return shorter;
  return [down, fromRoot, goal.slice(endOfScheme(goal)), target]
    .sort((a, b) => a.length - b.length)
    .find(leads);
}

/**
 * The inverse of {@link resolve}: a short reference that has the same target on `base` as `target`
 * has, or else `target` itself. Components are compared as written. With `relativeBase`, a base that
 * has no scheme and the target are relative to the same place.
 *
 * @throws URISyntaxError for bad syntax, and ResolutionError for a base with no scheme, or
 * a relative one from which no reference leads to the target.
 * @example
 * relativize("https://example.com/docs/a/b", "https://example.com/docs/c"); // "../c"
 */
export function relativize(base: URIInput, target: URIInput, options?: RelativizeOptions): string {
  const from = readBase(base, options);
  const to = readOperand(target, "iriReference(target)", options);
  const way = shortestWay(from, transform(endOfScheme(from) > 0 ? from : "", to), to);
  if (way !== undefined) return checkLength(way);
  throw new ResolutionError("relative-base", "no reference leads from the base to the target");
}
