/**
 * Links such as `10:20.png` and `shot 10:20.png` have a colon in their first segment. The RFC splits
 * them into a scheme and a path, and then rejects the scheme. Browsers read them as relative paths.
 */
import { endOfScheme, startOfText } from "./boundaries.js";
import { skipPattern } from "./patterns.js";
import { SCHEME } from "./scanner.js";

/**
 * Reports whether the text before the first colon cannot be a scheme, so that a link must be a path. If
 * "//" follows the colon, as in `ht tp://a`, the text is a misspelt URL and this returns `false`.
 */
export function isColonPath(link: string): boolean {
  const end = endOfScheme(link);
  if (end === 0 || link.startsWith("//", end)) return false;
  const start = startOfText(link);
  return skipPattern(link, start, SCHEME) !== end - ":".length || start === end - ":".length;
}

/**
 * Calls `parse` on the link. If the link is a path with a colon in its first segment, "./" is put
 * in front of it first, and `inputOffset` makes the offsets of errors refer to the original link.
 */
export function parseLink(
  link: string,
  parse: (text: string, inputOffset: number) => string,
): string {
  if (!isColonPath(link)) return parse(link, 0);
  const start = startOfText(link);
  return parse(`./${link.slice(start)}`, start - "./".length);
}
