/**
 * Returns a function that creates a pattern on first use. V8 looks up the Unicode properties of a
 * regular expression literal as soon as it loads the file, which would slow down every import.
 */
export function unicodePattern(source: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, "u");
    return pattern;
  };
}
