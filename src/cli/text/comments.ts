/** The syntax of comments in lists and tables. */

/** A comment line in a list: `#` followed by white space or another `#`. A lone `#` is a reference. */
export const LIST_COMMENT = /^\s*#[\s#]/;
/** A comment line under `--delimiter space`, where a lone `#` is a comment too. */
export const SPACED_TABLE_COMMENT = /^\s*#(?:[\s#]|$)/;
/**
 * A comment line in an exported table: `#` alone, or `# text`. A spreadsheet may have quoted the line
 * or padded it with empty cells, as in `"#",,`.
 */
export const EXPORT_COMMENT = /^(?:"?# .*|(?:#|"#")[,;\t]*)$/;
/** Any line that starts with `#`, such as a tag of a playlist or the `#Fields:` line of a W3C log. */
export const DIRECTIVE = /^\s*#/;

const TRAILING_COMMENT = /\s#\s/g;

/**
 * Returns the offset at which a line's trailing comment starts, or the length of the line if it has
 * none. A trailing comment is a `#` with white space on both sides, as in `https://a.test/ # old`.
 */
export function startOfTrailingComment(line: string, from = 0): number {
  if (!line.includes("#", from)) return line.length;
  TRAILING_COMMENT.lastIndex = from;
  return TRAILING_COMMENT.exec(line)?.index ?? line.length;
}

export function removeTrailingComment(line: string): string {
  return line.slice(0, startOfTrailingComment(line));
}
