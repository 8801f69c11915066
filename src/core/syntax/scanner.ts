/**
 * Decides whether text is a reference, left to right. One run takes it as far as it is ordinary,
 * which is nearly always to its end. What stops the run is a fault or something rare.
 */

import { endAt, endOfHead, endOfPath, endOfScheme } from "./boundaries.js";
import {
  ALLOWED,
  ASCII,
  type CharacterSet,
  IRI_READ,
  type Repertoire,
  skip,
} from "./characters.js";
import type { Component } from "./components.js";
import { type ParseOptions, skipIPLiteral } from "./ip.js";
import { classPattern, runPattern, skipPattern } from "./runs.js";

export const SCHEME = /[A-Za-z][A-Za-z\d+.-]*/y;
const PORT = /\d*/y;

/** A pattern for a scheme or, with none, for no colon in the first segment (RFC 3986 §4.2). */
export function optionalScheme(scheme: string): string {
  return `(?:${scheme}:|(?=[^:/?#]*(?![^/?#])))`;
}

/** A pattern for an authority or for its absence, from patterns for its components. */
export function optionalAuthority(userinfo: string, host: string, port: string): string {
  // Userinfo is rare, so the lazy `??` tries the text as a host first.
  return `(?://(?:${userinfo}@)??${host}(?::${port})?(?![^/?#])|(?!//))`;
}

function referenceRun(repertoire: Repertoire, start: string): RegExp {
  const run = (set: CharacterSet): string => runPattern(classPattern(set & repertoire));
  const host = `${classPattern(ALLOWED.host & repertoire)}*`;
  const head = start + optionalAuthority(run(ALLOWED.userinfo), host, PORT.source);
  // A path and its query, with the "?" between them, hold just what a fragment does.
  return new RegExp(`${head}${run(ALLOWED.fragment)}(?:#${run(ALLOWED.fragment)})?`, "y");
}

const URI = referenceRun(ASCII, `${SCHEME.source}:`);
const IRI = referenceRun(IRI_READ, `${SCHEME.source}:`);
const URI_REFERENCE = referenceRun(ASCII, optionalScheme(SCHEME.source));
const IRI_REFERENCE = referenceRun(IRI_READ, optionalScheme(SCHEME.source));

/** The offset at which the text from `start` on stops being a valid `component`. */
export function skipComponent(
  text: string,
  start: number,
  component: Component,
  repertoire: Repertoire,
  options?: ParseOptions,
): number {
  if (component === "scheme") return skipPattern(text, start, SCHEME);
  if (component === "port") return skipPattern(text, start, PORT);
  if (component === "host" && text[start] === "[") return skipIPLiteral(text, start, options);
  return skip(text, start, ALLOWED[component] & repertoire);
}

/** The end of a head that the run could not pass, such as one with an IP literal, or -1 if it is bad. */
function skipHead(text: string, repertoire: Repertoire, options?: ParseOptions): number {
  let at = endOfScheme(text);
  if (text[0] === ":" || (at > 0 && skipPattern(text, 0, SCHEME) !== at - 1)) return -1;
  if (!text.startsWith("//", at)) return at;
  at += 2;
  const userinfoEnd = skipComponent(text, at, "userinfo", repertoire);
  if (text[userinfoEnd] === "@") at = userinfoEnd + 1;
  at = skipComponent(text, at, "host", repertoire, options);
  if (text[at] === ":") at = skipPattern(text, at + 1, PORT);
  return at === endOfHead(text) ? at : -1;
}

/** Whether `text` is a URI-reference or IRI-reference. */
export function isReference(text: string, repertoire: Repertoire, options?: ParseOptions): boolean {
  const stop = skipPattern(text, 0, repertoire === ASCII ? URI_REFERENCE : IRI_REFERENCE);
  return stop === text.length || isValidFrom(text, stop, repertoire, options);
}

/** Whether `text` is a URI or IRI: a reference with a scheme. */
export function isWithScheme(
  text: string,
  repertoire: Repertoire,
  options?: ParseOptions,
): boolean {
  const stop = skipPattern(text, 0, repertoire === ASCII ? URI : IRI);
  if (stop === 0 && endOfScheme(text) === 0) return false;
  return stop === text.length || isValidFrom(text, stop, repertoire, options);
}

/** Goes on from where a run stopped, which is 0 if it could not pass the head. */
function isValidFrom(
  text: string,
  stop: number,
  repertoire: Repertoire,
  options?: ParseOptions,
): boolean {
  let at = stop;
  if (at === 0) at = skipHead(text, repertoire, options);
  // A query takes the most, so what it refuses is a fault wherever it stands.
  else if (skip(text, at, ALLOWED.query & repertoire, at + 1) === at) return false;
  if (at < 0) return false;
  const pathEnd = endOfPath(text);
  const queryEnd = endAt(text, "#");
  if (at < pathEnd) at = skipComponent(text, at, "path", repertoire);
  if (at >= pathEnd && at < queryEnd) at = skipComponent(text, at, "query", repertoire);
  if (at === queryEnd) at++;
  if (at > queryEnd) at = skipComponent(text, at, "fragment", repertoire);
  return at >= text.length;
}
