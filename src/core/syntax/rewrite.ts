/**
 * The one forgiving pass, which repairs, converts and normalises. It copies nothing until something
 * changes, so text that needs no work is one run.
 */

import { endOfHead, startOfText, trim } from "./boundaries.js";
import { ASCII, type Repertoire } from "./characters.js";
import { withoutDotSegments } from "./dot-segments.js";
import { ipv6Source } from "./ip.js";
import { DECODED, type Level, NORMAL } from "./level.js";
import { normalPattern } from "./normal-patterns.js";
import { patternsByRepertoire, skipPattern } from "./patterns.js";
import { rewriteHead, throwHeadError } from "./rewrite-head.js";
import { TailRewriter, unchangedTailPattern } from "./rewrite-tail.js";
import { referencePattern, SCHEME } from "./scanner.js";
import { Splicer } from "./text-writer.js";

/**
 * A scheme, a name or IPv6 address with no escape, and perhaps a port. This is a shortcut for
 * `rewriteHead`: nothing of such a head can need changing but its case.
 */
const plainHeadPattern = /* @__PURE__ */ patternsByRepertoire(
  () => `${SCHEME.source}://(?:[\\w.-]*|${ipv6Source("[\\dA-Fa-f]")})(?::\\d+)?(?![^/?#])`,
);

/** In these schemes the path is a body or a name, and "/../" is part of it like any other text. */
const WITHOUT_SEGMENTS = /^(?:data|javascript|mailto|urn):(?!\/)/;

/** Writes the head of `text` to `output`, and gives its end, or `null` if it is bad. */
function replaceHead(
  text: string,
  output: Splicer,
  repertoire: Repertoire,
  level: Level,
  inputOffset: number,
): number | null {
  const plainEnd = skipPattern(text, 0, plainHeadPattern(ASCII));
  if (plainEnd > 0) {
    if (level === NORMAL) output.replace(0, plainEnd, text.slice(0, plainEnd).toLowerCase());
    return plainEnd;
  }
  const end = endOfHead(text);
  // A path cannot start with a colon (RFC 3986 §4.2).
  if (end === 0) return text.startsWith(":") ? output.replace(0, 0, "./") : 0;
  const head = rewriteHead(text, repertoire, level, inputOffset);
  return head === null ? null : output.replace(0, end, head);
}

/** Like {@link rewrite}, but gives `null` for a bad head, without the cost of an exception. */
export function tryRewrite(
  text: string,
  repertoire: Repertoire,
  level: Level,
  inputOffset = 0,
): string | null {
  const pattern = level >= DECODED ? normalPattern : referencePattern;
  const stop = skipPattern(text, 0, pattern(repertoire));
  if (stop === text.length) return text;
  const trimmed = trim(text);
  if (trimmed.length < text.length) {
    return tryRewrite(trimmed, repertoire, level, inputOffset + startOfText(text));
  }
  const output = new Splicer(text);
  let at = stop;
  // The run stops at 0 if it cannot pass the head.
  if (at === 0) {
    const pathStart = replaceHead(text, output, repertoire, level, inputOffset);
    if (pathStart === null) return null;
    at = skipPattern(text, pathStart, unchangedTailPattern(repertoire, level));
    if (at === text.length) return output.end();
  }
  const rewriter = new TailRewriter(text, output, repertoire, level, inputOffset);
  const written = rewriter.finish(at);
  const losesDots = level === NORMAL && rewriter.mayHaveDots && !WITHOUT_SEGMENTS.test(written);
  return losesDots ? withoutDotSegments(written) : written;
}

/** Writes any text at a level, without its outer ASCII white space. It stood at offset `inputOffset`. */
export function rewrite(
  text: string,
  repertoire: Repertoire,
  level: Level,
  inputOffset = 0,
): string {
  return (
    tryRewrite(text, repertoire, level, inputOffset) ??
    throwHeadError(trim(text), inputOffset + startOfText(text))
  );
}
