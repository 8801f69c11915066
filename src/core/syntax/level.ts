/** How much the forgiving pass does to text. Each level does all that those before it do. */
export type Level =
  /** Whatever the tail may not hold is escaped. The head may stay invalid. */
  | "escaped"
  /** A bad scheme or authority is refused. */
  | "valid"
  /** Needless escapes are decoded (RFC 3987 §3.2). */
  | "decoded"
  /** Case, an empty port and dot segments are normalised (RFC 3986 §6.2.2). */
  | "normal";
