/**
 * The part of `rewrite` that handles the path, query and fragment. It repeats two steps: a scan
 * pattern skips the text that needs no change, and a method handles the character at which the
 * pattern stopped.
 */

import { endAt, endOfPath } from "./boundaries.js";
import {
  ALLOWED,
  ASCII,
  classOf,
  DOT,
  escapedByte,
  FIRST_NON_ASCII,
  HASH,
  INVALID_UTF8,
  IPRIVATE,
  NON_ASCII,
  PERCENT,
  plainIn,
  type Repertoire,
  skip,
  UNRESERVED,
} from "./characters.js";
import type { TailComponent } from "./components.js";
import { DECODED, type Level, NORMAL } from "./level.js";
import { BATCH } from "./limits.js";
import { normalTailPattern } from "./normal-patterns.js";
import { skipPattern } from "./patterns.js";
import {
  decodeCharacter,
  ESCAPE_LENGTH,
  encode,
  escapeByte,
  escapedCharacter,
  escapedLength,
} from "./percent-coding.js";
import { validTailPattern } from "./scanner.js";
import { Splicer } from "./text-writer.js";

/**
 * Matches text that `encodeURIComponent` escapes exactly as a URI needs: non-ASCII characters of
 * the Basic Multilingual Plane, mixed with ASCII characters that it leaves unchanged.
 */
const FOR_BUILT_IN = /* @__PURE__ */ new RegExp(
  `[\\w'()\\x80-\\ud7ff\\ue000-\\uffff-]{1,${BATCH}}`,
  "y",
);

/** Returns the scan pattern for the text of a tail that needs no change at `level`. */
export function unchangedTailPattern(repertoire: Repertoire, level: Level): RegExp {
  return level >= DECODED ? normalTailPattern(repertoire) : validTailPattern(repertoire);
}

/**
 * Rewrites one tail. Each private method that handles a character takes its offset, writes any
 * replacement to the output, and returns the offset at which scanning continues.
 */
export class TailRewriter {
  /** Whether the output may contain a dot segment, including one that was decoded from `%2E`. */
  mayHaveDots = false;
  private readonly output: Splicer;
  private readonly text: string;
  private readonly repertoire: Repertoire;
  private readonly level: Level;
  /** The offset of the text in the caller's input, which is added to the offset of an error. */
  private readonly inputOffset: number;
  /**
   * The offsets at which the path and the query end. They are rarely needed, so they are found
   * lazily.
   */
  private ends: { readonly path: number; readonly query: number } | null = null;

  constructor(
    text: string,
    output: Splicer,
    repertoire: Repertoire,
    level: Level,
    inputOffset: number,
  ) {
    this.text = text;
    this.output = output;
    this.repertoire = repertoire;
    this.level = level;
    this.inputOffset = inputOffset;
  }

  /**
   * Rewrites the text from `stop`, where a scan pattern has stopped, and returns the whole output.
   */
  finish(stop: number): string {
    const { text } = this;
    const pattern = unchangedTailPattern(this.repertoire, this.level);
    for (let at = stop; at < text.length; ) {
      at = this.rewriteAt(at);
      if (at < text.length) at = skipPattern(text, at, pattern);
    }
    return this.output.end();
  }

  private rewriteAt(at: number): number {
    const unit = this.text.charCodeAt(at);
    if (unit === PERCENT) return this.rewritePercent(at);
    if (unit === DOT) return this.noteDot(at);
    if (unit === HASH) return this.rewriteHash(at);
    return unit < FIRST_NON_ASCII ? this.escapeASCII(at) : this.rewriteNonASCII(at);
  }

  private componentAt(at: number): TailComponent {
    this.ends ??= { path: endOfPath(this.text), query: endAt(this.text, "#") };
    if (at < this.ends.path) return "path";
    return at <= this.ends.query ? "query" : "fragment";
  }

  /** Dot segments are removed afterwards, because decoding `%2E` can create more of them. */
  private noteDot(at: number): number {
    this.mayHaveDots = true;
    return at + 1;
  }

  /** The first "#" starts the fragment. Any later one is escaped. */
  private rewriteHash(at: number): number {
    return this.componentAt(at) === "fragment" ? this.escapeASCII(at) : at + 1;
  }

  private escapeASCII(at: number): number {
    return this.output.replace(at, at + 1, escapeByte(this.text.charCodeAt(at)));
  }

  private rewritePercent(at: number): number {
    const byte = escapedByte(this.text, at);
    if (byte < 0) return this.escapeASCII(at);
    if (this.level < DECODED) return at + ESCAPE_LENGTH;
    return byte < FIRST_NON_ASCII
      ? this.rewriteASCIIEscape(at, byte)
      : this.rewriteNonASCIIEscapes(at);
  }

  private rewriteASCIIEscape(at: number, code: number): number {
    const end = at + ESCAPE_LENGTH;
    this.mayHaveDots ||= code === DOT;
    if (classOf(code) === UNRESERVED)
      return this.output.replace(at, end, String.fromCharCode(code));
    return this.level === NORMAL ? this.output.replace(at, end, escapeByte(code)) : end;
  }

  /**
   * Handles all consecutive non-ASCII escapes at once, because the pattern would stop at each of
   * them.
   */
  private rewriteNonASCIIEscapes(start: number): number {
    const { text } = this;
    let at = start;
    do {
      const code = escapedCharacter(text, at);
      // Only private-use characters depend on the component: a query allows them and the others do
      // not. For any other character, the rules of the path will do.
      const component =
        code !== INVALID_UTF8 && classOf(code) === IPRIVATE ? this.componentAt(at) : "path";
      const piece = decodeCharacter(
        text,
        at,
        code,
        plainIn(component, this.repertoire),
        this.level,
      );
      at = this.output.replace(at, at + escapedLength(code), piece);
    } while (escapedByte(text, at) >= FIRST_NON_ASCII);
    return at;
  }

  private rewriteNonASCII(at: number): number {
    const { text, repertoire } = this;
    // In a URI every non-ASCII character is escaped. `encodeURIComponent` does that fastest when it
    // is given a whole word.
    const wordEnd = repertoire === ASCII ? skipPattern(text, at, FOR_BUILT_IN) : at;
    if (wordEnd > at)
      return this.output.replace(at, wordEnd, encodeURIComponent(text.slice(at, wordEnd)));
    const end = Math.max(at + 1, skip(text, at, NON_ASCII));
    const component = this.componentAt(at);
    const keep = ALLOWED[component] & repertoire;
    return this.output.replace(
      at,
      end,
      encode(text.slice(at, end), keep, component, this.inputOffset + at),
    );
  }
}

/**
 * Returns the rewritten text from `stop` to the end. `stop` must be after the head. This function
 * does not remove dot segments, so the level must be below `NORMAL`.
 */
export function rewriteTail(
  text: string,
  stop: number,
  repertoire: Repertoire,
  level: Level,
  inputOffset: number,
): string {
  const rewriter = new TailRewriter(text, new Splicer(text, stop), repertoire, level, inputOffset);
  return rewriter.finish(stop);
}
