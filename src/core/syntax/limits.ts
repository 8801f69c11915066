/** The longest text that is read or written, in UTF-16 code units: 2^25. */
export const MAX_LENGTH: number = 2 ** 25;

/** The highest port that can be connected to. The grammar alone sets no limit. */
export const MAX_PORT: number = 65535;

/** How many pieces of text are taken in one go, which bounds the stack and memory that they need. */
export const BATCH = 4096;

/** The most characters that the DNS has room for in a name, and in a label. */
export const LONGEST_NAME = 253;
export const LONGEST_LABEL = 63;

/** No name in the DNS comes near this, even escaped, and the platform's IDNA is slower than linear. */
export const LONGEST_HOST = 2048;
