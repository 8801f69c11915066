/** How much `rewrite` changes a reference. Each level also does the work of the lower levels. */
export type Level = typeof ESCAPED | typeof VALID | typeof DECODED | typeof NORMAL;

/**
 * Escapes the characters that the path, query and fragment do not allow. The head may stay invalid.
 */
export const ESCAPED = 1;
/** Also rejects an invalid scheme or authority. */
export const VALID = 2;
/** Also decodes unnecessary escapes (RFC 3987 §3.2). */
export const DECODED = 3;
/** Also normalises case, and removes an empty port and dot segments (RFC 3986 §6.2.2). */
export const NORMAL = 4;
