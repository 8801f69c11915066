/** Finds where the authority of a link in prose ends. */

import { isWebScheme } from "../core/operations/schemes.js";
import { FIRST_NON_ASCII } from "../core/syntax/characters.js";
import { isIPLiteral } from "../core/syntax/ip.js";
import { matchesAt, skipPattern } from "../core/syntax/patterns.js";
import { MARKS } from "./marks.js";

/**
 * Matches a userinfo. The user name may not contain a comma or a quote, because text such as
 * `http://a.test,ada@b.test` is more likely a link followed by an email address.
 */
const USERINFO = /[\p{L}\p{N}_.~%!$&*+=@-]{0,4096}(?::[\p{L}\p{N}_.~%!$&'()*+,;=:@-]{0,4096})?@/uy;

const ASCII_LABEL = /[\w%-]*/y;
/**
 * Matches a label in any script, including the joiners, middle dots and Tibetan mark that words
 * need.
 */
const LABEL = /[\p{L}\p{N}\p{M}\p{Join_C}_%\u00b7\u30fb\u0f0b-]{0,1024}/uy;
/** A symbol is part of a name, as in "i❤.ws", only if another label follows. */
const FROM_SYMBOL = /\p{So}[\p{L}\p{N}\p{M}\p{So}\p{Join_C}-]{0,63}(?=\.[a-z])/uy;
/** Matches the scripts that are written without a space between a link and the next word. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/uy;

const OTHER_DOTS = "。．｡";
/**
 * A final dot, hyphen or underscore belongs to a name only if a path, port, query or fragment
 * follows.
 */
const BEFORE_MORE = /\.?(?=\/|:\d|[?#][\p{L}\p{N}/])/uy;
const NEVER_LAST = "._-";
/**
 * Matches a "defanged" dot such as `[.]`, `(.)` or `{dot}`, which people write to disable a link.
 */
const DEFANGED_DOT = "(?:[[({](?:\\.|dot|DOT)[\\])}]| \\[\\.\\] )";
/** Matches a defanged dot that is followed by more of the name. */
const DEFANGED = /* @__PURE__ */ new RegExp(
  `[${MARKS}._-]*${DEFANGED_DOT}[${MARKS}]*(?=[\\p{L}\\p{N}\\p{So}_%-])`,
  "uy",
);
const IN_BRACKETS = /\[[\w:.%~-]*\]/y;
const PORT = /:\d+|:(?=\/)/y;

/** The offset up to which the text was scanned, and whether it is the authority of a link. */
export interface Authority {
  readonly end: number;
  readonly isLink: boolean;
}

function endOfLabel(text: string, start: number, isFirst: boolean): number {
  const asciiEnd = skipPattern(text, start, ASCII_LABEL);
  if (asciiEnd === text.length || text.charCodeAt(asciiEnd) < FIRST_NON_ASCII) return asciiEnd;
  const end = skipPattern(text, skipPattern(text, asciiEnd, LABEL), FROM_SYMBOL);
  // The last label of a name never changes from ASCII to such a script. In "example.com了解", the
  // link ends after "com".
  const isMixed = asciiEnd > start && matchesAt(text, asciiEnd, UNSPACED);
  const continues = isFirst
    ? isDot(text, end)
    : text[end] === "." && matchesAt(text, end + 1, LABEL);
  return isMixed && !continues ? asciiEnd : end;
}

/**
 * Reports whether a label separator is at `at`. IDNA also accepts dots such as "。", but after an
 * ASCII character these are treated as the end of a sentence.
 */
function isDot(text: string, at: number): boolean {
  if (text[at] === ".") return true;
  return (
    at < text.length &&
    OTHER_DOTS.includes(text.charAt(at)) &&
    text.charCodeAt(at - 1) >= FIRST_NON_ASCII
  );
}

function endOfName(text: string, start: number): number {
  let end = endOfLabel(text, start, true);
  if (end === start) return start;
  while (isDot(text, end)) {
    const next = endOfLabel(text, end + 1, false);
    if (next === end + 1) break;
    end = next;
  }
  if (text[end] === "/") return end;
  const continues = skipPattern(text, end, BEFORE_MORE);
  if (continues > end) return continues;
  while (end > start && NEVER_LAST.includes(text.charAt(end - 1))) end--;
  return end;
}

/**
 * Scans the port after a host that ends at `end`. If a defanged dot follows instead, it is not a
 * link.
 */
function afterHost(text: string, end: number): Authority {
  let at = end;
  while (matchesAt(text, at, DEFANGED)) at = endOfName(text, skipPattern(text, at, DEFANGED));
  return at > end
    ? { end: at, isLink: false }
    : { end: skipPattern(text, end, PORT), isLink: true };
}

/** Scans the authority of a link whose scheme starts at `start` and whose "://" ends at `at`. */
export function readAuthority(text: string, start: number, at: number): Authority {
  const scheme = text.slice(start, at - "://".length);
  if (scheme === "") return { end: at, isLink: false };
  const hostStart = skipPattern(text, at, USERINFO);
  if (text[hostStart] === "[") {
    const end = skipPattern(text, hostStart, IN_BRACKETS);
    return isIPLiteral(text.slice(hostStart, end))
      ? afterHost(text, end)
      : { end: at, isLink: false };
  }
  const end = endOfName(text, hostStart);
  if (end > hostStart) return afterHost(text, end);
  // The host is optional unless the scheme is a web scheme, so "file:///a" is a link.
  const isLink = text[end] === "/" && !isWebScheme(scheme);
  return { end: isLink ? end : at, isLink };
}

/** Scans the authority of a link that starts with "www." at `start`. */
export function readWWW(text: string, start: number): Authority {
  const end = endOfName(text, start);
  // If an "@" follows, the name is the start of an email address.
  const isName = end > start + "www.".length && text[end] !== "@";
  return isName ? afterHost(text, end) : { end, isLink: false };
}
