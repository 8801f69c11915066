/**
 * The one forgiving pass, which repairs, converts and normalises. It copies nothing until something
 * changes, so text that needs no work is one run.
 */

import { endOfHead, startOfText, trim } from "./boundaries.js";
import { ASCII, type Repertoire } from "./characters.js";
import { withoutDotSegments } from "./dot-segments.js";
import { ipv6Pattern } from "./ip.js";
import { DECODED, type Level, NORMAL } from "./level.js";
import { normalRun } from "./normal-runs.js";
import { refuseHead, rewriteHead } from "./rewrite-head.js";
import { TailPass, tailRun } from "./rewrite-tail.js";
import { runsOf, skipPattern } from "./runs.js";
import { referenceRun, SCHEME } from "./scanner.js";
import { Splicer } from "./text-writer.js";

/**
 * A scheme, a name or IPv6 address with no escape, and perhaps a port. This is a shortcut for
 * `rewriteHead`: nothing of such a head can need changing but its case.
 */
const plainHeadRun = /* @__PURE__ */ runsOf(
  () => `${SCHEME.source}://(?:[\\w.-]*|${ipv6Pattern("[\\dA-Fa-f]")})(?::\\d+)?(?![^/?#])`,
);

/** In these schemes the path is a body or a name, and "/../" is part of it like any other text. */
const WITHOUT_SEGMENTS = /^(?:data|javascript|mailto|urn):(?!\/)/;

/** Writes the head of `text` to `output`, and gives its end, or `null` if it is bad. */
function passHead(
  text: string,
  output: Splicer,
  repertoire: Repertoire,
  level: Level,
  origin: number,
): number | null {
  const plainEnd = skipPattern(text, 0, plainHeadRun(ASCII));
  if (plainEnd > 0) {
    if (level === NORMAL) output.replace(0, plainEnd, text.slice(0, plainEnd).toLowerCase());
    return plainEnd;
  }
  const end = endOfHead(text);
  // A path cannot start with a colon (RFC 3986 §4.2).
  if (end === 0) return text.startsWith(":") ? output.replace(0, 0, "./") : 0;
  const head = rewriteHead(text, repertoire, level, origin);
  return head === null ? null : output.replace(0, end, head);
}

/** Like {@link rewrite}, but gives `null` for a bad head, without the cost of an exception. */
export function tryRewrite(
  text: string,
  repertoire: Repertoire,
  level: Level,
  origin = 0,
): string | null {
  const run = level >= DECODED ? normalRun : referenceRun;
  const stop = skipPattern(text, 0, run(repertoire));
  if (stop === text.length) return text;
  const trimmed = trim(text);
  if (trimmed.length < text.length) {
    return tryRewrite(trimmed, repertoire, level, origin + startOfText(text));
  }
  const output = new Splicer(text);
  let at = stop;
  // The run stops at 0 if it cannot pass the head.
  if (at === 0) {
    const root = passHead(text, output, repertoire, level, origin);
    if (root === null) return null;
    at = skipPattern(text, root, tailRun(repertoire, level));
    if (at === text.length) return output.end();
  }
  const pass = new TailPass(text, output, repertoire, level, origin);
  const written = pass.finish(at);
  const losesDots = level === NORMAL && pass.mayHaveDots && !WITHOUT_SEGMENTS.test(written);
  return losesDots ? withoutDotSegments(written) : written;
}

/** Writes any text at a level, without its outer ASCII white space. It stood at offset `origin`. */
export function rewrite(text: string, repertoire: Repertoire, level: Level, origin = 0): string {
  return (
    tryRewrite(text, repertoire, level, origin) ??
    refuseHead(trim(text), origin + startOfText(text))
  );
}
