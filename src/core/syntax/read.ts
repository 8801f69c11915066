/**
 * Strict parsing, which turns valid text into components and changes nothing.
 *
 * Forgiving parsing (`repair.ts`) also starts here. It calls {@link readValidPrefix}, repairs the
 * text after that prefix, and adds it with {@link appendToTail}.
 */

import { endAt } from "./boundaries.js";
import { ALLOWED, type Repertoire } from "./characters.js";
import { Components, componentsOf, split } from "./components.js";
import { checkComponents } from "./diagnosis.js";
import type { ParseOptions } from "./ip.js";
import { patternsByRepertoire } from "./patterns.js";
import {
  componentSource,
  hostSource,
  isErrorAt,
  optionalAuthority,
  optionalScheme,
  PORT,
  SCHEME,
  splitIfValid,
} from "./scanner.js";

/** Like the scanner's `referencePattern`, but with a capture group for each component. */
const capturingPattern = /* @__PURE__ */ patternsByRepertoire((repertoire) => {
  const group = (component: keyof typeof ALLOWED): string =>
    `(${componentSource(ALLOWED[component], repertoire)})`;
  const host = `(${hostSource(repertoire)})`;
  const authority = optionalAuthority(group("userinfo"), host, `(${PORT.source})`);
  const tail = `${group("path")}(?:\\?${group("query")})?(?:#${group("fragment")})?`;
  return optionalScheme(`(${SCHEME.source})`) + authority + tail;
});

/** A valid prefix of a reference. It always includes the whole scheme and authority. */
export interface ValidPrefix {
  readonly parts: Components;
  readonly end: number;
}

/**
 * Parses as much of the text as one scan pattern matches. For `http://h/a b`, that is `http://h/a`.
 * Returns `null` if the pattern cannot match the whole head, which is then either invalid or
 * unusual.
 */
export function readValidPrefix(text: string, repertoire: Repertoire): ValidPrefix | null {
  const pattern = capturingPattern(repertoire);
  pattern.lastIndex = 0;
  const match = pattern.exec(text);
  return match && { parts: componentsOf(match), end: pattern.lastIndex };
}

/**
 * Returns the components after appending `rest` to the text of `prefix`. The rest continues the
 * last component, and may start a query or a fragment: `/a` and `%20b?c` give the path `/a%20b` and
 * the query `c`.
 */
export function appendToTail(prefix: Components, rest: string): Components {
  let { path, query, fragment } = prefix;
  if (fragment !== null) {
    fragment += rest;
  } else {
    const hash = endAt(rest, "#");
    if (hash < rest.length) fragment = rest.slice(hash + 1);
    if (query !== null) {
      query += rest.slice(0, hash);
    } else {
      const question = Math.min(endAt(rest, "?"), hash);
      path += rest.slice(0, question);
      if (question < hash) query = rest.slice(question + 1, hash);
    }
  }
  return new Components(
    prefix.scheme,
    prefix.userinfo,
    prefix.host,
    prefix.port,
    path,
    query,
    fragment,
  );
}

/** Returns the components of the text, or `null` if it is not a valid reference. */
export function tryRead(
  text: string,
  repertoire: Repertoire,
  options?: ParseOptions,
): Components | null {
  const prefix = readValidPrefix(text, repertoire);
  if (prefix !== null && prefix.end === text.length) return prefix.parts;
  return isErrorAt(text, prefix?.end ?? 0, repertoire)
    ? null
    : splitIfValid(text, repertoire, options);
}

/** Returns the components of the text, or throws its first syntax error. */
export function readStrictly(
  text: string,
  repertoire: Repertoire,
  options?: ParseOptions,
): Components {
  return tryRead(text, repertoire, options) ?? checkComponents(split(text), repertoire, options);
}
