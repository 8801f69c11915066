/** The platform's reading of a URL, or `null` if it refuses the text. */
export function nativeURL(text, base) {
  try {
    return new URL(text, base);
  } catch {
    return null;
  }
}
