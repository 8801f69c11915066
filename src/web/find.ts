import { checkCount, checkString } from "../core/syntax/arguments.js";
import { skipPattern } from "../core/syntax/patterns.js";
import { readAuthority, readWWW } from "./link-authority.js";
import { type Link, linkAt } from "./link-context.js";
import { endOfLink } from "./link-end.js";
import { startOfColourCode } from "./marks.js";

/** A link in a text. `text.slice(start, end)` is its `text`. */
export interface FoundURL {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const LINK_MARKER = /:\/\/|www\./gi;

/** What shows that a "www." is inside a longer name, a path or a mail address. */
const INSIDE_A_WORD = /(?<=[a-z\d@]|[a-z\d][./-]|[[({](?:\.|dot)[\])}])www/iy;

const SCHEME_CHARACTER = /[a-z\d+.-]/i;
/** A web scheme may have a word stuck to its front, as in "here.https", unlike "git+https". */
const WEB_SCHEME_AT_END = /(?<!\+)https?$/i;
const LETTER_OR_END = /[a-z]|$/i;

function followsColourCode(text: string, at: number): boolean {
  return startOfColourCode(text, at) < at;
}

/** Where the scheme that ends at `colon` starts, which is `colon` if there is none. */
function startOfScheme(text: string, colon: number, floor: number): number {
  let start = colon;
  while (start > floor && SCHEME_CHARACTER.test(text.charAt(start - 1))) start--;
  const word = text.slice(start, colon);
  const web = word.search(WEB_SCHEME_AT_END);
  if (web >= 0) return start + web;
  const letter = start + word.search(LETTER_OR_END);
  if (letter === colon || !followsColourCode(text, letter + 1)) return letter;
  // That letter is the last of the code.
  return letter + 1 + text.slice(letter + 1, colon).search(LETTER_OR_END);
}

function startsWWW(text: string, start: number): boolean {
  return skipPattern(text, start, INSIDE_A_WORD) === start || followsColourCode(text, start);
}

/**
 * The links in a text: each that starts with `scheme://` or `www.`, up to where Unicode's UTS #58
 * ends it, or what people write round links does, such as quotes, `<…>` or `**`. Links are given as
 * written, so pass one to `withDefaultScheme` to get a valid IRI.
 *
 * @throws URIKitError if there are more than 2^20.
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
    // What has been read is not read again, even if it was no link.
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
