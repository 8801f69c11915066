/**
 * Rewrites the text of a reference in one pass. Repairing, converting between URI and IRI, and
 * normalising all use this code, with a different repertoire and level. The steps are:
 *
 * 1. A scan pattern skips the text that needs no change. If that is all of it, the same string is
 *    returned.
 * 2. If the pattern could not match the head, the head is rewritten (`rewrite-head.ts`).
 * 3. The rest of the tail is rewritten (`rewrite-tail.ts`).
 * 4. At the level `NORMAL`, dot segments are removed (`dot-segments.ts`).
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
 * Matches a scheme, a name or IPv6 address without escapes, and an optional port. This is a
 * shortcut for `rewriteHead`: such a head is valid, and normalising only has to convert it to lower
 * case.
 */
const plainHeadPattern = /* @__PURE__ */ patternsByRepertoire(
  () => `${SCHEME.source}://(?:[\\w.-]*|${ipv6Source("[\\dA-Fa-f]")})(?::\\d+)?(?![^/?#])`,
);

/** In these schemes the path is content or a name, so "/../" in it is data and must be kept. */
const WITHOUT_SEGMENTS = /^(?:data|javascript|mailto|urn):(?!\/)/;

/**
 * Writes the rewritten head to `output`. Returns the end of the head, or `null` if it is invalid.
 */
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
  // A reference cannot start with a colon (RFC 3986 §4.2), so `:a` becomes `./:a`.
  if (end === 0) return text.startsWith(":") ? output.replace(0, 0, "./") : 0;
  const head = rewriteHead(text, repertoire, level, inputOffset);
  return head === null ? null : output.replace(0, end, head);
}

/** Like {@link rewrite}, but returns `null` for an invalid head, which is cheaper than throwing. */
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
  // The pattern matches either the whole head or nothing.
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

/**
 * Returns the text rewritten at `level`, without its outer ASCII white space. `inputOffset` is the
 * offset of the text in the caller's input, and is added to the offset of an error.
 */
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
