import { checkLength, wrongType } from "../syntax/arguments.js";
import { endAt, splitAt } from "../syntax/boundaries.js";
import { plainIn, type Repertoire, SLASH, UNRESERVED } from "../syntax/characters.js";
import { isDotSegment } from "../syntax/dot-segments.js";
import { URIKitError } from "../syntax/errors.js";
import { decode, encode } from "../syntax/percent-coding.js";
import { joinEach } from "../syntax/text-writer.js";

/** Returns the raw segments of a path. An empty path has none, and `/` has one empty segment. */
export function splitSegments(path: string): string[] {
  if (path === "") return [];
  return splitAt(path.startsWith("/") ? path.slice(1) : path, "/", "segments");
}

export function readSegments(path: string): string[] {
  const segments = splitSegments(path);
  return path.includes("%") ? segments.map((segment) => decode(segment)) : segments;
}

/** Converts a segment to text. A number is accepted, because segments are often numeric ids. */
export function segmentText(value: unknown): string {
  if (Number.isFinite(value) || typeof value === "bigint") return `${value}`;
  if (typeof value === "string") return checkLength(value);
  throw wrongType("a segment", "a string or a finite number", value);
}

/**
 * Escapes plain-text segments and joins them with slashes. It throws for `.` and `..`, because even
 * escaped as `%2E` they would be treated as dot segments.
 */
export function writeSegments(texts: readonly unknown[], repertoire: Repertoire): string {
  const write = (value: unknown): string => {
    const text = segmentText(value);
    if (!isDotSegment(text)) return encode(text, plainIn("path", repertoire), "path");
    throw new URIKitError("dot-segment", `"${text}" cannot be the name of a segment`);
  };
  return joinEach(texts, write, "/");
}

/**
 * Turns joined segments into a path. If a relative path starts with an empty segment, it gets a
 * "./" so that it does not look absolute.
 */
export function pathOf(segments: string, absolute: boolean): string {
  if (absolute) return `/${segments}`;
  return segments[0] === "/" ? `./${segments}` : segments;
}

/** Appends plain-text segments to a path. Appending `b` to either `/a` or `/a/` gives `/a/b`. */
export function appendSegments(
  path: string,
  texts: readonly unknown[],
  repertoire: Repertoire,
  hasAuthority: boolean,
): string {
  if (texts.length === 0) return path;
  const segments = writeSegments(texts, repertoire);
  if (path === "") return pathOf(segments, hasAuthority);
  return (path.endsWith("/") ? path : `${path}/`) + segments;
}

/**
 * Reports whether the ".." segments of a path ever lead above its starting point, as in
 * `a/../../b`.
 */
function climbsOut(path: string): boolean {
  const plain = decode(path, UNRESERVED);
  if (!plain.includes("..")) return false;
  let depth = 0;
  for (let start = 0, end = 0; start < plain.length && depth >= 0; start = end + 1) {
    end = endAt(plain, "/", start);
    const segment = plain.slice(start, end);
    // Empty segments do not count, because many servers merge slashes before they apply "..".
    if (segment === "..") depth--;
    else if (segment !== "." && segment !== "") depth++;
  }
  return depth < 0;
}

function withoutFirstSlashes(path: string): string {
  let start = 0;
  while (start < path.length && path.charCodeAt(start) === SLASH) start++;
  return path.slice(start);
}

function withoutLastSlashes(path: string): string {
  let end = path.length;
  while (end > 0 && path.charCodeAt(end - 1) === SLASH) end--;
  return path.slice(0, end);
}

/**
 * Appends valid raw paths to a path, with exactly one slash between them. Throws if the ".."
 * segments of one would remove part of the path before it.
 */
export function appendPaths(path: string, paths: readonly string[]): string {
  let done = "";
  let last = path;
  for (const added of paths) {
    if (climbsOut(added)) {
      throw new URIKitError("dot-segment", '".." would climb out of the path that is extended');
    }
    const slash = last !== "" || added.startsWith("/") ? "/" : "";
    done = checkLength(done + withoutLastSlashes(last));
    last = slash + withoutFirstSlashes(added);
  }
  return done + last;
}
