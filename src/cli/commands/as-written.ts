import { IRI_WRITTEN } from "../../syntax/characters.js";
import { type Components, split } from "../../syntax/components.js";
import { readValid } from "../../syntax/read.js";

/** The components with nothing escaped. Only a bad scheme or authority is refused. */
export function readAsWritten(text: string): Components {
  readValid(text, IRI_WRITTEN);
  return split(text.trim());
}
