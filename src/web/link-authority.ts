/** Where the authority of a link in running text ends. Each function gives -1 if there is no link. */

import { isWebScheme } from "../core/operations/schemes.js";
import { isIPLiteral } from "../core/syntax/ip.js";
import { skipPattern } from "../core/syntax/runs.js";

/** A comma or quote before any colon more likely ends a host, with a mail address after it. */
const USERINFO = /[\p{L}\p{N}_.~%!$&*+=@-]{0,4096}(?::[\p{L}\p{N}_.~%!$&'()*+,;=:@-]{0,4096})?@/uy;

const ASCII_LABEL = /[\w%-]*/y;
/** Letters of any script, with the joiners, middle dots and Tibetan syllable mark that words need. */
const LABEL = /[\p{L}\p{N}\p{M}\p{Join_C}_%\u00b7\u30fb\u0f0b-]{0,1024}/uy;
/** A symbol is part of a name, as in "i❤.ws", only if another label follows. */
const FROM_SYMBOL = /\p{So}[\p{L}\p{N}\p{M}\p{So}\p{Join_C}-]{0,63}(?=\.[a-z])/uy;
/** Scripts that put no space between a link and the next word. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/uy;

function endOfLabel(text: string, start: number, isFirst: boolean): number {
  const asciiEnd = skipPattern(text, start, ASCII_LABEL);
  if (asciiEnd === text.length || text.charCodeAt(asciiEnd) < 128) return asciiEnd;
  const end = skipPattern(text, skipPattern(text, asciiEnd, LABEL), FROM_SYMBOL);
  // No last label goes from ASCII into such a script: in "example.com了解" the sentence has gone on.
  const isMixed = asciiEnd > start && skipPattern(text, asciiEnd, UNSPACED) > asciiEnd;
  const goesOn = isFirst
    ? isDot(text, end)
    : text[end] === "." && skipPattern(text, end + 1, LABEL) > end + 1;
  return isMixed && !goesOn ? asciiEnd : end;
}

/** After ASCII, the other dots that IDNA knows end a sentence. */
function isDot(text: string, at: number): boolean {
  if (text[at] === ".") return true;
  return at < text.length && "。．｡".includes(text.charAt(at)) && text.charCodeAt(at - 1) >= 128;
}

function endOfName(text: string, start: number): number {
  let end = endOfLabel(text, start, true);
  if (end === start) return start;
  while (isDot(text, end)) {
    const next = endOfLabel(text, end + 1, false);
    if (next === end + 1) break;
    end = next;
  }
  // A final dot, hyphen or underscore belongs to the name only if the link goes on.
  const goesOn = skipPattern(text, end, /\.?(?=\/|:\d|[?#][\p{L}\p{N}/])/uy);
  if (goesOn > end || text[end] === "/") return goesOn;
  while (end > start && "._-".includes(text.charAt(end - 1))) end--;
  return end;
}

function endOfPort(text: string, hostEnd: number): number {
  return text[hostEnd] === ":" ? skipPattern(text, hostEnd, /:\d+|:(?=\/)/y) : hostEnd;
}

/** For a link whose scheme is at `start`, and whose "://" ends at `at`. */
export function endOfAuthority(text: string, start: number, at: number): number {
  const scheme = text.slice(start, at - "://".length);
  if (scheme === "") return -1;
  const hostStart = skipPattern(text, at, USERINFO);
  if (text[hostStart] === "[") {
    const end = skipPattern(text, hostStart, /\[[\w:.%~-]*\]/y);
    return isIPLiteral(text.slice(hostStart, end)) ? endOfPort(text, end) : -1;
  }
  const end = endOfName(text, hostStart);
  if (end > hostStart) return endOfPort(text, end);
  // As in "file:///a", a scheme that is not the web's may do without a host.
  return text[end] === "/" && !isWebScheme(scheme) ? end : -1;
}

export function endOfWWW(text: string, start: number): number {
  const end = endOfName(text, start);
  // With an "@" after it, it was the start of a mail address.
  return end > start + "www.".length && text[end] !== "@" ? endOfPort(text, end) : -1;
}
