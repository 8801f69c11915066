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
 * The live path of a `URI` or `IRI`, as a list of plain-text segments. `/a/b%2Fc/` has `a`, `b/c`
 * and an empty one. Segments that an edit does not touch keep their spelling.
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

  /** The decoded segment at `index`. A negative index counts from the end. */
  at(index: number): string | undefined {
    const segment = this.#raw().at(checkIndex(index));
    return segment && decode(segment);
  }

  /** Whether the path starts with `/`. */
  isAbsolute(): boolean {
    return this.toString().startsWith("/");
  }

  /**
   * Appends segments. Pushing `b` on `/a` or `/a/` gives `/a/b`.
   *
   * @throws URIKitError for `.` and `..`.
   */
  push(...segments: (string | number)[]): void {
    const { parts, repertoire } = this["~store"];
    this["~store"].setPath(appendSegments(parts.path, segments, repertoire, parts.host !== null));
  }

  /** Removes the last segment and its slash, and returns it decoded. */
  pop(): string | undefined;
  pop(extra?: unknown): string | undefined {
    rejectExtraArgument(extra, "pop()");
    const { path, host } = this["~store"].parts;
    if (path === "") return undefined;
    const slash = path.lastIndexOf("/");
    const last = decode(path.slice(slash + 1));
    // With no authority, an empty path means "the base", so the root outlasts a named segment.
    const keepsRoot = slash === 0 && last !== "" && host === null;
    this["~store"].setPath(keepsRoot ? "/" : path.slice(0, Math.max(slash, 0)));
    return last;
  }

  /**
   * Inserts segments before the one at `index`. A negative index counts from the end.
   *
   * @throws URIKitError for `.` and `..`.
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
   * Whether the path starts with these whole segments, given as a path or as a list of plain text.
   * `/api/v1` starts with `/api`, `/api/` and `["api"]`, but not with `/ap`. Dot segments are not
   * removed first, so normalise before this guards anything.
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
