/** Which lines are comments. */

/** In a list: `#` and then white space or another `#`. A lone `#` is a reference. */
export const LIST_COMMENT = /^\s*#[\s#]/;
/** In a table that is cut at blanks, a lone `#` is one too. */
export const BLANKS_COMMENT = /^\s*#(?:[\s#]|$)/;
/** In an export: `#` alone or `# …`, which a spreadsheet may have quoted or padded with empty cells. */
export const EXPORT_COMMENT = /^(?:"?# .*|(?:#|"#")[,;\t]*)$/;
