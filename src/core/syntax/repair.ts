/** The forgiving way from text to components. It escapes what is not allowed, and nothing else. */

import { ASCII, IRI_WRITTEN, type Repertoire } from "./characters.js";
import { type Components, split } from "./components.js";
import { readOrdinary } from "./read.js";
import { rewrite } from "./rewrite.js";
import { spellingOf } from "./spelling.js";

const VALID_URI = /* @__PURE__ */ spellingOf(ASCII, "valid");
const VALID_IRI = /* @__PURE__ */ spellingOf(IRI_WRITTEN, "valid");

/** Reads forgivingly, but throws for a bad scheme or authority, so that the result is valid. */
export function repair(text: string, repertoire: Repertoire): string {
  return rewrite(text, repertoire === ASCII ? VALID_URI : VALID_IRI);
}

/** The components of what {@link repair} gives. */
export function readValid(text: string, repertoire: Repertoire): Components {
  return readOrdinary(text, repertoire) ?? readRepaired(repair(text, repertoire), repertoire);
}

/** The components of text that the forgiving pass has written. */
export function readRepaired(text: string, repertoire: Repertoire): Components {
  return readOrdinary(text, repertoire) ?? split(text);
}
