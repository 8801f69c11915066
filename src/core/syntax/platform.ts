/** Calls platform functions such as `URL`, and tells a rejected input from a broken platform. */

/**
 * Returns `read(input)`, or `null` if `read` rejects the input. Platforms throw different errors,
 * so the error cannot show whether the input was at fault. Instead, `read` is called again with
 * `control`, an input that is known to be valid. If that also throws, for example because a global
 * is missing, the error is passed on.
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

/** Parses text with the platform's `URL`. Returns `null` if `URL` rejects it. */
export function tryURL(text: string, base?: string): URL | null {
  // `URL.canParse` is avoided: once Node 20 has optimised it, it gives wrong answers for Latin-1
  // text.
  return askPlatform((given) => new URL(given, base), text, "http://a.invalid");
}
