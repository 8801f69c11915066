/** Splits text into lines. A line may end in LF, CRLF or CR, and its ending is preserved. */

import { skipPattern } from "../../core/syntax/patterns.js";
import { MAX_LENGTH } from "../../index.js";

export const LINE_ENDING = /\r\n?|\n/;
const REST_OF_LINE = /[^\r\n]*/y;

/** Returns the end of the line that contains the offset `at`, before its line ending. */
export function endOfLine(text: string, at: number): number {
  return skipPattern(text, at, REST_OF_LINE);
}

/** Returns the line ending at the offset `end`, or `""` at the end of the text. */
export function endingAt(text: string, end: number): string {
  return text[end] === "\r" && text[end + 1] === "\n" ? "\r\n" : text.charAt(end);
}

/** Returns the offset after the last line ending, or 0 if there is none. */
export function endOfWholeLines(text: string): number {
  const end = text.lastIndexOf("\n") + 1;
  return end + text.slice(end).lastIndexOf("\r") + 1;
}

/** Returns the offset after the first `count` complete lines, and how many of those the text has. */
export function measureLines(text: string, count: number): { end: number; lines: number } {
  const last = endOfWholeLines(text);
  let end = 0;
  let lines = 0;
  for (; lines < count && end < last; lines++) {
    end = endOfLine(text, end);
    end += endingAt(text, end).length;
  }
  return { end, lines };
}

export function countLineFeeds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** A piece of a line that is longer than `MAX_LENGTH`. Such a line is never in memory all at once. */
export interface Overlong {
  readonly text: string;
  readonly isFirst: boolean;
}

/** One or more complete lines. Only the last line of an input may lack a line ending. */
export type Block = string | Overlong;

/** The start of a line whose end has not arrived yet. It is stored as bytes, outside the heap. */
class PartialLine {
  #pieces: Buffer[] = [];
  #length = 0;

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  /** Appends text to the line. If `ending` is given, the line is complete. */
  *add(text: string, ending?: string): Generator<Block> {
    let isFirst = this.#length <= MAX_LENGTH;
    this.#length += text.length;
    this.#pieces.push(Buffer.from(text + (ending ?? "")));
    if (this.#length > MAX_LENGTH) {
      for (const piece of this.#pieces.splice(0)) {
        yield { text: piece.toString(), isFirst };
        isFirst = false;
      }
    } else if (ending !== undefined) {
      yield Buffer.concat(this.#pieces.splice(0)).toString();
    }
    if (ending !== undefined) this.#length = 0;
  }
}

/** Regroups chunks of text into blocks of complete lines. No chunk may end between a CR and its LF. */
export async function* blocksOf(chunks: AsyncIterable<string>): AsyncGenerator<Block> {
  const partial = new PartialLine();
  for await (const text of chunks) {
    const end = endOfWholeLines(text);
    let start = 0;
    if (end > 0 && !partial.isEmpty) {
      const firstEnd = endOfLine(text, 0);
      const ending = endingAt(text, firstEnd);
      yield* partial.add(text.slice(0, firstEnd), ending);
      start = firstEnd + ending.length;
    }
    if (end > start) yield text.slice(start, end);
    if (end < text.length) yield* partial.add(text.slice(end));
  }
  if (!partial.isEmpty) yield* partial.add("", "");
}
