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
import {
  checkWellFormed,
  decode,
  encode,
  normalizeEscapes,
} from "../core/syntax/percent-coding.js";
import { lowerCaseHost } from "../core/syntax/rewrite-head.js";
import { skipPattern } from "../core/syntax/runs.js";
import { replaceEach } from "../core/syntax/text-writer.js";
import { afterScheme } from "./scheme.js";

/** Options of {@link pathToFileURI} and {@link fileURIToPath}. */
export interface FileOptions {
  /** Whether paths are those of Windows. By default, whether this process runs there. */
  readonly windows?: boolean | undefined;
}

/** Where a file is. A `server` makes it a share, even if that is `localhost`. */
interface Location {
  readonly server: string | null;
  /** Absolute, with slashes. A drive or a share is its first segment. */
  readonly path: string;
}

const DRIVE = /^\/[a-z]:(?![^/])/i;
/** An authority that is empty or `localhost`. */
const THIS_HOST = /\/\/(?:localhost)?(?![^/])/iy;
/** What cannot name a server. To Windows, "." and "?" there lead to its devices. */
const NO_SERVER = /^\.*$|[\p{Cc}/?:|\\]/u;
/** An authority with an empty port, which means the same as none. A drive's colon is no such. */
const EMPTY_PORT = /^(\/\/[^/]{2,}):(?![^/])/;
/** The first two names. */
const START = /\/*[^/]*\/*[^/]*/y;
const ESCAPED_BRACKETS = /^%5B(.*)%5D$/i;
const NOT_IN_SERVER = /[@[\]]/;
const SLASH = /\//g;
const BACKSLASH = /\\/g;
const SLASHES_AT_START = /^\/+/;
const REPEATED_SLASHES = /\/{2,}/g;
const ESCAPED_NUL_OR_SLASH = /%(?:00|2F)/i;
const ESCAPED_NUL_OR_SEPARATOR = /%(?:00|2F|5C)/i;
const LONE_PERCENT = /%(?![\dA-Fa-f]{2})/g;
/** The prefix by which Windows passes a drive or a share on unread, with slashes. */
const VERBATIM = /^\/\/[?.]\/(?:(?=[a-z]:)|(UNC)(?=\/))/i;
const STARTS_WITH_DRIVE = /^[a-z]:\//i;
const SERVER = /^\/\/([^/]+)/;
/** A drive, after any slashes. On POSIX an escaped "|" is part of an ordinary name. */
const ANY_DRIVE = /^\/*([a-z])(?:[:|]|%3A|%7C)(?![^/])/i;
const POSIX_DRIVE = /^\/*([a-z])(?:[:|]|%3A)(?![^/])/i;
/** What a path keeps unescaped. A "%" in the name of a file starts no escape. */
const IN_PATH = ALLOWED.path & ASCII & ~ESCAPE;

function isWindows(options?: FileOptions): boolean {
  return checkOptions(options)?.windows ?? globalThis.process?.platform === "win32";
}

function badPath(problem: string): URIKitError {
  return new URIKitError("invalid-path", problem);
}

/** The path without dot segments, which never take its drive or share away (§E.2.1). */
function withoutDots({ server, path }: Location): string {
  if (!path.includes("/.")) return path;
  const rootEnd = server !== null || DRIVE.test(path) ? endAt(path, "/", 1) : 0;
  const root = path.slice(0, rootEnd);
  if (isDotSegment(root.slice(1))) throw badPath("a share cannot be called . or ..");
  const rest = removeDotSegments(path.slice(rootEnd));
  // Two slashes at the start would be read as a server.
  return root === "" && rest.startsWith("//") ? rest.replace(SLASHES_AT_START, "/") : root + rest;
}

/** One spelling for all that says where the file is: the authority, and a drive or server after it. */
function withNormalStart(text: string): string {
  const end = skipPattern(text, 0, START);
  // A lone "%" must not make a new escape with what is decoded after it.
  const start = replaceEach(text.slice(0, end), LONE_PERCENT, "%25");
  return normalizeEscapes(start).replace(EMPTY_PORT, "$1") + text.slice(end);
}

/** The server and the path, still escaped, of what stands between `file:` and any query. */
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
  if (isIPLiteral(server) || !(NOT_IN_SERVER.test(server) || NO_SERVER.test(decode(server)))) {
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
    throw badPath("a name cannot hold NUL or an escaped separator");
  }
  try {
    // A "%" that starts no escape is part of the name.
    return hasEscapes ? decodeURIComponent(replaceEach(raw, LONE_PERCENT, "%25")) : raw;
  } catch {
    throw new URIKitError("invalid-escape", "the path has an escape that is not UTF-8");
  }
}

