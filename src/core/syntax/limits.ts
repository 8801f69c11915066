/** The limits that hold for every job. One that holds for a single job stands beside its code. */

/** The longest text that is read or written, in UTF-16 code units: 2^25. */
export const MAX_LENGTH: number = 2 ** 25;

/** The most pairs, segments, links or the like that a text is cut into. Each takes heap of its own. */
export const MAX_PIECES: number = 2 ** 20;

/** How many pieces of text are taken in one go, which bounds the stack and memory that they need. */
export const BATCH = 4096;
