/**
 * Where a link in running text ends, by the termination algorithm of UTS #58. Its classes of
 * characters are taken from the properties that regular expressions have.
 */
import { skipPattern } from "../core/syntax/runs.js";

const HARD = /[\p{White_Space}\p{Cc}\p{Cn}\p{Co}\p{Cs}\p{Dep}<>`]/u;
const SOFT = /[\p{Term}\p{Pi}\p{Pf}"']/u;
const OPEN = /(?=\p{Bidi_M})\p{Ps}/u;
const CLOSE = /(?=\p{Bidi_M})\p{Pe}/u;

/** Letters and the like, which belong to a link wherever they stand. */
const INCLUDED = /[\w%+-]*/y;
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

/** The marks that close the quote, if any, which opens right before `start`. */
function closingQuotes(text: string, start: number): string {
  const mark = text.charAt(start - 1);
  if (mark === '"' || mark === "'") return mark;
  // Which way round typographic quotes go depends on the language.
  return ["“”„", "‘’‚", "«»", "‹›"].find((marks) => mark !== "" && marks.includes(mark)) ?? "";
}

function endOfTail(text: string, root: number, quotes: string): number {
  let open: number[] = [];
  let hasQuote = false;
  let part: Part = "path";
  let end = root;
  for (let at = root; at < text.length; ) {
    const code = text.codePointAt(at) ?? 0;
    const character = String.fromCodePoint(code);
    const next = partAt(text, at, part);
    part = next ?? part;
    if (open.length > 0 && (next !== null || SEPARATORS[part].includes(character))) open = [];
    at += character.length;
    if (character !== "/" && !INCLUDED_UNICODE.test(character)) {
      if (HARD.test(character) || quotes.includes(character)) break;
      // A link may be the last word of a string in JSON, whose opening quote is far before it.
      if (character === '"' && !hasQuote && text.startsWith(',"', at)) break;
      hasQuote ||= character === '"';
      if (OPEN.test(character) && open.push(code) > MAX_OPEN) break;
      // A closing bracket is the code point after its opener, or like "]" and "}" the one after that.
      if (CLOSE.test(character) && ![code - 1, code - 2].includes(open.pop() ?? 0)) break;
      if (SOFT.test(character) && skipPattern(text, at, INCLUDED) === at) continue;
    }
    end = at = skipPattern(text, at, INCLUDED);
  }
  return end;
}

/** The end of the link at `start`, whose authority ends at `root`. */
export function endOfLink(text: string, start: number, root: number): number {
  if (root === text.length || !"/?#".includes(text.charAt(root))) return root;
  const quotes = closingQuotes(text, start);
  let end = endOfTail(text, root, quotes);
  // What wraps a link on both sides is not part of it: \"…\" in JSON, and emphasis in Markdown.
  if (quotes !== "" && text[start - 2] === "\\" && text[end - 1] === "\\") end--;
  for (let before = start - 1; end > root + 1 && isEmphasis(text[before], text[end - 1]); before--)
    end--;
  return end;
}

function isEmphasis(opening: string | undefined, closing: string | undefined): boolean {
  return opening === closing && (opening === "*" || opening === "_" || opening === "~");
}
