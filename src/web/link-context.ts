/**
 * Rules that end a link earlier than UTS #58 does. They look at the text around the link, such as
 * quotes, JSON or Markdown.
 */
import { matchesAt, skipPattern } from "../core/syntax/patterns.js";
import { endOfVisible, MARKS } from "./marks.js";

/** The state of the link that is being scanned. */
export interface Link {
  readonly text: string;
  readonly start: number;
  /**
   * The offset after the last visible character before the link, where an opening quote or bracket
   * would end. For a link in a list such as `"a,b,c"`, it is the offset before the first link.
   */
  readonly opening: number;
  /** Whether the part scanned so far has a query. */
  hasQuery: boolean;
  /** Whether the current character is in the query. */
  isInQuery: boolean;
  /** Whether the part scanned so far contains a double quote. */
  hasDoubleQuote: boolean;
  /** Whether the part scanned so far contains another "://". */
  hasInnerURL: boolean;
  /** The offset of the first non-ASCII character. It is computed on first use. */
  firstNonASCII?: number;
  /** Whether white space comes before the next `>`. It is computed on first use. */
  hasWordsBeforeClosing?: boolean;
  /** Whether the link is between `<` and `>`. The links of one list share this answer. */
  isEnclosed: boolean | undefined;
}

/** A rule that reports whether the character at `at` ends the link. */
type Ends = (link: Link, at: number) => boolean;

// Invisible marks are skipped here, because they may have been copied along with the link by
// accident.
const ASCII_SEQUENCE = /* @__PURE__ */ new RegExp(`[\\0-\\x7f${MARKS}]*`, "y");
const SCHEME_AND_SLASHES = /* @__PURE__ */ new RegExp(`[${MARKS}]*[a-z][a-z\\d+.-]*://`, "iy");
const SEPARATORS = ",;|";
const WORDS_BEFORE_CLOSING = /[^<>\s]*\s[^<>]*>/y;
const UP_TO_CLOSING = /[^<>\r\n]*>/y;
/**
 * Matches "、" after a number at the start of a segment or fragment, unless another link follows it,
 * either directly or after a few Chinese or Japanese words.
 */
const COMMA_AFTER_NUMBER = /(?<=[/#]\d+)、(?![^\0-\x7f]{0,64}(?:[a-z][a-z\d+.-]*:\/\/|www\.))/iy;
const EMPHASIS = "*_~";

/**
 * Creates the state for the link at `start`. `last` is the previous link, and `lastEnd` is its end.
 */
export function linkAt(text: string, start: number, last: Link | null, lastEnd: number): Link {
  const before = endOfVisible(text, start);
  const isListed =
    last !== null &&
    SEPARATORS.includes(text.charAt(before - 1)) &&
    endOfVisible(text, before - 1) === lastEnd;
  const opening = isListed ? last.opening : before;
  const isEnclosed = isListed ? last.isEnclosed : undefined;
  return {
    text,
    start,
    opening,
    isEnclosed,
    isInQuery: false,
    hasQuery: false,
    hasDoubleQuote: false,
    hasInnerURL: false,
  };
}

function isAfter({ text, opening }: Link, opener: string): boolean {
  return text.endsWith(opener, opening);
}

function always(): boolean {
  return true;
}

/**
 * Returns a rule that ends a link at a quote if a quote of the same family precedes the link. Any
 * member of the family counts, because languages differ: English has “a” and German has „a“.
 */
function closesQuote(family: string): Ends {
  return ({ text, opening }) => opening > 0 && family.includes(text.charAt(opening - 1));
}

/**
 * Ends a link at `","`, between two JSON strings. The link may be the last word of its string, so
 * the opening quote need not be right before it.
 */
function separatesJSONStrings(link: Link, at: number): boolean {
  return !link.hasDoubleQuote && link.text.startsWith('","', at);
}

function closesBold(link: Link, at: number): boolean {
  return link.text.startsWith("**", at) && (isAfter(link, "**") || isAfter(link, "**_"));
}

/**
 * Ends a link at the "|" of `<https://example.com/a|the page>`. In a query, a "|" is usually data,
 * so there the label must contain white space.
 */
function startsLabel(link: Link, at: number): boolean {
  if (!isAfter(link, "<")) return false;
  if (!link.hasQuery) return true;
  link.hasWordsBeforeClosing ??= matchesAt(link.text, at, WORDS_BEFORE_CLOSING);
  return link.hasWordsBeforeClosing;
}

function followsASCII(link: Link, at: number): boolean {
  link.firstNonASCII ??= skipPattern(link.text, link.start, ASCII_SEQUENCE);
  return at === link.firstNonASCII;
}

function isInAngleBrackets(link: Link, at: number): boolean {
  link.isEnclosed ??=
    (isAfter(link, "<") || isAfter(link, "<URL:")) && matchesAt(link.text, at, UP_TO_CLOSING);
  return link.isEnclosed;
}

/**
 * Chinese and Japanese sentences continue without a space, so their punctuation ends a link that is all
 * ASCII up to there. The exceptions are a link inside `<…>`, and a numbered name such as `/01、入门.md`.
 */
function endsSentence(link: Link, at: number): boolean {
  if (!followsASCII(link, at) || isInAngleBrackets(link, at)) return false;
  return link.isInQuery || !matchesAt(link.text, at, COMMA_AFTER_NUMBER);
}

/**
 * Ends a link at a separator before another URL, as in `http://a/1,http://b/2`. The exception is a
 * link that already contains a URL, because its parameter may be a list of URLs.
 */
function precedesNextLink(link: Link, at: number): boolean {
  return !link.hasInnerURL && matchesAt(link.text, at + 1, SCHEME_AND_SLASHES);
}

/** Each row lists some characters, and the rule that decides whether they end a link. */
const END_RULES: readonly (readonly [characters: string, ends: Ends])[] = [
  ["<>`", always],
  ...['"', "'", "“”„", "‘’‚", "«»", "‹›"].map((family) => [family, closesQuote(family)] as const),
  ['"', separatesJSONStrings],
  ["*", closesBold],
  ["|", startsLabel],
  ["，。、；！？", endsSentence],
  [SEPARATORS, precedesNextLink],
];

/**
 * Reports whether `character`, at the offset `at`, ends the link. If not, it updates the link's
 * state.
 */
export function isEndedBy(link: Link, character: string, at: number): boolean {
  for (const [characters, ends] of END_RULES) {
    if (characters.includes(character) && ends(link, at)) return true;
  }
  if (character === '"') link.hasDoubleQuote = true;
  if (character === ":" && link.text.startsWith("://", at)) link.hasInnerURL = true;
  return false;
}

/**
 * Moves the end of a link back over characters that also appear before it: the backslash of `\"…\"`
 * in JSON, and Markdown's emphasis, as in `_…_`.
 */
export function endWithoutWrapping(link: Link, pathStart: number, given: number): number {
  const { text, opening } = link;
  let end = given;
  const isEscapedQuote = isAfter(link, '\\"') || isAfter(link, "\\'");
  if (isEscapedQuote && text[end - 1] === "\\") end--;
  for (let before = opening - 1; before >= 0 && end > pathStart + 1; before--) {
    const mark = text.charAt(before);
    if (mark !== text[end - 1] || !EMPHASIS.includes(mark)) break;
    end--;
  }
  return end;
}
