/**
 * Parses the Common and Combined Log Formats of Apache and nginx:
 *
 *     203.0.113.7 - ann [05/Jan/2024:10:00:00 +0000] "GET /a HTTP/1.1" 200 512 "referrer" "agent"
 *
 * Only the time, the request, the status and the size are required. Any text may come before and
 * after them, such as a virtual host or a response time.
 */
import type { Range } from "../../core/syntax/boundaries.js";
import { matchesAt, skipPattern } from "../../core/syntax/patterns.js";
import { pctEncode } from "../../index.js";
import { printable } from "../session/printable.js";

/** The positions of the fields in a line. The range of a field does not include its quotes. */
export interface LogLine {
  /** The offset of the `[` that starts the time. */
  readonly timeStart: number;
  readonly request: Range;
  /** `null` if the line has no referrer field, and `"unclosed"` if the line ends inside the field. */
  readonly referrer: Range | null | "unclosed";
}

/** The time, in the servers' default form or in ISO 8601, and the quote that opens the request. */
const TIME = /\[(?:\d\d?\/\w{3}\/\d{4}[: ]|\d{4}-\d\d-\d\d[T ])\d\d:\d\d:\d\d[^\][]{0,24}\] +"/;
/** The quote that closes the request, and the two fields after it. */
const END_OF_REQUEST = /" +(?:\d{3}|-) +(?:\d+|-)(?!\S)/y;
const OPENING_QUOTE = / +"/y;
const END_OF_FIELD = /"(?!\S)/y;

/** A method and a target, followed by the version unless the request is HTTP/0.9 (RFC 9112 §3). */
const REQUEST = /^([A-Za-z][\w-]* +)([^ ]+)(?: +HTTP\/\d(?:\.\d)?)? *$/;
/** The two forms of a target that are URLs: a path, or the whole URL that a proxy receives. */
const URL_TARGET = /^(?:\/|[a-z][a-z\d+.-]*:\/\/)/i;
/** What the servers write for no value, and the target of `OPTIONS *`. */
const NO_VALUE = /^[-*]?$/;

const ESCAPE = /\\(?:x([\da-fA-F]{2})|(["\\bnrtv]))?/g;
/** Apache writes these control characters as C does. nginx writes them as `\xHH`. */
const CONTROLS: Readonly<Record<string, string>> = { b: "\b", n: "\n", r: "\r", t: "\t", v: "\v" };

/**
 * Returns the offset of the first unescaped quote at which `ending` matches, or -1. Checking what
 * follows also handles the servers that do not escape a quote inside a field.
 */
function closingQuote(line: string, start: number, ending: RegExp): number {
  for (let at = line.indexOf('"', start); at >= 0; at = line.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (line[at - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0 && matchesAt(line, at, ending)) return at;
  }
  return -1;
}

function findReferrer(line: string, afterSize: number): LogLine["referrer"] {
  const start = skipPattern(line, afterSize, OPENING_QUOTE);
  if (start === afterSize) return null;
  const end = closingQuote(line, start, END_OF_FIELD);
  return end < 0 ? "unclosed" : { start, end };
}

/** Returns where the fields of a log line are, or `null` if the line has another format. */
export function parseLogLine(line: string): LogLine | null {
  const time = TIME.exec(line);
  if (time === null) return null;
  const start = time.index + time[0].length;
  const end = closingQuote(line, start, END_OF_REQUEST);
  if (end < 0) return null;
  const referrer = findReferrer(line, skipPattern(line, end, END_OF_REQUEST));
  return { timeStart: time.index, request: { start, end }, referrer };
}

/** Reports whether a field is empty, `-` or `*`. */
export function hasNoValue(field: string): boolean {
  return NO_VALUE.test(field);
}

/**
 * Returns where the target of a request is. It returns `null` for a request that is valid but has no
 * URL: `-`, an empty request, `OPTIONS *` and `CONNECT host:443`.
 */
export function findTarget(line: string, { start, end }: Range): Range | null | "malformed" {
  const request = line.slice(start, end);
  const [, method, target] = REQUEST.exec(request) ?? [];
  if (method === undefined || target === undefined) return hasNoValue(request) ? null : "malformed";
  if (method.startsWith("CONNECT ") || hasNoValue(target)) return null;
  if (!URL_TARGET.test(target)) return "malformed";
  return { start: start + method.length, end: start + method.length + target.length };
}

/** Replaces the servers' escapes with percent escapes: `\xc3\xa9` becomes `%C3%A9`, and `\"` `%22`. */
export function toPercentEscapes(field: string): string {
  if (!field.includes("\\")) return field;
  return field.replace(ESCAPE, (_, hex: string | undefined, character = "\\") =>
    hex === undefined ? pctEncode(CONTROLS[character] ?? character) : `%${hex.toUpperCase()}`,
  );
}

/** Returns text as it is written between the quotes of a field. An empty value is written as `-`. */
export function escapeField(text: string): string {
  return printable(text).replace(/["\\]/g, "\\$&") || "-";
}
