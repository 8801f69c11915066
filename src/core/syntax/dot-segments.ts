/** The segments "." and ".." (RFC 3986 §3.3, §5.2.4). */

import { SLASH } from "./characters.js";
import { split } from "./components.js";
import { fit, recompose } from "./compose.js";
import { skipPattern } from "./runs.js";

/** A dot segment in a path or a whole reference. Starting with the dot keeps the search fast. */
export const DOT_SEGMENT = /\.(?<![^/:]\.)\.?(?![^/?#])/;

const DOT_SEGMENTS = /(?:\/\.\.?(?![^/?#])){1,99}/y;

export function isDotSegment(segment: string | undefined): boolean {
  return segment === "." || segment === "..";
}

/** What is left of segments without the dots, and how many levels they climb past their start. */
export function cancelDots(segments: readonly string[]): [rest: string, climb: number] {
  const kept: string[] = [];
  let climb = 0;
  for (const segment of segments) {
    if (!isDotSegment(segment)) kept.push(segment);
    else if (segment === ".." && kept.pop() === undefined) climb++;
  }
  if (isDotSegment(segments.at(-1))) kept.push("");
  return [kept.join("/"), climb];
}

/** Writes the way up `climb` levels and down `rest`, such that it is neither empty nor absolute. */
export function relativePath(rest: string, climb: number): string {
  return (climb === 0 && (rest === "" || rest[0] === "/") ? "./" : "../".repeat(climb)) + rest;
}

/** RFC 3986 §5.2.4, by which `a/../b` is `/b`. */
export function removeDotSegments(path: string): string {
  if (!DOT_SEGMENT.test(path)) return path;
  const segments = path.split("/");
  const start = segments.findIndex((segment) => !isDotSegment(segment));
  if (start < 0) return "";
  const first = segments.splice(0, start + 1).pop() ?? "";
  const [rest, climb] = cancelDots(segments);
  return segments.length === 0 ? first : `${climb > 0 ? "" : first}/${rest}`;
}

/** A reference without dot segments, but for those with which a relative path climbs. */
export function withoutDotSegments(text: string): string {
  if (!DOT_SEGMENT.test(text)) return text;
  const parts = split(text);
  const isRelative = parts.scheme === null && /^[^/]/.test(parts.path);
  const path = isRelative
    ? relativePath(...cancelDots(parts.path.split("/")))
    : removeDotSegments(parts.path);
  return recompose(fit({ ...parts, path }));
}

/** A stretch of text, and what takes its place. */
interface Cut {
  readonly start: number;
  readonly end: number;
  readonly piece: string;
}

/**
 * What goes away with the first dot segment of a reference, at `dot`, and those right after it. It
 * is `null` unless that starts from `floor` on, behind a host or a segment, as it usually does.
 */
export function cutAtDots(text: string, dot: number, floor: number): Cut | null {
  const end = skipPattern(text, dot - 1, DOT_SEGMENTS);
  let start = dot - 1;
  for (let at = dot + 1; at < end; at++) {
    if (text[at] === "." && text[at - 1] === ".") start = slashBefore(text, start);
  }
  const isSure = end > dot && start >= floor && followsName(text, start);
  return isSure ? { start, end, piece: text[end] === "/" ? "" : "/" } : null;
}

/** Whether a host or a segment that is not empty is sure to stand before the slash at `at`. */
export function followsName(text: string, at: number): boolean {
  return at > 0 && text[at - 1] !== "/" && text[at - 1] !== ":";
}

/** The offset of the last slash before `end`, or -1. Over a segment this beats `lastIndexOf`. */
export function slashBefore(text: string, end: number): number {
  let at = end - 1;
  while (at >= 0 && text.charCodeAt(at) !== SLASH) at--;
  return at;
}
