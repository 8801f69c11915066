/** The segments "." and ".." (RFC 3986 §3.3, §5.2.4). */

import { checkCount, checkLength } from "./arguments.js";
import { endOfHead, endOfPath, endOfScheme } from "./boundaries.js";
import { DOT, SLASH } from "./characters.js";
import { fitPath } from "./compose.js";
import { TextWriter } from "./text-writer.js";

/** A dot segment in a path or a whole reference. Starting with the dot keeps the search fast. */
export const DOT_SEGMENT = /\.(?<![^/:]\.)\.?(?![^/?#])/;

/** The most dot segments that stand apart in what is kept of a path. Each takes some heap. */
const MAX_STRETCHES = 2 ** 22;

export function isDotSegment(segment: string | undefined): boolean {
  return segment === "." || segment === "..";
}

/** Writes the way up `climb` levels and down `rest`, such that it is neither empty nor absolute. */
export function relativePath(rest: string, climb: number): string {
  return (climb === 0 && (rest === "" || rest[0] === "/") ? "./" : "../".repeat(climb)) + rest;
}

/** The offset of the last slash before `end`, or -1. Over a segment this beats `lastIndexOf`. */
export function slashBefore(text: string, end: number): number {
  let at = end - 1;
  while (at >= 0 && text.charCodeAt(at) !== SLASH) at--;
  return at;
}

/** The length of the dot segment at `start` of a path, or 0 if another segment is there. */
export function dotsAt(path: string, start: number): number {
  let at = start;
  while (at < path.length && at < start + "..".length && path.charCodeAt(at) === DOT) at++;
  return at === path.length || path.charCodeAt(at) === SLASH ? at - start : 0;
}

/** Whole segments of a path that are kept, each with the slash before it. */
interface Stretch {
  readonly start: number;
  end: number;
}

/** A path without its dot segments, and how many ".." found no segment to remove. */
interface Removal {
  readonly path: string;
  readonly climb: number;
}

/** Steps B to E of §5.2.4. The output is kept as stretches of the input, so nothing is split. */
function removeAfterSlashes(path: string): Removal {
  const kept: Stretch[] = [];
  let climb = 0;
  let start = 0;
  for (let slash = path.indexOf("/."); slash >= 0; slash = path.indexOf("/.", slash + 1)) {
    const dots = dotsAt(path, slash + 1);
    if (dots === 0) continue;
    if (slash > start) checkCount(kept.push({ start, end: slash }), "dot segments", MAX_STRETCHES);
    start = slash + 1 + dots;
    if (dots === ".".length) continue;
    const last = kept.at(-1);
    if (last === undefined) {
      climb++;
    } else {
      last.end = slashBefore(path, last.end);
      if (last.end <= last.start) kept.pop();
    }
  }
  const output = new TextWriter();
  for (const stretch of kept) output.write(path.slice(stretch.start, stretch.end));
  // A dot segment at the end leaves its slash.
  return { path: output.end(start > 0 && start === path.length ? "/" : path.slice(start)), climb };
}

/** RFC 3986 §5.2.4, by which `a/../b` is `/b`. */
export function removeDotSegments(path: string): string {
  let start = 0;
  // Steps A and D: those at the start of a rootless path go with the slash after them.
  while (start < path.length && dotsAt(path, start) > 0) start += dotsAt(path, start) + 1;
  return removeAfterSlashes(path.slice(start)).path;
}

/** The same for a path that is yet to be merged with a base. It stays relative, and may climb. */
function simplifyRelativePath(path: string): string {
  const removal = removeAfterSlashes(`/${path}`);
  return relativePath(removal.path.slice(1), removal.climb);
}

/** A reference without dot segments, but for those with which a relative path climbs. */
export function withoutDotSegments(text: string): string {
  const root = endOfHead(text);
  const end = endOfPath(text);
  const path = text.slice(root, end);
  if (!DOT_SEGMENT.test(path)) return text;
  const isRelative = root === 0 && !path.startsWith("/");
  const simple = isRelative ? simplifyRelativePath(path) : removeDotSegments(path);
  const schemeEnd = endOfScheme(text);
  const scheme = schemeEnd > 0 ? text.slice(0, schemeEnd - 1) : null;
  const fitted = root > schemeEnd ? simple : fitPath(simple, { scheme, host: null });
  return checkLength(text.slice(0, root) + fitted + text.slice(end));
}
