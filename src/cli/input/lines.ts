import { skipPattern } from "../../core/syntax/runs.js";
import { MAX_LENGTH } from "../../index.js";
import { type Batch, entryOf, tooLong } from "./entry.js";

/** Whole lines that each end in LF, or `null` for one line that is past `MAX_LENGTH`. */
export type Block = string | null;

/** A block holds at most a chunk and one line. Past this length, that line is a long one. */
const LONG_BLOCK = 2 ** 18;

/** The start of a line whose end has not come yet. It is kept as bytes, outside the heap. */
class PartialLine {
  #pieces: Buffer[] = [];
  #length = 0;

  get isEmpty(): boolean {
    return this.#length === 0;
  }

  add(text: string): void {
    this.#length += text.length;
    if (this.#length > MAX_LENGTH) this.#pieces = [];
    else if (text !== "") this.#pieces.push(Buffer.from(text));
  }

  finish(text: string): Block {
    this.add(text);
    const isTooLong = this.#length > MAX_LENGTH;
    const pieces = [...this.#pieces.splice(0), Buffer.from("\n")];
    this.#length = 0;
    return isTooLong ? null : Buffer.concat(pieces).toString();
  }
}

/** Cuts text into blocks at its line endings, which may be LF, CRLF or CR. */
export async function* splitBlocks(chunks: AsyncIterable<string>): AsyncGenerator<Block> {
  const partial = new PartialLine();
  let endedInCR = false;
  for await (const chunk of chunks) {
    if (chunk === "") continue;
    const rest = endedInCR && chunk.startsWith("\n") ? chunk.slice(1) : chunk;
    const text = rest.includes("\r") ? rest.replace(/\r\n?/g, "\n") : rest;
    endedInCR = chunk.endsWith("\r");
    const end = text.lastIndexOf("\n") + 1;
    const start = partial.isEmpty ? 0 : text.indexOf("\n") + 1;
    if (start > 0) yield partial.finish(text.slice(0, start - 1));
    if (end > start) yield text.slice(start, end);
    partial.add(text.slice(end));
  }
  if (!partial.isEmpty) yield partial.finish("");
}

/**
 * The entries of a list that has one input a line. Runs of lines that the sticky pattern
 * `unchanged` matches are handed on as they stand, which spares cutting and joining them.
 */
export async function* readList(
  blocks: AsyncIterable<Block>,
  unchanged?: RegExp,
): AsyncGenerator<Batch> {
  let line = 0;
  for await (const block of blocks) {
    const linesBefore = line;
    const items: Batch["items"] = block === null ? [tooLong(++line)] : [];
    const text = block ?? "";
    for (let at = 0; at < text.length; ) {
      const start = at;
      while (unchanged && text.length < LONG_BLOCK) {
        const end = skipPattern(text, at, unchanged);
        if (end === at) break;
        at = end;
        line++;
      }
      if (at > start) {
        items.push(text.slice(start, at));
        continue;
      }
      at = text.indexOf("\n", start) + 1;
      const entry = entryOf(text.slice(start, at - 1), ++line, 1);
      if (entry !== null) items.push(entry);
    }
    yield { items, lines: line - linesBefore };
  }
}
