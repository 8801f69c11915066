/** A whole source cannot be read, or no more of it. The message says why, and what to do. */
export class InputError extends Error {}

/** The reader of the results has left, as `head` does. That ends the run, and is no failure. */
export class BrokenPipe extends Error {}
