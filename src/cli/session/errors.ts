/** An input, or the rest of it, cannot be read. The message says why, and what to do. */
export class InputError extends Error {}

/** The program that reads our output has exited, as `head` does. The command then stops quietly. */
export class BrokenPipe extends Error {}
