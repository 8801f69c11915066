import { checkCount, checkString } from "../core/syntax/arguments.js";
import { skipPattern } from "../core/syntax/patterns.js";
import { readAuthority, readWWW } from "./link-authority.js";
import { type Link, linkAt } from "./link-context.js";
import { endOfLink } from "./link-end.js";
import { startOfColourCode } from "./marks.js";

/** A link that was found. `start` and `end` are its offsets in the text that was searched. */
export interface FoundURL {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const LINK_MARKER = /:\/\/|www\./gi;

/** Matches a "www" that is in the middle of a longer name, a path or an email address. */
const INSIDE_A_WORD = /(?<=[a-z\d@]|[a-z\d][./-]|[[({](?:\.|dot)[\])}])www/iy;

const SCHEME_CHARACTER = /[a-z\d+.-]/i;
/** Finds a web scheme that directly follows a word, as in "here.https", but not in "git+https". */
const WEB_SCHEME_AT_END = /(?<!\+)https?$/i;
const LETTER_OR_END = /[a-z]|$/i;

function followsColourCode(text: string, at: number): boolean {
  return startOfColourCode(text, at) < at;
}

/**
 * Returns the start of the scheme that ends at `colon`, or `colon` if there is no scheme. It does
 * not look before the offset `floor`.
 */
function startOfScheme(text: string, colon: number, floor: number): number {
  let start = colon;
  while (start > floor && SCHEME_CHARACTER.test(text.charAt(start - 1))) start--;
  const word = text.slice(start, colon);
  const web = word.search(WEB_SCHEME_AT_END);
  if (web >= 0) return start + web;
  const letter = start + word.search(LETTER_OR_END);
  if (letter === colon || !followsColourCode(text, letter + 1)) return letter;
  // That letter is the end of a colour code, such as the "m" of `ESC[1m`, so the scheme starts
  // later.
  return letter + 1 + text.slice(letter + 1, colon).search(LETTER_OR_END);
}

function startsWWW(text: string, start: number): boolean {
  return skipPattern(text, start, INSIDE_A_WORD) === start || followsColourCode(text, start);
}

/**
 * Finds the links in a text. A link starts with `scheme://` or `www.`. It ends where Unicode's UTS
 * #58 says, or earlier at punctuation that surrounds it, such as quotes, `<…>` or `**`. Links are
 * returned exactly as they are written. Pass one to `withDefaultScheme` to get a valid IRI.
 *
 * @throws URIKitError if there are more than 2^20 links.
 * @example
 * findURLs("see (https://example.com/a?b=1)."); // [{ text: "https://example.com/a?b=1", start: 5, end: 30 }]
 */
export function findURLs(text: string): FoundURL[] {
  checkString(text, "the text");
  const found: FoundURL[] = [];
  let link: Link | null = null;
  let done = 0;
  for (LINK_MARKER.lastIndex = 0; LINK_MARKER.test(text); ) {
    const markerEnd = LINK_MARKER.lastIndex;
    const hasScheme = text[markerEnd - 1] === "/";
    const start = hasScheme
      ? startOfScheme(text, markerEnd - "://".length, done)
      : markerEnd - "www.".length;
    if (!hasScheme && !startsWWW(text, start)) continue;
    const authority = hasScheme ? readAuthority(text, start, markerEnd) : readWWW(text, start);
    // Never scan the same text twice, even if it was not a link. This keeps the time linear.
    LINK_MARKER.lastIndex = Math.max(markerEnd, authority.end);
    if (!authority.isLink) continue;
    link = linkAt(text, start, link, done);
    const end = endOfLink(link, authority.end);
    checkCount(found.push({ text: text.slice(start, end), start, end }), "links");
    done = end;
    LINK_MARKER.lastIndex = end;
  }
  return found;
}
