/** The longest text that is read or written, in UTF-16 code units: 2^25. */
export const MAX_LENGTH: number = 2 ** 25;

/** The highest port that can be connected to. The grammar alone sets no limit. */
export const MAX_PORT: number = 65535;

/** How many pieces of text are taken in one go, which bounds the stack and memory that they need. */
export const BATCH = 4096;
