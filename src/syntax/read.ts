/** The strict and the forgiving way from text to components. */
import { ALLOWED, ANY, IRI_READ, type Repertoire } from "./characters.js";
import { splitCommonForm } from "./common-form.js";
import { type Components, isRepairable, mapComponents, type Span, split } from "./components.js";
import { fit, recompose } from "./compose.js";
import { findFaults } from "./faults.js";
import { encode } from "./percent.js";
import { isReference } from "./scanner.js";

/** The components of a valid reference, else `null`. */
export function tryRead(text: string, repertoire: Repertoire, zoneId: boolean): Components | null {
  return (
    splitCommonForm(text, repertoire) ??
    (isReference(text, repertoire, zoneId) ? split(text) : null)
  );
}

/** The components of a valid reference. Throws its first fault otherwise. */
export function readStrictly(text: string, repertoire: Repertoire, zoneId: boolean): Components {
  const parts = tryRead(text, repertoire, zoneId);
  if (parts) return parts;
  throw findFaults(split(text), repertoire, zoneId)[0];
}

/** Splits text without its outer ASCII white space, and says where what is left starts. */
function splitTrimmed(text: string): [parts: Components, origin: number] {
  const { 0: trimmed = "", index = 0 } = /[^\t-\r ](?:.*[^\t-\r ])?/s.exec(text) ?? {};
  return [split(trimmed), index];
}

function repair(parts: Components, origin: number, repertoire: Repertoire): Components {
  const escapeSpan = ({ component, text, start }: Span): string => {
    const unrepaired = component === "scheme" ? ANY : repertoire;
    const keep = isRepairable(component) ? ALLOWED[component] & repertoire : unrepaired;
    return encode(text, keep, component, start);
  };
  return fit(mapComponents(parts, escapeSpan, origin));
}

/** Reads any text. The path, query and fragment come out valid; scheme and authority may not. */
export function readForgivingly(text: string, repertoire: Repertoire): Components {
  return splitCommonForm(text, repertoire) ?? repair(...splitTrimmed(text), repertoire);
}

/** Reads forgivingly, but throws for a bad scheme or authority, so that the result is valid. */
export function readValid(text: string, repertoire: Repertoire): Components {
  const common = splitCommonForm(text, repertoire);
  if (common) return common;
  const [raw, origin] = splitTrimmed(text);
  const parts = repair(raw, origin, repertoire);
  if (isReference(recompose(parts), repertoire, true)) return parts;
  // The fault is looked for again in the text as given, since escaping has moved the offsets.
  throw findFaults(raw, IRI_READ, true, origin)[0];
}
