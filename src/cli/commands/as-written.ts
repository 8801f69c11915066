import { IRI_WRITTEN } from "../../core/syntax/characters.js";
import { type Components, split } from "../../core/syntax/components.js";
import { readValid } from "../../core/syntax/repair.js";

/** The components with nothing escaped. Only a bad scheme or authority is refused. */
export function readAsWritten(text: string): Components {
  readValid(text, IRI_WRITTEN);
  return split(text.trim());
}
