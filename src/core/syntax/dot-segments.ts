/** The segments "." and ".." (RFC 3986 §3.3, §5.2.4). */

import { SLASH } from "./characters.js";
import { split } from "./components.js";
import { fit, recompose } from "./compose.js";

/** A dot segment in a path or a whole reference. Starting with the dot keeps the search fast. */
export const DOT_SEGMENT = /\.(?<![^/:]\.)\.?(?![^/?#])/;

export function isDotSegment(segment: string | undefined): boolean {
  return segment === "." || segment === "..";
}

/** Writes the way up `climb` levels and down `rest`, such that it is neither empty nor absolute. */
export function relativePath(rest: string, climb: number): string {
  return (climb === 0 && (rest === "" || rest[0] === "/") ? "./" : "../".repeat(climb)) + rest;
}

/**
 * RFC 3986 §5.2.4, by which `a/../b` is `/b`. A relative path is yet to be merged with a base, so
 * it stays relative, and keeps the dot segments with which it climbs.
 */
export function removeDotSegments(path: string, isRelative?: boolean): string {
  if (!DOT_SEGMENT.test(path)) return path;
  const segments = path.split("/");
  const kept: string[] = [];
  let climb = 0;
  for (const segment of segments) {
    if (!isDotSegment(segment)) kept.push(segment);
    if (segment !== "..") continue;
    if (kept.pop() === undefined) climb++;
    else if (kept.length === 0 && !isRelative) kept.push(""); // The root stays.
  }
  if (isDotSegment(segments.at(-1))) kept.push("");
  return isRelative ? relativePath(kept.join("/"), climb) : kept.join("/");
}

/** A reference without dot segments, but for those with which a relative path climbs. */
export function withoutDotSegments(text: string): string {
  if (!DOT_SEGMENT.test(text)) return text;
  const parts = split(text);
  const isRelative = parts.scheme === null && /^[^/]/.test(parts.path);
  return recompose(fit({ ...parts, path: removeDotSegments(parts.path, isRelative) }));
}

/** Where a directory ends, after a slash, and where the path that follows it starts. */
interface Joint {
  end: number;
  start: number;
}

/**
 * The short way for most dot segments: moves a joint past each `./` and `../` at its start, and for
 * `../` a segment back. It leaves those that come near the root or meet another dot segment.
 */
export function passDots(directory: string, end: number, path: string, start: number): Joint {
  for (;;) {
    const climbs = path.startsWith("../", start);
    if (!climbs && !path.startsWith("./", start)) break;
    const slash = slashBefore(directory, climbs ? end - 1 : end);
    if (!followsName(directory, slash) || (directory[slash + 1] === "." && climbs)) break;
    end = slash + 1;
    start += climbs ? 3 : 2;
  }
  return { end, start };
}

/** Whether a host or a segment that is not empty is sure to stand before the slash at `at`. */
function followsName(text: string, at: number): boolean {
  return at > 0 && text[at - 1] !== "/" && text[at - 1] !== ":";
}

/** The offset of the last slash before `end`, or -1. Over a segment this beats `lastIndexOf`. */
export function slashBefore(text: string, end: number): number {
  let at = end - 1;
  while (at >= 0 && text.charCodeAt(at) !== SLASH) at--;
  return at;
}
