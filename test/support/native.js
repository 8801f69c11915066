/** Parses text with the native `URL`, and returns `null` if `URL` rejects it. */
export function nativeURL(text, base) {
  try {
    return new URL(text, base);
  } catch {
    return null;
  }
}
