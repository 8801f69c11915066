import { ALLOWED, type Repertoire, setOf } from "../syntax/characters.js";
import { runPattern, tailPattern } from "../syntax/common-form.js";

/** For fast paths: the text from a slash to its end, where no segment starts with a dot. */
export function dotFreePattern(repertoire: Repertoire, byte?: string): string {
  const segment = runPattern(ALLOWED.path & repertoire & ~setOf("/"), byte);
  return `(?:/(?!\\.)${segment})*${tailPattern(repertoire, byte)}`;
}

export function isDotSegment(segment: string | undefined): boolean {
  return segment === "." || segment === "..";
}

function hasDotSegment(path: string): boolean {
  return /(?:^|\/)\.\.?(?:\/|$)/.test(path);
}

/** RFC 3986 §5.2.4, on a stack of segments. */
export function removeDotSegments(path: string): string {
  if (!hasDotSegment(path)) return path;
  const segments = path.split("/");
  let index = 0;
  while (isDotSegment(segments[index])) index++;
  // The stack grows in the same array, behind the reading position. Its first entry is what stands
  // before the first slash, which can be emptied but not removed.
  segments[0] = segments[index++] ?? "";
  let size = 1;
  for (; index < segments.length; index++) {
    const segment = segments[index] ?? "";
    if (segment === "..") {
      if (size > 1) size--;
      else segments[0] = "";
    }
    if (!isDotSegment(segment)) segments[size++] = segment;
    else if (index === segments.length - 1) segments[size++] = "";
  }
  segments.length = size;
  return segments.join("/");
}

/** How many levels a rootless path climbs above the directory that it starts in. */
export function climbOf(path: string): number {
  let depth = 0;
  let climb = 0;
  for (const segment of path.split("/")) {
    if (segment === "..") climb = Math.max(climb, -(--depth));
    else if (segment !== ".") depth++;
  }
  return climb;
}

/** Writes the way up `climb` levels and down `rest`, such that it is neither empty nor absolute. */
export function relativePath(climb: number, rest: string): string {
  return (climb === 0 && (rest === "" || rest[0] === "/") ? "./" : "../".repeat(climb)) + rest;
}

/** Removes the dot segments that the rootless path of a relative reference can do without. */
export function simplifyRelativePath(path: string): string {
  if (!hasDotSegment(path)) return path;
  return relativePath(climbOf(path), removeDotSegments(`/${path}`).slice(1));
}
