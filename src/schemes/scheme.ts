import { SPACE } from "../core/syntax/characters.js";
import { URIKitError } from "../core/syntax/errors.js";
import { textOf, type URIInput } from "../core/syntax/input.js";
import { checkWellFormed } from "../core/syntax/percent-coding.js";

/**
 * Returns the text after `scheme:`, ignoring spaces and control characters around the input. Throws
 * if the input has another scheme.
 */
export function afterScheme(input: URIInput, scheme: string): string {
  const text = checkWellFormed(textOf(input));
  let start = 0;
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) <= SPACE) end--;
  while (start < end && text.charCodeAt(start) <= SPACE) start++;
  const rest = start + scheme.length + 1;
  const given = text.slice(start, rest - 1);
  if (text[rest - 1] === ":" && (given === scheme || given.toLowerCase() === scheme))
    return text.slice(rest, end);
  throw new URIKitError("wrong-scheme", `the URI does not start with "${scheme}:"`);
}
