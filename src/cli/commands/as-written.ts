import { type Components, split } from "../../core/syntax/components.js";
import { IRI } from "../../index.js";

/** The components with nothing escaped. Only a bad scheme or authority is refused. */
export function readAsWritten(text: string): Components {
  new IRI(text); // Throws for those.
  // Only ASCII white space is trimmed, as in the library.
  return split(/[^\t-\r ](?:.*[^\t-\r ])?/s.exec(text)?.[0] ?? "");
}
