/** Guesses about one value, which the command makes while it processes an input. */

import { kindOf } from "./kinds.js";

/** What exports write for a missing value. Each of these would be a valid host. */
const PLACEHOLDER = /^(?:#?n\/a|-+|\(\w+\)|null|none|nan|undefined)$/i;
/** A delimiter of URLs, or a dot inside a word. */
const SIGN_OF_URL = /[:/?#]|\w\.\w/;
/** A URL after a blank, a path after a blank, or a Markdown link. */
const LATER_LINK = /[ \t][^\s/]*(?:[a-z]:\/\/|\/\/\w)|[ \t]["'(<]?\/[^\s/]|\]\([^\s)]+\)/i;
/** Only this many characters of a line are examined. */
const EXAMINED_LENGTH = 2048;

export function isPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text);
}

/** Reports whether a value resembles a URL at all. A plain word such as `hello` does not. */
export function resemblesURL(text: string): boolean {
  return SIGN_OF_URL.test(text);
}

/**
 * Reports whether a line contains a link that is not its first word, as `/old /new` and
 * `127.0.0.1 ads.test` do. A single link that contains a space, such as `/my notes.docx`, does not.
 */
export function hasSeveralValues(line: string): boolean {
  const start = line.slice(0, EXAMINED_LENGTH);
  if (LATER_LINK.test(start)) return true;
  // After a slash, a word such as `notes.docx` is more likely the end of a path than a host.
  const words = /^[^\s/]*\//.test(start) ? [] : start.split(/[ \t]+/);
  return words.slice(1).some((word) => kindOf(word) === "host");
}
