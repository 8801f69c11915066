/** The strict way from text to components. */
import { ASCII, IRI_READ, type Repertoire } from "./characters.js";
import { type Components, componentsOf, split } from "./components.js";
import { checkComponents } from "./diagnosis.js";
import { type ParseOptions, skipIPLiteral } from "./ip.js";
import { isReference, optionalScheme, referenceRun, SCHEME } from "./scanner.js";

/** The scanner's run, with each component captured. Text in brackets is taken, to be looked at. */
function capturingRun(repertoire: Repertoire): RegExp {
  const capture = (pattern: string): string => `(${pattern})`;
  return referenceRun(
    repertoire,
    optionalScheme(capture(SCHEME.source)),
    capture,
    "|\\[[^\\]/?#@]*\\]",
  );
}

const URI_CAPTURES = capturingRun(ASCII);
const IRI_CAPTURES = capturingRun(IRI_READ);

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
