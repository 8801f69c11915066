/** How much the forgiving pass does to text. Each level does all that those below it do. */
export type Level = typeof ESCAPED | typeof VALID | typeof DECODED | typeof NORMAL;

/** Whatever the tail may not hold is escaped. The head may stay invalid. */
export const ESCAPED = 1;
/** A bad scheme or authority is refused. */
export const VALID = 2;
/** Needless escapes are decoded (RFC 3987 §3.2). */
export const DECODED = 3;
/** Case, an empty port and dot segments are normalised (RFC 3986 §6.2.2). */
export const NORMAL = 4;
