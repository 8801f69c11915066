/** Cuts text at its line endings, which may be LF, CRLF or CR and which stay as they are. */

import { MAX_LENGTH } from "../../index.js";

export const LINE_ENDING = /\r\n?|\n/;
const REST_OF_LINE = /[^\r\n]*/y;

/** Where the line that has the offset `at` ends, before its ending. */
export function endOfLine(text: string, at: number): number {
  REST_OF_LINE.lastIndex = at;
  REST_OF_LINE.test(text);
  return REST_OF_LINE.lastIndex;
}

/** The ending of the line that ends at `end`, which at the end of the text is `""`. */
export function endingAt(text: string, end: number): string {
  return text[end] === "\r" && text[end + 1] === "\n" ? "\r\n" : text.charAt(end);
}

/** The offset after the last line ending, or 0. */
export function endOfWholeLines(text: string): number {
  const end = text.lastIndexOf("\n") + 1;
  return end + text.slice(end).lastIndexOf("\r") + 1;
}

export function countLineFeeds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** A piece of a line that is past `MAX_LENGTH`, and so is never held whole. */
export interface Overlong {
  readonly text: string;
  readonly isFirst: boolean;
}

/** Whole lines. Only the last of a source may lack its ending. */
export type Block = string | Overlong;

/** The start of a line whose end has not come yet. It is kept as bytes, outside the heap. */
class PartialLine {
  #pieces: Buffer[] = [];
  #length = 0;

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  /** Adds text, and with `ending` finishes the line. */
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

/** No chunk may end between a CR and its LF. */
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
