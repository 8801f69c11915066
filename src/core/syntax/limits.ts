/**
 * The limits of the whole library. A limit of a single function is defined next to that function.
 */

/** The maximum length of an input or a result: 2^25 UTF-16 code units. */
export const MAX_LENGTH: number = 2 ** 25;

/** The maximum number of pairs, segments or links in one text, since each of them takes memory. */
export const MAX_PIECES: number = 2 ** 20;

/** How many characters or matches are handled at a time, to limit the use of stack and memory. */
export const BATCH = 4096;
