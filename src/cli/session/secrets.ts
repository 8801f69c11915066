/** Keeps passwords out of messages and reports. The library defines what a password is. */

import { MASK, replacePasswords } from "../../core/operations/redact.js";

/** Matches a reference up to the end of its authority, even if it is malformed. */
const OWN_HEAD = /^\s*(?:[^:/?#]*:)?[/\\]*[^/?#]*/;
/** Matches at an offset that follows "=", however often the "=" has been escaped. */
const AFTER_EQUALS = /(?<==|%(?:25){0,8}3D)/iy;
/** Matches a word of a message, without the quotes around it. */
const WORD = /[^\s"']\S*[^\s"']/g;
const OPTION_NAME = /^--[\w-]+=|^-\w/;
const MAX_EXCERPT_LENGTH = 40;

/**
 * Returns the function that chooses the mask for each secret of a text. The reference's own password
 * and the value of a parameter become `***`. The password of an inner URL gets one `*` for each
 * character, so that the columns of a line of a log stay in place.
 */
function maskChooser(text: string): (start: number, end: number) => string {
  const ownEnd = OWN_HEAD.exec(text)?.[0].length ?? 0;
  return (start, end) => {
    AFTER_EQUALS.lastIndex = start;
    return start <= ownEnd || AFTER_EQUALS.test(text) ? MASK : "*".repeat(end - start);
  };
}

/** Masks the password of a reference, those of URLs inside it, and parameters such as `password`. */
export function maskPasswords(text: string): string {
  return replacePasswords(text, maskChooser(text));
}

/** Converts an offset in `text` to one in `maskPasswords(text)`. A secret's offsets map to its mask. */
export function offsetWhenMasked(text: string, offset: number): number {
  const maskOf = maskChooser(text);
  let shift = 0;
  replacePasswords(text, (start, end) => {
    const growth = maskOf(start, end).length - (end - start);
    if (offset > start || offset === end) shift += Math.max(growth, start - offset);
    return "";
  });
  return offset + shift;
}

/** Returns the start of a text, for a message. It masks first, because truncating may lose the "@". */
export function excerptOf(text: string): string {
  return maskPasswords(text).slice(0, MAX_EXCERPT_LENGTH);
}

/**
 * Returns a function that masks a message. It works word by word, because a ":" and an "@" that are
 * far apart in a sentence are not credentials. A password can contain a space, so any of the command's
 * arguments that the message quotes is first masked as a whole.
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
