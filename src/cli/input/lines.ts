/** Cuts text at its line endings, which may be LF, CRLF or CR and which stay as they are. */

import { skipPattern } from "../../core/syntax/runs.js";
import { MAX_LENGTH } from "../../index.js";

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

/** A chunk may end between CR and LF, so a CR at its end waits for the next. */
async function* splitBlocks(chunks: AsyncIterable<string>): AsyncGenerator<Block> {
  const partial = new PartialLine();
  let held = "";
  for await (const chunk of chunks) {
    let text = held + chunk;
    held = text.endsWith("\r") ? "\r" : "";
    text = text.slice(0, text.length - held.length);
    let end = text.length;
    while (end > 0 && text[end - 1] !== "\n" && text[end - 1] !== "\r") end--;
    let start = 0;
    if (end > 0 && !partial.isEmpty) {
      const { index = 0, 0: ending = "" } = /\r\n?|\n/.exec(text) ?? {};
      yield* partial.add(text.slice(0, index), ending);
      start = index + ending.length;
    }
    if (end > start) yield text.slice(start, end);
    if (end < text.length) yield* partial.add(text.slice(end));
  }
  if (!partial.isEmpty || held !== "") yield* partial.add("", held);
}

/** A sample stops here even if it has fewer lines than were wanted. */
const LONGEST_SAMPLE = 2 ** 23;

/** The lines of a source, whose first ones can be looked at before all are read. */
export class Lines {
  readonly #rest: AsyncGenerator<Block>;
  readonly #read: Block[] = [];
  #text = "";
  #count = 0;
  #isDone = false;
  /** Whether the last sample was all that the source has. */
  isAllSampled = false;

  constructor(chunks: AsyncIterable<string>) {
    this.#rest = splitBlocks(chunks);
  }

  async #readUntil(isEnough: () => boolean): Promise<void> {
    // Nothing is sampled past a line that is too long.
    while (
      !isEnough() &&
      !this.#isDone &&
      this.#text.length < LONGEST_SAMPLE &&
      typeof this.#read.at(-1) !== "object"
    ) {
      const { done, value } = await this.#rest.next();
      this.#isDone = done === true;
      if (done) return;
      this.#read.push(value);
      if (typeof value !== "string") return;
      this.#text += value;
      this.#count += value.split(/\r\n?|\n/).length - 1;
    }
  }

  /** The first line that is not blank. */
  async firstLine(): Promise<string> {
    await this.#readUntil(() => /\S/.test(this.#text));
    return /\S.*/.exec(this.#text)?.[0] ?? "";
  }

  /** The first lines: `count` of them, or "as read" only those that need no waiting. */
  async sample(count: number, how: "wait" | "as read"): Promise<string> {
    await (how === "wait" ? this.#readUntil(() => this.#count >= count) : this.firstLine());
    this.isAllSampled = this.#isDone && this.#count < count;
    const end = skipPattern(
      this.#text,
      0,
      new RegExp(`(?:[^\\r\\n]*(?:\\r\\n?|\\n|$)){1,${count}}`, "y"),
    );
    return this.#text.slice(0, end);
  }

  /** All the lines, from the first. */
  async *blocks(): AsyncGenerator<Block> {
    this.#text = "";
    try {
      yield* this.#read.splice(0);
      yield* this.#rest;
    } finally {
      await this.#rest.return(undefined);
    }
  }
}