/**
 * The path that a `file:` URI names. Dot segments are removed, and a query or fragment is ignored.
 *
 * @throws URIKitError for another scheme, an escaped separator, NUL or bytes that are not UTF-8; on
 * POSIX for another host, and on Windows for a path with neither drive nor server.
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
      "the file is on another host, which only Windows can name",
    );
  }
  if (server !== null) return replaceEach(`//${decodePath(server, windows)}${path}`, SLASH, "\\");
  if (!DRIVE.test(path)) throw badPath("a Windows path needs a drive or a server");
  // By itself, "C:" would be the current directory of that drive.
  return `${path.slice(1, "/C:".length)}\\${replaceEach(path.slice("/C:/".length), SLASH, "\\")}`;
}

/** Takes an escaped server and path. `file://localhost/` would be this machine's own root. */
function writeLocation(server: string | null, path: string): string {
  const authority = server?.toLowerCase() === "localhost" ? `//${server}` : (server ?? "");
  return checkLength(`file://${authority}${path}`);
}

function locateWindowsPath(given: string): Location {
  const path = replaceEach(given, BACKSLASH, "/").replace(VERBATIM, (_, share?: string) =>
    share ? "/" : "",
  );
  if (STARTS_WITH_DRIVE.test(path)) return { server: null, path: `/${path}` };
  const [start, server] = SERVER.exec(path) ?? [];
  if (start && server && (isIPLiteral(server) || !NO_SERVER.test(server)))
    return { server, path: path.slice(start.length) || "/" };
  throw badPath(
    "the path is not absolute; start it with a drive and a backslash, or with a server",
  );
}

/**
 * The `file:` URI of an absolute path, without dot segments or repeated separators. On Windows
 * that is one with a drive, a UNC path, or either after `\\?\`.
 *
 * @throws URIKitError for a relative path, or one with NUL.
 * @example
 * pathToFileURI("C:\\a b\\c#.ts", { windows: true }); // "file:///C:/a%20b/c%23.ts"
 */
export function pathToFileURI(path: string, options?: FileOptions): string {
  if (checkWellFormed(checkString(path, "the path")).includes("\0"))
    throw badPath("a name cannot hold NUL");
  const windows = isWindows(options);
  if (!windows && !path.startsWith("/"))
    throw badPath('the path is not absolute; start it with "/"');
  const { server, path: loose } = windows ? locateWindowsPath(path) : { server: null, path };
  const single = replaceEach(loose, REPEATED_SLASHES, "/");
  const simple = windows ? withoutDots({ server, path: single }) : removeDotSegments(single);
  const host =
    server === null || isIPLiteral(server) ? server : encode(server, ALLOWED.host & IN_PATH);
  return writeLocation(host, encode(simple, IN_PATH));
}

/**
 * One spelling for all the `file:` URIs of a file, on any platform: three slashes or a server, an
 * upper-case drive, no dot segments, and only the escapes that are needed. Names keep their case.
 *
 * @throws URIKitError for another scheme, a relative path or a bad server.
 * @example
 * normalizeFileURI("file://localhost/c%3A/a/../b.ts"); // "file:///C:/b.ts"
 */
export function normalizeFileURI(input: URIInput): string {
  const text = afterScheme(input, "file");
  const end = endOfPath(text);
  const spell = (raw: string, allowed: CharacterSet): string =>
    normalizeEscapes(encode(raw, allowed & ASCII), allowed & IN_PATH & ~setOf("/"));
  const { server, path: raw } = locate(text.slice(0, end), ANY_DRIVE);
  let path = withoutDots({ server, path: spell(raw, ALLOWED.path) });
  // Removing dot segments can bring a drive to the front.
  if (server === null && ANY_DRIVE.test(path)) {
    path = `/${path.charAt(1).toUpperCase()}:/${path.slice(endAt(path, "/", 1) + 1)}`;
  }
  const host =
    server &&
    lowerCaseHost(isIPLiteral(server) ? canonicalizeIP(server) : spell(server, ALLOWED.host));
  return checkLength(writeLocation(host, path) + normalizeSyntax(text.slice(end), ASCII));
}
