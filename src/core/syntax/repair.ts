/** The forgiving way from text to components. It escapes what is not allowed, and nothing else. */
import type { Repertoire } from "./characters.js";
import { type Components, split } from "./components.js";
import { VALID } from "./level.js";
import { readOrdinary } from "./read.js";
import { rewrite } from "./rewrite.js";

/** Reads forgivingly, but throws for a bad scheme or authority, so that the result is valid. */
export function readValid(text: string, repertoire: Repertoire): Components {
  return readOrdinary(text, repertoire) ?? split(rewrite(text, repertoire, VALID));
}
