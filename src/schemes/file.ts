/** The `file:` scheme: RFC 8089, with the variations of its appendix E. */

import { canonicalizeIP } from "../core/operations/host.js";
import { normalizeSyntax } from "../core/operations/normalize.js";
import { checkLength, checkString } from "../core/syntax/arguments.js";
import { endAt, endOfPath } from "../core/syntax/boundaries.js";
import { ALLOWED, ASCII, type CharacterSet, ESCAPE, setOf } from "../core/syntax/characters.js";
import { isDotSegment, removeDotSegments } from "../core/syntax/dot-segments.js";
import { URIKitError } from "../core/syntax/errors.js";
import { checkOptions, type URIInput } from "../core/syntax/input.js";
import { isIPLiteral } from "../core/syntax/ip.js";
import { skipPattern } from "../core/syntax/patterns.js";
import {
  checkWellFormed,
  decode,
  encode,
  normalizeEscapes,
} from "../core/syntax/percent-coding.js";
import { lowerCaseHost } from "../core/syntax/rewrite-head.js";
import { replaceEach } from "../core/syntax/text-writer.js";
import { afterScheme } from "./scheme.js";

/** Options of {@link pathToFileURI} and {@link fileURIToPath}. */
export interface FileOptions {
  /** Whether paths are Windows paths. The default is `true` if this process runs on Windows. */
  readonly windows?: boolean | undefined;
}

/** The location of a file. If there is a `server`, even `localhost`, it is on a network share. */
interface Location {
  readonly server: string | null;
  /** An absolute path with forward slashes. A drive or share is its first segment. */
  readonly path: string;
}

const DRIVE = /^\/[a-z]:(?![^/])/i;
/** An authority that is empty or `localhost`. */
const THIS_HOST = /\/\/(?:localhost)?(?![^/])/iy;
/** Matches an invalid server name. On Windows, `\\.\` and `\\?\` start the paths of devices. */
const INVALID_SERVER = /^\.*$|[\p{Cc}/?:|\\]/u;
/** An authority with an empty port, which equals no port. A drive such as `//c:` does not match. */
const EMPTY_PORT = /^(\/\/[^/]{2,}):(?![^/])/;
/** The first two segments, with their slashes. They contain any server and drive. */
const FIRST_TWO_SEGMENTS = /\/*[^/]*\/*[^/]*/y;
const ESCAPED_BRACKETS = /^%5B(.*)%5D$/i;
const NOT_IN_SERVER = /[@[\]]/;
const SLASH = /\//g;
const BACKSLASH = /\\/g;
const SLASHES_AT_START = /^\/+/;
const REPEATED_SLASHES = /\/{2,}/g;
const ESCAPED_NUL_OR_SLASH = /%(?:00|2F)/i;
const ESCAPED_NUL_OR_SEPARATOR = /%(?:00|2F|5C)/i;
const LONE_PERCENT = /%(?![\dA-Fa-f]{2})/g;
/** The Windows prefix `\\?\` or `\\.\` before a drive or `UNC`, written with forward slashes. */
const DEVICE_PREFIX = /^\/\/[?.]\/(?:(?=[a-z]:)|(UNC)(?=\/))/i;
const STARTS_WITH_DRIVE = /^[a-z]:\//i;
const SERVER = /^\/\/([^/]+)/;
/** A drive, after any number of slashes. On POSIX, an escaped "|" is part of an ordinary name. */
const ANY_DRIVE = /^\/*([a-z])(?:[:|]|%3A|%7C)(?![^/])/i;
const POSIX_DRIVE = /^\/*([a-z])(?:[:|]|%3A)(?![^/])/i;
/** The characters that a path keeps unescaped. A "%" in a file name is data, so it is escaped. */
const IN_PATH = ALLOWED.path & ASCII & ~ESCAPE;

function isWindows(options?: FileOptions): boolean {
  return checkOptions(options)?.windows ?? globalThis.process?.platform === "win32";
}

function badPath(problem: string): URIKitError {
  return new URIKitError("invalid-path", problem);
}

