import { checkLength, wrongType } from "../syntax/arguments.js";
import { plainIn, type Repertoire, UNRESERVED } from "../syntax/characters.js";
import { isDotSegment, removeDotSegments } from "../syntax/dot-segments.js";
import { URIKitError } from "../syntax/errors.js";
import { decode, encode } from "../syntax/percent-coding.js";
import { joinEach } from "../syntax/text-writer.js";

/** The raw segments of a path. An empty path has none, and `/` has one, which is empty. */
export function splitSegments(path: string): string[] {
  if (path === "") return [];
  return (path[0] === "/" ? path.slice(1) : path).split("/");
}

export function readSegments(path: string): string[] {
  return splitSegments(path).map((segment) => decode(segment));
}

/** A segment's text. A number is taken too, since ids often are. */
export function segmentText(value: unknown): string {
  if (Number.isFinite(value) || typeof value === "bigint") return `${value}`;
  if (typeof value === "string") return checkLength(value);
  throw wrongType("a segment", "a string or a finite number", value);
}

/** Escapes plain-text segments and joins them. No escape can make `.` or `..` an ordinary one. */
export function writeSegments(texts: readonly unknown[], repertoire: Repertoire): string {
  const write = (value: unknown): string => {
    const text = segmentText(value);
    if (!isDotSegment(text)) return encode(text, plainIn("path", repertoire), "path");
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
  texts: readonly unknown[],
  repertoire: Repertoire,
  hasAuthority: boolean,
): string {
  if (texts.length === 0) return path;
  const segments = writeSegments(texts, repertoire);
  if (path === "") return pathOf(segments, hasAuthority);
  return (path.endsWith("/") ? path : `${path}/`) + segments;
}

/** Appends valid paths to a path, with one slash between. None may climb out of what is before it. */
export function appendPaths(path: string, paths: readonly string[]): string {
  let done = "";
  let last = path;
  for (const added of paths) {
    const plain = decode(added, UNRESERVED);
    // Empty segments earn no depth, because many servers merge slashes before they climb.
    const climbs =
      plain.includes("..") &&
      removeDotSegments(`./${plain}`.replace(/\/+/g, "/"), true).startsWith("../");
    if (climbs) {
      throw new URIKitError("dot-segment", '".." would climb out of the path that is extended');
    }
    const slash = last !== "" || added[0] === "/" ? "/" : "";
    // The look-behind tries each stretch of slashes only once.
    done = checkLength(done + last.replace(/(?<!\/)\/+$/, ""));
    last = slash + added.replace(/^\/+/, "");
  }
  return done + last;
}
