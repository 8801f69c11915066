import { checkLength } from "../syntax/arguments.js";
import { endAt, endOfHead, endOfPath, endOfScheme } from "../syntax/boundaries.js";
import { NO_COMPONENTS } from "../syntax/components.js";
import { disambiguatePath } from "../syntax/compose.js";
import { relativePath, removeDotSegments, slashBefore } from "../syntax/dot-segments.js";
import { ResolutionError } from "../syntax/errors.js";
import type { URIInput } from "../syntax/input.js";
import { directoryOf, type ResolveOptions, readBase, readReference, transform } from "./resolve.js";

/** Options of {@link relativize}. */
export type RelativizeOptions = Pick<ResolveOptions, "zoneId" | "relativeBase" | "asWritten"> & {
  /**
   * Returns a reference that is never empty and does not start with a slash, such as `../../x` instead
   * of `/x`, even if it is longer. A target on another host is returned in full. Default `false`.
   */
  readonly pathRelative?: boolean | undefined;
};

const FIRST_DOT = /^\.\//;

/**
 * Returns the relative path that goes up from `directory` to the common ancestor, and down to
 * `path`.
 */
function pathBetween(directory: string, path: string): string {
  let at = 0;
  while (at < directory.length && directory.charCodeAt(at) === path.charCodeAt(at)) at++;
  const shared = slashBefore(directory, at) + 1;
  let climb = 0;
  for (; at < directory.length; at = endAt(directory, "/", at) + 1) climb++;
  return relativePath(path.slice(shared), climb);
}

/** Returns the relative path that leads from the directory of `base` to `path`. */
function pathFrom(base: string, path: string): string {
  const pathStart = endOfHead(base);
  const directory = directoryOf(base).slice(pathStart);
  // The dot segments of a relative base have already been removed. A leading "./" may remain, but
  // it is not a directory level.
  const between =
    pathStart > 0
      ? pathBetween(removeDotSegments(directory), path)
      : pathBetween(directory.replace(FIRST_DOT, ""), path.replace(FIRST_DOT, ""));
  return disambiguatePath(between, NO_COMPONENTS);
}

/**
 * Returns a reference that resolves to `goal` against `base`, or `undefined` if there is none. `goal` is
 * `target` after resolution. Each candidate is checked by resolving it.
 */
function findReference(
  base: string,
  goal: string,
  target: string,
  pathRelative: boolean,
): string | undefined {
  const reachesGoal = (reference: string): boolean =>
    !(pathRelative && reference === "") && transform(base, reference) === goal;
  const pathEnd = endOfPath(goal);
  const queryAndFragment = goal.slice(pathEnd);
  if (endOfPath(base) === pathEnd) {
    const withoutPath = [goal.slice(endAt(goal, "#")), queryAndFragment].find(reachesGoal);
    if (withoutPath !== undefined) return withoutPath;
  }
  const path = goal.slice(endOfHead(goal), pathEnd);
  const fromDirectory = pathFrom(base, path) + queryAndFragment;
  if (pathRelative) return [fromDirectory, goal].find(reachesGoal);
  const fromRoot = disambiguatePath(path, NO_COMPONENTS) + queryAndFragment;
  // On the same host, the shorter of these two is nearly always the answer.
  const shorter = fromDirectory.length <= fromRoot.length ? fromDirectory : fromRoot;
  if (endOfHead(base) > 0 && shorter.length <= target.length && reachesGoal(shorter))
    return shorter;
  return [fromDirectory, fromRoot, goal.slice(endOfScheme(goal)), target]
    .sort((a, b) => a.length - b.length)
    .find(reachesGoal);
}

/**
 * The inverse of {@link resolve}. Returns a short reference that resolves against `base` to the
 * same result as `target` does, or `target` itself if there is no shorter one. Components are
 * compared exactly as they are written. With `relativeBase`, the base may lack a scheme, and the
 * base and the target are then both relative to the same unknown URL.
 *
 * @throws URISyntaxError for invalid syntax.
 * @throws ResolutionError if the base has no scheme, or with `relativeBase`, if no reference leads
 * from the base to the target.
 * @example
 * relativize("https://example.com/docs/a/b", "https://example.com/docs/c"); // "../c"
 */
export function relativize(base: URIInput, target: URIInput, options?: RelativizeOptions): string {
  const from = readBase(base, options);
  const to = readReference(target, "iriReference(target)", options);
  const goal = transform(endOfScheme(from) > 0 ? from : "", to);
  const reference = findReference(from, goal, to, Boolean(options?.pathRelative));
  if (reference !== undefined) return checkLength(reference);
  throw new ResolutionError("relative-base", "no reference leads from the base to the target");
}
