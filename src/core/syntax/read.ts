/** The strict way from text to components. */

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

/** The scanner's run over a reference, with a group for each component. */
const capturingPattern = /* @__PURE__ */ patternsByRepertoire((repertoire) => {
  const group = (component: keyof typeof ALLOWED): string =>
    `(${componentSource(ALLOWED[component], repertoire)})`;
  const host = `(${hostSource(repertoire)})`;
  const authority = optionalAuthority(group("userinfo"), host, `(${PORT.source})`);
  const tail = `${group("path")}(?:\\?${group("query")})?(?:#${group("fragment")})?`;
  return optionalScheme(`(${SCHEME.source})`) + authority + tail;
});

/** The valid start of a reference, which has all of its head. */
export interface ValidPrefix {
  readonly parts: Components;
  readonly end: number;
}

/** As much of `text` as one run passes, or `null` if that is not all of the head. */
export function readValidPrefix(text: string, repertoire: Repertoire): ValidPrefix | null {
  const pattern = capturingPattern(repertoire);
  pattern.lastIndex = 0;
  const match = pattern.exec(text);
  return match && { parts: componentsOf(match), end: pattern.lastIndex };
}

/** The components of a reference that stops somewhere in its tail, once `rest` follows it. */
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

/** The components of a valid reference, else `null`. */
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

/** The components of a valid reference. Throws its first fault otherwise. */
export function readStrictly(
  text: string,
  repertoire: Repertoire,
  options?: ParseOptions,
): Components {
  return tryRead(text, repertoire, options) ?? checkComponents(split(text), repertoire, options);
}
