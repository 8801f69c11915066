import { ALLOWED, type Repertoire, setOf, skip, skipPattern } from "./characters.js";
import type { Component } from "./components.js";
import { skipIPLiteral } from "./ip.js";

/** RFC 3986 §3.1, as the source of a pattern. */
export const SCHEME_PATTERN = "[A-Za-z][A-Za-z\\d+.-]*";

const SCHEME = new RegExp(SCHEME_PATTERN, "y");
const PORT = /\d*/y;
const FIRST_SEGMENT = ALLOWED.path & ~setOf(":/");

/** The offset at which the text from `start` on stops being a valid `component`. */
export function skipComponent(
  text: string,
  start: number,
  component: Component,
  repertoire: Repertoire,
  zoneId: boolean,
): number {
  if (component === "scheme") return skipPattern(text, start, SCHEME);
  if (component === "port") return skipPattern(text, start, PORT);
  if (component === "host" && text[start] === "[") return skipIPLiteral(text, start, zoneId);
  return skip(text, start, ALLOWED[component] & repertoire);
}

/** The offset after the scheme's colon, or 0 if `text` does not start with a valid scheme. */
export function skipScheme(text: string): number {
  const end = skipPattern(text, 0, SCHEME);
  return end > 0 && text[end] === ":" ? end + 1 : 0;
}

/** Whether `text` is a URI-reference or IRI-reference. Reads left to right, allocating nothing. */
export function isReference(text: string, repertoire: Repertoire, zoneId: boolean): boolean {
  let at = skipScheme(text);
  if (text.startsWith("//", at)) {
    at += 2;
    const userinfoEnd = skip(text, at, ALLOWED.userinfo & repertoire);
    if (text[userinfoEnd] === "@") at = userinfoEnd + 1;
    at = skipComponent(text, at, "host", repertoire, zoneId);
    if (text[at] === ":") at = skipPattern(text, at + 1, PORT);
    if (text[at] === "/") at = skip(text, at, ALLOWED.path & repertoire);
  } else {
    if (at === 0) {
      // A colon here would be taken for the end of a scheme (RFC 3986 §4.2).
      at = skip(text, 0, FIRST_SEGMENT & repertoire);
      if (text[at] === ":") return false;
    }
    at = skip(text, at, ALLOWED.path & repertoire);
  }
  if (text[at] === "?") at = skip(text, at + 1, ALLOWED.query & repertoire);
  if (text[at] === "#") at = skip(text, at + 1, ALLOWED.fragment & repertoire);
  return at === text.length;
}
