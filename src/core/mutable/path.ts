import {
  appendSegments,
  pathOf,
  readSegments,
  segmentText,
  splitSegments,
  writeSegments,
} from "../operations/segments.js";
import { rejectExtraArgument, wrongType } from "../syntax/arguments.js";
import { decode } from "../syntax/percent-coding.js";
import type { Store } from "./store.js";
import { View } from "./view.js";

function checkIndex(index: number): number {
  if (typeof index === "number" && Math.trunc(index) === index) return index;
  throw wrongType("the index", "a whole number", index);
}

/**
 * A live view of the path of a `URI` or `IRI`, as a list of plain-text segments. The segments of
 * `/a/b%2Fc/` are `"a"`, `"b/c"` and `""`. An edit keeps the exact text of all other segments.
 */
export class Path extends View implements Iterable<string> {
  /** @internal */
  static of(store: Store): Path {
    return new Path(store, "path");
  }

  #raw(): string[] {
    return splitSegments(this.toString());
  }

  /** The number of segments. */
  get length(): number {
    return this.#raw().length;
  }

  /** Returns the decoded segment at `index`. A negative index counts from the end. */
  at(index: number): string | undefined {
    const segment = this.#raw().at(checkIndex(index));
    return segment && decode(segment);
  }

  /** Reports whether the path starts with `/`. */
  isAbsolute(): boolean {
    return this.toString().startsWith("/");
  }

  /**
   * Appends segments. Pushing `b` onto either `/a` or `/a/` gives `/a/b`.
   *
   * @throws URIKitError if a segment is `.` or `..`.
   */
  push(...segments: (string | number)[]): void {
    const { parts, repertoire } = this["~store"];
    this["~store"].setPath(appendSegments(parts.path, segments, repertoire, parts.host !== null));
  }

  /** Removes the last segment and the slash before it, and returns the decoded segment. */
  pop(): string | undefined;
  pop(extra?: unknown): string | undefined {
    rejectExtraArgument(extra, "pop()");
    const { path, host } = this["~store"].parts;
    if (path === "") return undefined;
    const slash = path.lastIndexOf("/");
    const last = decode(path.slice(slash + 1));
    // Without an authority, popping `/a` leaves `/`, because an empty path would refer to the base.
    const keepsRoot = slash === 0 && last !== "" && host === null;
    this["~store"].setPath(keepsRoot ? "/" : path.slice(0, Math.max(slash, 0)));
    return last;
  }

  /**
   * Inserts segments before the segment at `index`. A negative index counts from the end.
   *
   * @throws URIKitError if a segment is `.` or `..`.
   */
  insert(index: number, ...segments: (string | number)[]): void {
    checkIndex(index);
    if (segments.length === 0) return;
    const { parts, repertoire } = this["~store"];
    const raw = this.#raw();
    raw.splice(index, 0, writeSegments(segments, repertoire));
    this["~store"].setPath(pathOf(raw.join("/"), this.isAbsolute() || parts.host !== null));
  }

  /**
   * Reports whether the path starts with these whole segments. The prefix is a raw path or a list
   * of plain-text segments. `/api/v1` starts with `/api`, `/api/` and `["api"]`, but not with
   * `/ap`.
   *
   * Dot segments are not removed, so `/api/../admin` also starts with `/api`. Normalise the URI
   * first if you use this for access control.
   */
  startsWith(prefix: string | Iterable<string | number>): boolean {
    const own = [...this];
    const leads = (segments: unknown[]): boolean =>
      segments.every((segment, index) => segmentText(segment) === own[index]);
    if (typeof prefix !== "string") return leads([...prefix]);
    if (prefix.startsWith("/") && !this.isAbsolute()) return false;
    const wanted = readSegments(prefix);
    return (
      own.length >= wanted.length && leads(prefix.endsWith("/") ? wanted.slice(0, -1) : wanted)
    );
  }

  [Symbol.iterator](): IterableIterator<string> {
    return readSegments(this.toString()).values();
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return "Path";
  }

  toString(): string {
    return this["~store"].parts.path;
  }
}
