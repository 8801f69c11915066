/** Asks the platform about an input, without taking a failure of the platform for an answer. */

/**
 * What `read` gives for `input`, or `null` if it refuses. Platforms differ in what they throw, so a
 * refusal counts only if `read` takes `control`, which is known to be good. Otherwise, as where a
 * global is missing, the platform's own error passes through.
 */
export function askPlatform<Input, Result>(
  read: (input: Input) => Result,
  input: Input,
  control: Input,
): Result | null {
  try {
    return read(input);
  } catch {
    read(control);
    return null;
  }
}

/** The platform's reading of a URL, or `null` if it refuses the text. */
export function tryURL(text: string, base?: string): URL | null {
  // Not URL.canParse: on Node 20, once optimised, it gives wrong answers for Latin-1 text.
  return askPlatform((given) => new URL(given, base), text, "http://a.invalid");
}