/** Returns the path without dot segments. A ".." never removes the drive or share (§E.2.1). */
function withoutDots({ server, path }: Location): string {
  if (!path.includes("/.")) return path;
  const rootEnd = server !== null || DRIVE.test(path) ? endAt(path, "/", 1) : 0;
  const root = path.slice(0, rootEnd);
  if (isDotSegment(root.slice(1))) throw badPath("a share cannot be named . or ..");
  const rest = removeDotSegments(path.slice(rootEnd));
  // Two slashes at the start would be parsed as the start of a server name.
  return root === "" && rest.startsWith("//") ? rest.replace(SLASHES_AT_START, "/") : root + rest;
}

/**
 * Normalises the escapes in the authority and in a drive or server after it, and removes an empty
 * port. After that, `%6Cocalhost` and `%63:` are recognised as `localhost` and `c:`.
 */
function withNormalStart(text: string): string {
  const end = skipPattern(text, 0, FIRST_TWO_SEGMENTS);
  // Escape a lone "%" first, so that it cannot form a new escape with the decoded text after it.
  const start = replaceEach(text.slice(0, end), LONE_PERCENT, "%25");
  return normalizeEscapes(start).replace(EMPTY_PORT, "$1") + text.slice(end);
}

/** Splits the text between `file:` and any query into a server and a path, both still escaped. */
function locate(text: string, drive: RegExp): Location {
  let path = withNormalStart(replaceEach(text, BACKSLASH, "/")); // §E.4
  const rootStart = skipPattern(path, 0, THIS_HOST);
  if (rootStart > 0) path = path.slice(rootStart) || "/";
  if (drive.test(path)) return { server: null, path: path.replace(drive, "/$1:") };
  if (!path.startsWith("/")) throw badPath("the path is not absolute; write file:/// before it");
  if (!path.startsWith("//")) return { server: null, path };
  const start = path.startsWith("///") ? 3 : 2; // §E.3.2
  const end = endAt(path, "/", start);
  const server = path.slice(start, end).replace(ESCAPED_BRACKETS, "[$1]");
  if (isIPLiteral(server) || !(NOT_IN_SERVER.test(server) || INVALID_SERVER.test(decode(server)))) {
    return { server, path: path.slice(end) || "/" };
  }
  throw new URIKitError("invalid-host", "the server must be a plain name, with no user or port");
}

function decodePath(raw: string, windows: boolean): string {
  const hasEscapes = raw.includes("%");
  if (
    raw.includes("\0") ||
    (hasEscapes && (windows ? ESCAPED_NUL_OR_SEPARATOR : ESCAPED_NUL_OR_SLASH).test(raw))
  ) {
    throw badPath("a file name cannot contain NUL or an escaped separator");
  }
  try {
    // A "%" that does not start an escape is part of the name.
    return hasEscapes ? decodeURIComponent(replaceEach(raw, LONE_PERCENT, "%25")) : raw;
  } catch {
    throw new URIKitError("invalid-escape", "the path has an escape that is not UTF-8");
  }
}

/**
 * Returns the file system path for a `file:` URI. Dot segments are removed, and a query or fragment
 * is ignored.
 *
 * @throws URIKitError if the URI has another scheme, a relative path, an escaped separator, NUL, or
 * escapes that are not UTF-8. On POSIX, it also throws if the URI names another host, and on
 * Windows if the URI has neither a drive nor a server.
 * @example
 * fileURIToPath("file:///c%3A/a%20b.ts", { windows: true }); // "c:\\a b.ts"
 */
export function fileURIToPath(input: URIInput, options?: FileOptions): string {
  const windows = isWindows(options);
  const text = afterScheme(input, "file");
  const { server, path: raw } = locate(
    text.slice(0, endOfPath(text)),
    windows ? ANY_DRIVE : POSIX_DRIVE,
  );
  const path = withoutDots({ server, path: decodePath(raw, windows) });
  if (!windows) {
    if (server === null) return path;
    throw new URIKitError(
      "invalid-host",
      "the file is on another host, which only a Windows path can refer to",
    );
  }
  if (server !== null) return replaceEach(`//${decodePath(server, windows)}${path}`, SLASH, "\\");
  if (!DRIVE.test(path)) throw badPath("a Windows path needs a drive or a server");
  // Always add the backslash, because "C:" alone means the current directory of that drive.
  return `${path.slice(1, "/C:".length)}\\${replaceEach(path.slice("/C:/".length), SLASH, "\\")}`;
}

