/**
 * A pattern with Unicode properties, which is made when it is first needed. The engine looks up those
 * of a literal as soon as it loads the file, which would make every import slower.
 */
export function unicodePattern(source: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, "u");
    return pattern;
  };
}
