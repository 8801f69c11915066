/** The strict way from text to components. */
import { ALLOWED, ASCII, IRI_READ, type Repertoire } from "./characters.js";
import { type Components, split } from "./components.js";
import { findFaults } from "./diagnosis.js";
import { type ParseOptions, skipIPLiteral } from "./ip.js";
import { classPattern, runPattern } from "./runs.js";
import { isReference, optionalAuthority, optionalScheme, SCHEME } from "./scanner.js";

/** The scanner's run, with each component captured. Text in brackets is taken, to be looked at. */
function capturingRun(repertoire: Repertoire): RegExp {
  const run = (component: keyof typeof ALLOWED): string =>
    `(${runPattern(classPattern(ALLOWED[component] & repertoire))})`;
  const host = `(${classPattern(ALLOWED.host & repertoire)}*|\\[[^\\]/?#@]*\\])`;
  const head =
    optionalScheme(`(${SCHEME.source})`) + optionalAuthority(run("userinfo"), host, "(\\d*)");
  return new RegExp(`${head}${run("path")}(?:\\?${run("query")})?(?:#${run("fragment")})?`, "y");
}

const URI_RUN = capturingRun(ASCII);
const IRI_RUN = capturingRun(IRI_READ);

/** The components of a reference that one run passes whole. `null` says nothing of validity. */
export function readOrdinary(text: string, repertoire: Repertoire): Components | null {
  const run = repertoire === ASCII ? URI_RUN : IRI_RUN;
  run.lastIndex = 0;
  const match = run.exec(text);
  if (match === null || run.lastIndex < text.length) return null;
  const host = match[3] ?? null;
  if (host && host[0] === "[" && skipIPLiteral(host) === 0) return null;
  return {
    scheme: match[1] ?? null,
    userinfo: match[2] ?? null,
    host,
    port: match[4] ?? null,
    path: match[5] ?? "",
    query: match[6] ?? null,
    fragment: match[7] ?? null,
  };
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
  const parts = tryRead(text, repertoire, options);
  if (parts) return parts;
  throw findFaults(split(text), repertoire, options)[0];
}