/**
 * Builds the URI from an escaped server and path. A share on `localhost` is written with four
 * slashes, because `file://localhost/` means the root of this machine.
 */
function writeLocation(server: string | null, path: string): string {
  const authority = server?.toLowerCase() === "localhost" ? `//${server}` : (server ?? "");
  return checkLength(`file://${authority}${path}`);
}

function locateWindowsPath(given: string): Location {
  const path = replaceEach(given, BACKSLASH, "/").replace(DEVICE_PREFIX, (_, share?: string) =>
    share ? "/" : "",
  );
  if (STARTS_WITH_DRIVE.test(path)) return { server: null, path: `/${path}` };
  const [start, server] = SERVER.exec(path) ?? [];
  if (start && server && (isIPLiteral(server) || !INVALID_SERVER.test(server)))
    return { server, path: path.slice(start.length) || "/" };
  throw badPath(
    "the path is not absolute; start it with a drive and a backslash, or with a server",
  );
}

/**
 * Returns the `file:` URI for an absolute path, without dot segments or repeated separators. A
 * Windows path must start with a drive or be a UNC path, optionally after the prefix `\\?\`.
 *
 * @throws URIKitError if the path is not absolute, or contains NUL or a lone surrogate.
 * @example
 * pathToFileURI("C:\\a b\\c#.ts", { windows: true }); // "file:///C:/a%20b/c%23.ts"
 */
export function pathToFileURI(path: string, options?: FileOptions): string {
  if (checkWellFormed(checkString(path, "the path")).includes("\0"))
    throw badPath("a file name cannot contain NUL");
  const windows = isWindows(options);
  if (!windows && !path.startsWith("/"))
    throw badPath('the path is not absolute; start it with "/"');
  const { server, path: absolute } = windows ? locateWindowsPath(path) : { server: null, path };
  const withSingleSlashes = replaceEach(absolute, REPEATED_SLASHES, "/");
  const normal = windows
    ? withoutDots({ server, path: withSingleSlashes })
    : removeDotSegments(withSingleSlashes);
  const host =
    server === null || isIPLiteral(server) ? server : encode(server, ALLOWED.host & IN_PATH);
  return writeLocation(host, encode(normal, IN_PATH));
}

/**
 * Returns the normal form of a `file:` URI, which is the same on every platform. It has three
 * slashes or a server, an upper-case drive letter, no dot segments, and only the escapes that are
 * needed. File names keep their case.
 *
 * @throws URIKitError if the URI has another scheme, a relative path or an invalid server.
 * @example
 * normalizeFileURI("file://localhost/c%3A/a/../b.ts"); // "file:///C:/b.ts"
 */
export function normalizeFileURI(input: URIInput): string {
  const text = afterScheme(input, "file");
  const end = endOfPath(text);
  const normalizePart = (raw: string, allowed: CharacterSet): string =>
    normalizeEscapes(encode(raw, allowed & ASCII), allowed & IN_PATH & ~setOf("/"));
  const { server, path: raw } = locate(text.slice(0, end), ANY_DRIVE);
  let path = withoutDots({ server, path: normalizePart(raw, ALLOWED.path) });
  // Removing dot segments can bring a drive to the front.
  if (server === null && ANY_DRIVE.test(path)) {
    path = `/${path.charAt(1).toUpperCase()}:/${path.slice(endAt(path, "/", 1) + 1)}`;
  }
  const host =
    server &&
    lowerCaseHost(
      isIPLiteral(server) ? canonicalizeIP(server) : normalizePart(server, ALLOWED.host),
    );
  return checkLength(writeLocation(host, path) + normalizeSyntax(text.slice(end), ASCII));
}
