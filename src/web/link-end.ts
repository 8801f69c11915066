/**
 * Where a link in running text ends, by the termination algorithm of UTS #58. Its classes of
 * characters are taken from the properties that regular expressions have.
 */
import { skipPattern } from "../core/syntax/patterns.js";
import { endWithoutWrapping, isEndedBy, type Link } from "./link-context.js";
import { MARK } from "./marks.js";

const HARD = /[\p{White_Space}\p{Cc}\p{Cn}\p{Co}\p{Cs}\p{Dep}]/u;
const SOFT = /[\p{Term}\p{Pi}\p{Pf}"']/u;
const OPEN = /(?=\p{Bidi_M})\p{Ps}/u;
const CLOSE = /(?=\p{Bidi_M})\p{Pe}/u;

/** Letters and the like, which belong to a link wherever they stand. */
const INCLUDED = /[\w%+-]*/y;
/** Where no bracket is open, these separators matter no more than letters do. */
const INCLUDED_OR_SEPARATOR = /[\w%+/=&-]*/y;
const INCLUDED_UNICODE = /[\p{L}\p{N}\p{M}](?<!\p{Dep})/u;

/** Text with more brackets open than this is no link, as in the standard. */
const MAX_OPEN = 125;

type Part = "path" | "query" | "fragment" | "directive";

/** What separates the pieces of each part. Brackets pair up only within one piece. */
const SEPARATORS: Readonly<Record<Part, string>> = {
  path: "/",
  query: "=&",
  fragment: "",
  directive: "&,",
};

/** The part that starts at `at`, if another does there. */
function partAt(text: string, at: number, part: Part): Part | null {
  if (text[at] === "?") return part === "path" ? "query" : null;
  if (text[at] === "#") return part === "path" || part === "query" ? "fragment" : null;
  return (part === "fragment" || part === "directive") && text.startsWith(":~:", at)
    ? "directive"
    : null;
}

/** A closing bracket is the code point after its opener, or like "]" and "}" the one after that. */
function closes(opener: number | undefined, code: number): boolean {
  return opener === code - 1 || opener === code - 2;
}

/** Such a character belongs to the link only if more of the link follows it. */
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

/** The end of a link whose authority ends at `pathStart`. */
export function endOfLink(link: Link, pathStart: number): number {
  const { text } = link;
  if (pathStart === text.length || !"/?#".includes(text.charAt(pathStart))) return pathStart;
  return endWithoutWrapping(link, pathStart, endOfTail(link, pathStart));
}
