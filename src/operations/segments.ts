import { plainIn, type Repertoire } from "../syntax/characters.js";
import { checkString, URIKitError } from "../syntax/errors.js";
import { decode, encode } from "../syntax/percent.js";
import { isDotSegment } from "./dot-segments.js";

/** The raw segments of a path. An empty path has none, and `/` has one, which is empty. */
export function splitSegments(path: string): string[] {
  if (path === "") return [];
  return (path[0] === "/" ? path.slice(1) : path).split("/");
}

export function readSegments(path: string): string[] {
  return splitSegments(path).map((segment) => decode(segment));
}

/** Escapes plain text to be one segment. No escape can make `.` or `..` an ordinary one. */
export function writeSegment(text: string, repertoire: Repertoire): string {
  if (isDotSegment(checkString(text, "a segment"))) {
    throw new URIKitError("dot-segment", `"${text}" cannot be the name of a segment`);
  }
  return encode(text, plainIn("path", repertoire), "path");
}

/** Joins raw segments. An empty first one does not make a rootless path absolute. */
export function joinSegments(segments: readonly string[], absolute: boolean): string {
  const path = segments.join("/");
  if (absolute) return `/${path}`;
  return path[0] === "/" ? `./${path}` : path;
}

/** Appends plain-text segments to a path. The first takes the place after a final slash. */
export function appendSegments(
  path: string,
  texts: readonly string[],
  repertoire: Repertoire,
  hasAuthority: boolean,
): string {
  if (texts.length === 0) return path;
  const segments = texts.map((text) => writeSegment(text, repertoire));
  if (path === "") return joinSegments(segments, hasAuthority);
  return (path.endsWith("/") ? path : `${path}/`) + segments.join("/");
}
