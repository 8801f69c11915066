/** The longest text that is read or written, in UTF-16 code units: 2^25. */
export const MAX_LENGTH: number = 2 ** 25;

/**
 * The longest text that a fast path takes. Their patterns repeat groups, which costs stack in
 * proportion to the text.
 */
export const FAST_PATH_LENGTH: number = 2 ** 14;
