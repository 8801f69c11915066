/** The strict way from text to components. */

import { ASCII, IRI_READ, type Repertoire } from "./characters.js";
import { type Components, componentsOf, split } from "./components.js";
import { checkComponents } from "./diagnosis.js";
import { type ParseOptions, skipIPLiteral } from "./ip.js";
import { isReference, optionalScheme, referenceRun, SCHEME } from "./scanner.js";

const WITH_CAPTURES = true;
const START = optionalScheme(`(${SCHEME.source})`);
const URI_CAPTURES = referenceRun(ASCII, START, WITH_CAPTURES);
const IRI_CAPTURES = referenceRun(IRI_READ, START, WITH_CAPTURES);

/** The components of a reference that one run passes whole. `null` says nothing of validity. */
export function readOrdinary(text: string, repertoire: Repertoire): Components | null {
  const run = repertoire === ASCII ? URI_CAPTURES : IRI_CAPTURES;
  run.lastIndex = 0;
  const match = run.exec(text);
  if (match === null || run.lastIndex < text.length) return null;
  const host = match[3];
  return host && host[0] === "[" && skipIPLiteral(host) === 0 ? null : componentsOf(match);
}

/** The components of a valid reference, else `null`. */
export function tryRead(
  text: string,
  repertoire: Repertoire,
  options?: ParseOptions,
): Components | null {
  return (
    readOrdinary(text, repertoire) ?? (isReference(text, repertoire, options) ? split(text) : null)
  );
}

/** The components of a valid reference. Throws its first fault otherwise. */
export function readStrictly(
  text: string,
  repertoire: Repertoire,
  options?: ParseOptions,
): Components {
  return readOrdinary(text, repertoire) ?? checkComponents(split(text), repertoire, options);
}
