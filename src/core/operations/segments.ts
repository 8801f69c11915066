import { checkString } from "../syntax/arguments.js";
import { plainIn, type Repertoire } from "../syntax/characters.js";
import { isDotSegment } from "../syntax/dot-segments.js";
import { URIKitError } from "../syntax/errors.js";
import { decode, encode } from "../syntax/percent-coding.js";
import { joinEach } from "../syntax/text-builder.js";

/** The raw segments of a path. An empty path has none, and `/` has one, which is empty. */
export function splitSegments(path: string): string[] {
  if (path === "") return [];
  return (path[0] === "/" ? path.slice(1) : path).split("/");
}

export function readSegments(path: string): string[] {
  return splitSegments(path).map((segment) => decode(segment));
}

/** Escapes plain-text segments and joins them. No escape can make `.` or `..` an ordinary one. */
export function writeSegments(texts: readonly string[], repertoire: Repertoire): string {
  const write = (text: string): string => {
    if (!isDotSegment(checkString(text, "a segment")))
      return encode(text, plainIn("path", repertoire), "path");
    throw new URIKitError("dot-segment", `"${text}" cannot be the name of a segment`);
  };
  return joinEach(texts, write, "/");
}

/** The path of joined segments. An empty first one does not make a rootless path absolute. */
export function pathOf(segments: string, absolute: boolean): string {
  if (absolute) return `/${segments}`;
  return segments[0] === "/" ? `./${segments}` : segments;
}

/** Appends plain-text segments to a path. The first takes the place after a final slash. */
export function appendSegments(
  path: string,
  texts: readonly string[],
  repertoire: Repertoire,
  hasAuthority: boolean,
): string {
  if (texts.length === 0) return path;
  const segments = writeSegments(texts, repertoire);
  if (path === "") return pathOf(segments, hasAuthority);
  return (path.endsWith("/") ? path : `${path}/`) + segments;
}
