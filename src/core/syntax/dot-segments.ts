/** Removes the path segments "." and ".." (RFC 3986 §3.3, §5.2.4). */

import { checkLength } from "./arguments.js";
import { endAt, endOfAuthority, endOfHead, endOfPath } from "./boundaries.js";
import { DOT, SLASH } from "./characters.js";
import { disambiguatePath } from "./compose.js";
import { BackwardWriter } from "./text-writer.js";

/**
 * Matches a dot segment in a path or in a whole reference. The pattern looks for a dot first and
 * only then checks what precedes it, because searching for a fixed character is fast.
 */
export const DOT_SEGMENT = /\.(?<![^/:]\.)\.?(?![^/?#])/;

export function isDotSegment(segment: string | undefined): boolean {
  return segment === "." || segment === "..";
}

/**
 * Returns a relative path that goes up `levels` directories and continues with `rest`. It gets a "./"
 * if it would otherwise be empty or absolute.
 */
export function relativePath(rest: string, levels: number): string {
  return (levels === 0 && (rest === "" || rest[0] === "/") ? "./" : "../".repeat(levels)) + rest;
}

/**
 * Returns the offset of the last slash before `end`, or -1. Over a short distance, this loop is
 * faster than `lastIndexOf`.
 */
export function slashBefore(text: string, end: number): number {
  let at = end - 1;
  while (at >= 0 && text.charCodeAt(at) !== SLASH) at--;
  return at;
}

/** Returns 1 if the segment from `start` to `end` is ".", 2 if it is "..", and otherwise 0. */
function countDots(text: string, start: number, end: number): number {
  const length = end - start;
  if (length === 0 || length > "..".length) return 0;
  return text.charCodeAt(start) === DOT && text.charCodeAt(end - 1) === DOT ? length : 0;
}

/** A relative path without its dot segments. For `a/../../b`, `rest` is `b` and `levelsUp` is 1. */
interface Simplified {
  readonly rest: string;
  /** How many ".." segments found no segment of the path to cancel. */
  readonly levelsUp: number;
}

/**
 * Removes the dot segments of the relative path that ends at `pathEnd`, and keeps the text after it. This
 * is the only code that removes them. It reads from right to left, so a count of the ".." segments that
 * are still waiting replaces the output stack of the RFC's algorithm.
 */
function simplify(text: string, pathEnd: number): Simplified {
  const output = new BackwardWriter();
  let levelsUp = 0;
  let keptEnd = text.length;
  for (let end = pathEnd, start = 0; end >= 0; end = start - 1) {
    start = slashBefore(text, end) + 1;
    const dots = countDots(text, start, end);
    if (dots === 0 && levelsUp === 0) continue;
    // Drop this segment and the slash after it.
    const next = Math.min(end + 1, pathEnd);
    if (next < keptEnd) output.prepend(text.slice(next, keptEnd));
    keptEnd = start;
    if (dots !== ".".length) levelsUp += dots === 0 ? -1 : 1;
  }
  return { rest: output.end(text.slice(0, keptEnd)), levelsUp };
}

/**
 * Appends a reference with a relative path to a directory, and goes up one directory for each ".."
 * that the reference does not cancel itself. The directory is `base` up to the slash at
 * `lastSlash`, and must have no dot segments. `pathStart` is the offset of its first slash, above
 * which it cannot go.
 */
export function followPath(
  base: string,
  pathStart: number,
  lastSlash: number,
  reference: string,
): string {
  const { rest, levelsUp } = simplify(reference, endOfPath(reference));
  let slash = lastSlash;
  for (let level = 0; level < levelsUp && slash > pathStart; level++)
    slash = slashBefore(base, slash);
  return base.slice(0, slash + 1) + rest;
}

/** Removes the dot segments of a path exactly as RFC 3986 §5.2.4 does, so `a/../b` becomes `/b`. */
export function removeDotSegments(path: string): string {
  // Steps A and D: dot segments at the start of a rootless path are dropped with the slash after them.
  let start = 0;
  let slash = endAt(path, "/");
  while (start < path.length && countDots(path, start, slash) > 0) {
    start = slash + 1;
    slash = endAt(path, "/", start);
  }
  if (slash === path.length) return path.slice(start);
  const { rest, levelsUp } = simplify(path.slice(slash + 1), path.length - slash - 1);
  // A ".." that is left over cancels the first segment but not the slash after it. In an absolute
  // path, that segment is empty anyway.
  return path.slice(levelsUp > 0 ? slash : start, slash + 1) + rest;
}

/** Returns a reference without dot segments, except for the leading ".." segments of a relative path. */
export function withoutDotSegments(text: string): string {
  const pathStart = endOfHead(text);
  if (endOfAuthority(text) > 0)
    return text[pathStart] === "/"
      ? followPath(text, pathStart, pathStart, text.slice(pathStart + 1))
      : text;
  const end = endOfPath(text);
  const path = text.slice(pathStart, end);
  if (!DOT_SEGMENT.test(path)) return text;
  const scheme = pathStart > 0 ? text.slice(0, pathStart - 1) : null;
  const simple =
    scheme === null && !path.startsWith("/") ? simplifyRelative(path) : removeDotSegments(path);
  return checkLength(
    text.slice(0, pathStart) + disambiguatePath(simple, { scheme, host: null }) + text.slice(end),
  );
}

/** Keeps the leading ".." segments, because they matter when the path is resolved later. */
function simplifyRelative(path: string): string {
  const { rest, levelsUp } = simplify(path, path.length);
  return relativePath(rest, levelsUp);
}
