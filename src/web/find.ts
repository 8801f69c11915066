import { checkString } from "../core/syntax/arguments.js";
import { endOfAuthority, endOfWWW } from "./link-authority.js";
import { endOfLink } from "./link-end.js";

/** A link in a text. `text.slice(start, end)` is its `text`. */
export interface FoundURL {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** "://", or a "www." that is not inside a longer name, a path or a mail address. */
const SIGN = /:\/\/|www\.(?<!(?:[a-z\d@]|[a-z\d][./-])www\.)/gi;

const SCHEME_CHARACTER = /[a-z\d+.-]/i;

/** Where the scheme that ends at `colon` starts, which is `colon` if there is none. */
function startOfScheme(text: string, colon: number, floor: number): number {
  let start = colon;
  while (start > floor && SCHEME_CHARACTER.test(text.charAt(start - 1))) start--;
  const word = text.slice(start, colon);
  // A web scheme may have a word stuck to its front, as in "here.https", unlike "git+https".
  const web = word.search(/(?<!\+)https?$/i);
  return start + (web >= 0 ? web : word.search(/[a-z]|$/i));
}

/**
 * The links in a text: each that starts with `scheme://` or `www.`, up to where Unicode's UTS #58
 * ends it. `<`, `>`, a backtick and the quote mark that stands before a link end it too. Links are
 * given as written, so pass one to `withDefaultScheme` to get a valid IRI.
 *
 * @example
 * findURLs("see (https://example.com/a?b=1)."); // [{ text: "https://example.com/a?b=1", start: 5, end: 30 }]
 */
export function findURLs(text: string): FoundURL[] {
  checkString(text, "the text");
  const found: FoundURL[] = [];
  let done = 0;
  for (SIGN.lastIndex = 0; SIGN.test(text); ) {
    const signEnd = SIGN.lastIndex;
    const hasScheme = text[signEnd - 1] === "/";
    const start = hasScheme ? startOfScheme(text, signEnd - 3, done) : signEnd - 4;
    const root = hasScheme ? endOfAuthority(text, start, signEnd) : endOfWWW(text, start);
    if (root < 0) continue;
    const end = endOfLink(text, start, root);
    found.push({ text: text.slice(start, end), start, end });
    done = SIGN.lastIndex = end;
  }
  return found;
}
