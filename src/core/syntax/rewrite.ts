/**
 * The one forgiving pass, which repairs, converts and normalises. It goes left to right in runs,
 * deals with each character that stops one, and copies nothing until something changes.
 */

import { endOfHead } from "./boundaries.js";
import {
  ALLOWED,
  ASCII,
  DOT,
  escapedByte,
  HASH,
  NON_ASCII,
  PERCENT,
  plainIn,
  QUESTION_MARK,
  skip,
} from "./characters.js";
import type { TailComponent } from "./components.js";
import { cutAtDots, withoutDotSegments } from "./dot-segments.js";
import {
  decodeCharacter,
  encode,
  escapeByte,
  escapedCharacter,
  escapedLength,
} from "./percent-coding.js";
import { rewriteHead } from "./rewrite-head.js";
import { skipPattern } from "./runs.js";
import type { Spelling } from "./spelling.js";
import { TextBuilder } from "./text-builder.js";

/** A head that has nothing to be changed but its case. */
const ANY_CASE_HEAD = /[a-z]+:\/\/[\w.-]*(?::\d+)?(?![^/?#])/iy;

/** Non-ASCII text, and what may stand among it without being changed by `encodeURIComponent`. */
const FOR_BUILT_IN = /[\w'()\x80-\ud7ff\ue000-\uffff-]{1,4096}/y;

const FIRST_SURROGATE = 0xd800;

/** In a few schemes the path is a body or a name, and "/../" is part of it like any other text. */
function hasSegments(text: string): boolean {
  return text[0] === "h" || !/^(?:data|javascript|mailto|urn):(?!\/)/i.test(text);
}

function isWhiteSpace(unit: number): boolean {
  return unit === 0x20 || (unit >= 0x09 && unit <= 0x0d);
}

/** Writes any text in a spelling, without its outer ASCII white space. */
export function rewrite(text: string, spelling: Spelling, origin = 0): string {
  const stop = skipPattern(text, 0, spelling.start);
  if (stop === text.length) return text;
  let start = 0;
  let end = text.length;
  while (end > 0 && isWhiteSpace(text.charCodeAt(end - 1))) end--;
  while (start < end && isWhiteSpace(text.charCodeAt(start))) start++;
  if (end - start < text.length) return rewrite(text.slice(start, end), spelling, start);
  return rewriteFrom(text, stop, origin, spelling);
}

/** Goes on from where the first run stopped, which is 0 if it could not pass the head. */
function rewriteFrom(text: string, stop: number, origin: number, spelling: Spelling): string {
  const { repertoire, level, run } = spelling;
  const output = new TextBuilder();
  let component: TailComponent = "path";
  let hasDotsLeft = false;
  let copied = 0;
  let at = stop;
  if (at === 0) {
    const plainEnd = skipPattern(text, 0, ANY_CASE_HEAD);
    copied = plainEnd || endOfHead(text);
    const head = plainEnd ? text.slice(0, copied) : rewriteHead(text, copied, origin, spelling);
    output.add(plainEnd && level === "normal" ? head.toLowerCase() : head);
    at = skipPattern(text, copied, run);
  }
  while (at < text.length) {
    const unit = text.charCodeAt(at);
    const byte = unit === PERCENT ? escapedByte(text, at) : -1;
    // A look may write `piece` instead of the text from `at` to `end`.
    let end = at + 1;
    let piece: string | null = null;
    if (unit === QUESTION_MARK) {
      if (component === "path") component = "query";
    } else if (unit === HASH && component !== "fragment") {
      component = "fragment";
    } else if (unit === DOT) {
      if (level === "normal" && component === "path" && !hasDotsLeft) {
        const cut = hasSegments(text) && cutAtDots(text, at, copied);
        if (cut) ({ start: at, end, piece } = cut);
        else hasDotsLeft = true;
      }
    } else if (byte >= 0) {
      if (level === "decoded" || level === "normal") {
        const code = byte < 128 ? byte : escapedCharacter(text, at);
        end = at + escapedLength(code);
        piece = decodeCharacter(text, at, code, plainIn(component, repertoire), level);
        hasDotsLeft ||= code === DOT && level === "normal";
      }
    } else if (unit < 128) {
      piece = escapeByte(unit);
    } else if (repertoire === ASCII && unit < FIRST_SURROGATE) {
      end = skipPattern(text, at, FOR_BUILT_IN);
      piece = encodeURIComponent(text.slice(at, end));
    } else {
      end = Math.max(end, skip(text, at, NON_ASCII));
      piece = encode(text.slice(at, end), ALLOWED[component] & repertoire, component, origin + at);
    }
    if (piece !== null) {
      output.add(text.slice(copied, at) + piece);
      copied = end;
    }
    // After the escapes of a non-ASCII character there are often more, which would stop a run at once.
    const isAtStop = end === text.length || (byte >= 128 && text[end] === "%");
    at = isAtStop ? end : skipPattern(text, end, run);
  }
  const written = output.finish(text.slice(copied));
  return hasDotsLeft && hasSegments(text) ? withoutDotSegments(written) : written;
}
