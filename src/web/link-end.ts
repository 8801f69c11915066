/**
 * Finds where a link in prose ends, using the termination algorithm of UTS #58. That standard's
 * classes (Hard, Soft, Open, Close and Include) are built from the Unicode properties that regular
 * expressions support.
 */
import { skipPattern } from "../core/syntax/patterns.js";
import { endWithoutWrapping, isEndedBy, type Link } from "./link-context.js";
import { MARK } from "./marks.js";

const HARD = /[\p{White_Space}\p{Cc}\p{Cn}\p{Co}\p{Cs}\p{Dep}]/u;
const SOFT = /[\p{Term}\p{Pi}\p{Pf}"']/u;
const OPEN = /(?=\p{Bidi_M})\p{Ps}/u;
const CLOSE = /(?=\p{Bidi_M})\p{Pe}/u;

/** Matches ASCII characters that always belong to a link. */
const INCLUDED = /[\w%+-]*/y;
/** Also matches separators, which need special handling only while a bracket is open. */
const INCLUDED_OR_SEPARATOR = /[\w%+/=&-]*/y;
const INCLUDED_UNICODE = /[\p{L}\p{N}\p{M}](?<!\p{Dep})/u;

/** A link ends when more than this many brackets are open, as UTS #58 specifies. */
const MAX_OPEN = 125;

type Part = "path" | "query" | "fragment" | "directive";

/** The separators inside each part. An opening bracket cannot be closed after a separator. */
const SEPARATORS: Readonly<Record<Part, string>> = {
  path: "/",
  query: "=&",
  fragment: "",
  directive: "&,",
};

/** Returns the part that starts at `at`, or `null` if the current part continues. */
function partAt(text: string, at: number, part: Part): Part | null {
  if (text[at] === "?") return part === "path" ? "query" : null;
  if (text[at] === "#") return part === "path" || part === "query" ? "fragment" : null;
  return (part === "fragment" || part === "directive") && text.startsWith(":~:", at)
    ? "directive"
    : null;
}

/**
 * Reports whether `code` closes `opener`. In Unicode, a closing bracket comes one code point after
 * its opening bracket, or two for brackets such as "]" and "}".
 */
function closes(opener: number | undefined, code: number): boolean {
  return opener === code - 1 || opener === code - 2;
}

/**
 * Reports whether a character, such as ".", belongs to the link only if more of the link follows
 * it.
 */
function isSoft(character: string): boolean {
  return SOFT.test(character) || MARK.test(character);
}

function endOfTail(link: Link, pathStart: number): number {
  const { text } = link;
  const open: number[] = [];
  let part: Part = "path";
  let end = pathStart;
  for (let at = pathStart; at < text.length; ) {
    const plainEnd = skipPattern(text, at, open.length > 0 ? INCLUDED : INCLUDED_OR_SEPARATOR);
    if (plainEnd > at) end = plainEnd;
    at = plainEnd;
    const code = text.codePointAt(at);
    if (code === undefined) break;
    const character = String.fromCodePoint(code);
    const next = partAt(text, at, part);
    part = next ?? part;
    link.isInQuery = part === "query";
    link.hasQuery ||= link.isInQuery;
    if (open.length > 0 && (next !== null || SEPARATORS[part].includes(character))) open.length = 0;
    const isLetter = INCLUDED_UNICODE.test(character);
    if (!isLetter) {
      if (HARD.test(character) || isEndedBy(link, character, at)) break;
      if (OPEN.test(character) && open.push(code) > MAX_OPEN) break;
      if (CLOSE.test(character) && !closes(open.pop(), code)) break;
    }
    at += character.length;
    if (isLetter || !isSoft(character)) end = at;
  }
  return end;
}

/** Returns the end of a link whose authority ends at `pathStart`. */
export function endOfLink(link: Link, pathStart: number): number {
  const { text } = link;
  if (pathStart === text.length || !"/?#".includes(text.charAt(pathStart))) return pathStart;
  return endWithoutWrapping(link, pathStart, endOfTail(link, pathStart));
}
