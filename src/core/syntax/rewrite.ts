/**
 * The one forgiving pass, which repairs, converts and normalises. It copies nothing until something
 * changes, so text that needs no work is one run.
 */

import { endOfHead, startOfText, trim } from "./boundaries.js";
import type { Repertoire } from "./characters.js";
import { withoutDotSegments } from "./dot-segments.js";
import { readIPv6 } from "./ip.js";
import { DECODED, type Level, NORMAL } from "./level.js";
import { normalRun } from "./normal-runs.js";
import { rewriteHead } from "./rewrite-head.js";
import { TailPass } from "./rewrite-tail.js";
import { skipPattern } from "./runs.js";
import { referenceRun } from "./scanner.js";
import { Splicer } from "./text-writer.js";

const UP_TO_HOST = /[a-z][a-z\d+.-]*:\/\//iy;
const WITH_NAME = /[a-z][a-z\d+.-]*:\/\/[\w.-]*(?::\d+)?(?![^/?#])/iy;
const AFTER_ADDRESS = /\](?::\d+)?(?![^/?#])/y;

/** In these schemes the path is a body or a name, and "/../" is part of it like any other text. */
const WITHOUT_SEGMENTS = /^(?:data|javascript|mailto|urn):(?!\/)/;

/**
 * The end of a head that is a scheme, a name or IPv6 address with no escape, and perhaps a port; else
 * 0. This is a shortcut for `rewriteHead`: nothing of such a head can need changing but its case.
 */
function skipPlainHead(text: string): number {
  const end = skipPattern(text, 0, WITH_NAME);
  if (end > 0) return end;
  const host = skipPattern(text, 0, UP_TO_HOST);
  if (host === 0 || !text.startsWith("[", host)) return 0;
  const close = readIPv6(text, host + 1);
  const root = close > host + 1 ? skipPattern(text, close, AFTER_ADDRESS) : close;
  return root > close ? root : 0;
}

/** Writes the head of `text` to `output`, and gives its end. */
function passHead(
  text: string,
  output: Splicer,
  repertoire: Repertoire,
  level: Level,
  origin: number,
): number {
  const plainEnd = skipPlainHead(text);
  if (plainEnd > 0) {
    if (level === NORMAL) output.replace(0, plainEnd, text.slice(0, plainEnd).toLowerCase());
    return plainEnd;
  }
  const end = endOfHead(text);
  if (end > 0) return output.replace(0, end, rewriteHead(text, repertoire, level, origin));
  // A path cannot start with a colon (RFC 3986 §4.2).
  return text.startsWith(":") ? output.replace(0, 0, "./") : 0;
}

/** Writes any text at a level, without its outer ASCII white space. It stood at offset `origin`. */
export function rewrite(text: string, repertoire: Repertoire, level: Level, origin = 0): string {
  const run = level >= DECODED ? normalRun : referenceRun;
  const stop = skipPattern(text, 0, run(repertoire));
  if (stop === text.length) return text;
  const trimmed = trim(text);
  if (trimmed.length < text.length) {
    return rewrite(trimmed, repertoire, level, origin + startOfText(text));
  }
  const output = new Splicer(text);
  const pass = new TailPass(text, output, repertoire, level, origin);
  // The run stops at 0 if it cannot pass the head.
  const written = pass.finish(
    stop > 0 ? stop : pass.nextStop(passHead(text, output, repertoire, level, origin)),
  );
  const losesDots = level === NORMAL && pass.mayHaveDots && !WITHOUT_SEGMENTS.test(written);
  return losesDots ? withoutDotSegments(written) : written;
}
