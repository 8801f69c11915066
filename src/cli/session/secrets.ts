/** Keeps passwords out of messages and reports. The library says what one is. */

import { maskUserinfo } from "../../core/operations/redact.js";

/** A reference up to the end of its authority. */
const OWN_HEAD = /^\s*(?:[^:/?#]*:)?[/\\]*[^/?#]*/;
/** A word of a message, without the quotes around it. */
const WORD = /[^\s"']\S*[^\s"']/g;
const OPTION_NAME = /^--[\w-]+=|^-\w/;
const LONGEST_EXCERPT = 40;

/** Masks the password of the reference, and those of any URLs inside it, as in a line of a log. */
export function maskPasswords(text: string): string {
  // Inner masks keep their length, so that only the reference's own moves what follows it.
  const ownEnd = OWN_HEAD.exec(text)?.[0].length ?? 0;
  return maskUserinfo(text, (start, end) => "*".repeat(start <= ownEnd ? 3 : end - start));
}

/** The start of a user's text, for a message. It is masked first, since a cut may lose the "@". */
export function excerptOf(text: string): string {
  return maskPasswords(text).slice(0, LONGEST_EXCERPT);
}

/**
 * What masks the messages of a call. A message is prose, where a ":" and an "@" far apart mean
 * nothing, so it goes word by word. Only an argument is known as a whole, white space and all.
 */
export function messageMasker(args: readonly string[]): (message: string) => string {
  let secrets: string[] | undefined;
  return (message) => {
    secrets ??= args
      .flatMap((argument) => [argument.replace(OPTION_NAME, ""), argument])
      .filter((text) => maskPasswords(text) !== text);
    return secrets
      .reduce((text, secret) => text.split(secret).join(maskPasswords(secret)), message)
      .replace(WORD, maskPasswords);
  };
}
