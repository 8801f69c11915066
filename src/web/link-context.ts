/** What ends a link beyond UTS #58, because of what people write round links. */
import { matchesAt, skipPattern } from "../core/syntax/patterns.js";
import { endOfVisible, MARKS } from "./marks.js";

/** A link that is being read. */
export interface Link {
  readonly text: string;
  readonly start: number;
  /** The end of what a reader sees before it, or before the list of links that it is in. */
  readonly opening: number;
  /** What it has held so far. */
  hasQuery: boolean;
  /** Whether the current character is in the query. */
  isInQuery: boolean;
  hasDoubleQuote: boolean;
  hasInnerURL: boolean;
  /** These two are the same for the whole link, so each is looked for only once. */
  firstNonASCII?: number;
  hasWordsBeforeClosing?: boolean;
  /** Whether the link is between `<` and `>`. The links of one list share this answer. */
  isEnclosed: boolean | undefined;
}

/** Whether the character at `at` ends the link. */
type Ends = (link: Link, at: number) => boolean;

// Marks may be no part of a link, so they change nothing here.
const ASCII_SEQUENCE = /* @__PURE__ */ new RegExp(`[\\0-\\x7f${MARKS}]*`, "y");
const SCHEME_AND_SLASHES = /* @__PURE__ */ new RegExp(`[${MARKS}]*[a-z][a-z\\d+.-]*://`, "iy");
const SEPARATORS = ",;|";
const WORDS_BEFORE_CLOSING = /[^<>\s]*\s[^<>]*>/y;
const UP_TO_CLOSING = /[^<>\r\n]*>/y;
/** An enumeration comma after the digits that start a segment or fragment, with no link after it. */
const COMMA_AFTER_NUMBER = /* @__PURE__ */ new RegExp(
  `(?<=[/#]\\d+)、(?![${MARKS}]*(?:[a-z][a-z\\d+.-]*://|www\\.))`,
  "iy",
);
const EMPHASIS = "*_~";

/** The link at `start`. `last` is the link before it, and `lastEnd` where that ends. */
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

/** Which way round typographic quotes go depends on the language, so any of a family closes. */
function closesQuote(family: string): Ends {
  return ({ text, opening }) => opening > 0 && family.includes(text.charAt(opening - 1));
}

/** A link may be the last word of a string in JSON, whose opening quote is far before it. */
function separatesJSONStrings(link: Link, at: number): boolean {
  return !link.hasDoubleQuote && link.text.startsWith('","', at);
}

function closesBold(link: Link, at: number): boolean {
  return link.text.startsWith("**", at) && (isAfter(link, "**") || isAfter(link, "**_"));
}

/** As in `<https://example.com/a|the page>`. In a query, a bar is more often data. */
function startsLabel(link: Link, at: number): boolean {
  if (!isAfter(link, "<")) return false;
  if (!link.hasQuery) return true;
  link.hasWordsBeforeClosing ??= skipPattern(link.text, at, WORDS_BEFORE_CLOSING) > at;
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

/** A link that holds a URL may well hold a list of them. */
function precedesNextLink(link: Link, at: number): boolean {
  return !link.hasInnerURL && skipPattern(link.text, at + 1, SCHEME_AND_SLASHES) > at + 1;
}

/** Each row has some characters, and says when they end a link. */
const END_RULES: readonly (readonly [characters: string, ends: Ends])[] = [
  ["<>`", always],
  ...['"', "'", "“”„", "‘’‚", "«»", "‹›"].map((family) => [family, closesQuote(family)] as const),
  ['"', separatesJSONStrings],
  ["*", closesBold],
  ["|", startsLabel],
  ["，。、；！？", endsSentence],
  [SEPARATORS, precedesNextLink],
];

/** Whether `character`, which stands at `at`, ends the link. If not, the link notes that it holds it. */
export function isEndedBy(link: Link, character: string, at: number): boolean {
  for (const [characters, ends] of END_RULES) {
    if (characters.includes(character) && ends(link, at)) return true;
  }
  if (character === '"') link.hasDoubleQuote = true;
  if (character === ":" && link.text.startsWith("://", at)) link.hasInnerURL = true;
  return false;
}

/** The end without what wraps the link on both sides: `\"…\"` in JSON, and emphasis in Markdown. */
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
