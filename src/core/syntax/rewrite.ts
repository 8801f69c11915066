/**
 * The one forgiving pass, which repairs, converts and normalises. It goes left to right in runs,
 * deals with each character that stops one, and copies nothing until something changes.
 */

import { endOfHead } from "./boundaries.js";
import {
  ALLOWED,
  ASCII,
  classOf,
  DOT,
  FIRST_SURROGATE,
  HASH,
  NON_ASCII,
  plainIn,
  QUESTION_MARK,
  type Repertoire,
  SPACE,
  STRAY,
  skip,
  UNRESERVED,
} from "./characters.js";
import type { TailComponent } from "./components.js";
import { passDots, withoutDotSegments } from "./dot-segments.js";
import { DECODED, type Level, NORMAL } from "./level.js";
import { IRI_RUNS, URI_RUNS } from "./normal-runs.js";
import {
  decodeCharacter,
  encode,
  escapeByte,
  escapedCharacter,
  escapedLength,
} from "./percent-coding.js";
import { rewriteHead } from "./rewrite-head.js";
import { skipPattern } from "./runs.js";
import { textWriter } from "./text-writer.js";

/** A head that has nothing to be changed but its case. */
const ANY_CASE_HEAD = /[a-z]+:\/\/[\w.-]*(?::\d+)?(?![^/?#])/iy;

/** Non-ASCII text, and what may stand among it without being changed by `encodeURIComponent`. */
const FOR_BUILT_IN = /[\w'()\x80-\ud7ff\ue000-\uffff-]{1,4096}/y;

/** In a few schemes the path is a body or a name, and "/../" is part of it like any other text. */
function hasSegments(text: string): boolean {
  return text[0] === "h" || !/^(?:data|javascript|mailto|urn):(?!\/)/i.test(text);
}

/** Writes any text at a level, without its outer ASCII white space. It stood at offset `origin`. */
export function rewrite(text: string, repertoire: Repertoire, level: Level, origin = 0): string {
  const runs = repertoire === ASCII ? URI_RUNS : IRI_RUNS;
  const stop = skipPattern(text, 0, runs.start);
  if (stop === text.length) return text;
  const isTight = text.charCodeAt(0) > SPACE && text.charCodeAt(text.length - 1) > SPACE;
  // The look-behind tries each stretch of white space only once.
  const trimmed = isTight ? text : text.replace(/^[\t-\r ]+|(?<![\t-\r ])[\t-\r ]+$/g, "");
  if (trimmed !== text) return rewrite(trimmed, repertoire, level, text.indexOf(trimmed));
  return rewriteFrom(text, stop, repertoire, level, origin, runs.run);
}

/** Goes on from where the first run stopped, which is 0 if it could not pass the head. */
function rewriteFrom(
  text: string,
  stop: number,
  repertoire: Repertoire,
  level: Level,
  origin: number,
  run: RegExp,
): string {
  const write = textWriter();
  let component: TailComponent = "path";
  let hasDotsLeft = false;
  let copied = 0;
  let at = stop;
  if (at === 0) {
    const plainEnd = skipPattern(text, 0, ANY_CASE_HEAD);
    copied = plainEnd || endOfHead(text);
    const head = plainEnd
      ? text.slice(0, copied)
      : rewriteHead(text, copied, repertoire, level, origin);
    write(plainEnd && level === NORMAL ? head.toLowerCase() : head);
    at = skipPattern(text, copied, run);
  }
  while (at < text.length) {
    const unit = text.charCodeAt(at);
    const code = escapedCharacter(text, at);
    // A look may write `piece` instead of the text from `at` to `end`.
    let end = at + 1;
    let piece: string | null = null;
    if (unit === QUESTION_MARK) {
      if (component === "path") component = "query";
    } else if (unit === HASH && component !== "fragment") {
      component = "fragment";
    } else if (unit === DOT) {
      if (level === NORMAL && component === "path" && !hasDotsLeft) {
        const joint = passDots(text, at, text, at);
        hasDotsLeft =
          text[at - 1] !== "/" || joint.start === at || joint.end < copied || !hasSegments(text);
        if (!hasDotsLeft) {
          at = joint.end;
          end = joint.start;
          piece = "";
        }
      }
    } else if (code > DOT && level >= DECODED && classOf(code) === UNRESERVED) {
      // The commonest needless escapes, which the next branch would take longer over.
      end = at + 3;
      piece = String.fromCharCode(code);
    } else if (code >= STRAY) {
      end = at + escapedLength(code);
      if (level >= DECODED) {
        piece = decodeCharacter(text, at, code, plainIn(component, repertoire), level);
        hasDotsLeft ||= code === DOT && level === NORMAL;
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
      write(text.slice(copied, at) + piece);
      copied = end;
    }
    // After the escapes of a non-ASCII character there are often more, which would stop a run at once.
    const isAtStop = end === text.length || (code >= 128 && text[end] === "%");
    at = isAtStop ? end : skipPattern(text, end, run);
  }
  const written = write(text.slice(copied));
  return hasDotsLeft && hasSegments(text) ? withoutDotSegments(written) : written;
}
