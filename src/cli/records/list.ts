import { endAt } from "../../core/syntax/boundaries.js";
import type { Block } from "../input/lines.js";
import { type Batch, type Entry, entryOf, overlongEntries } from "./record.js";

/** Reads a list that has one input a line. */
export async function* readList(blocks: AsyncIterable<Block>): AsyncGenerator<Batch> {
  let line = 0;
  for await (const block of blocks) {
    if (typeof block !== "string") {
      yield { entries: overlongEntries(block, block.isFirst ? ++line : line) };
      continue;
    }
    const text = block.includes("\r") ? block.replace(/\r\n?/g, "\n") : block;
    const entries: Entry[] = [];
    for (let start = 0, end = 0; start < text.length; start = end + 1) {
      end = endAt(text, "\n", start);
      const entry = entryOf(text.slice(start, end), ++line);
      if (entry !== null) entries.push(entry);
    }
    yield { entries };
  }
}
