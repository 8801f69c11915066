import type { Block } from "../input/lines.js";
import type { Batch } from "./record.js";

/** Reads a list that has one input a line. */
export async function* readList(blocks: AsyncIterable<Block>): AsyncGenerator<Batch> {
  for await (const block of blocks) {
    if (typeof block !== "string") {
      yield { overlong: block };
      continue;
    }
    const lines = block.includes("\r") ? block.replace(/\r\n?/g, "\n") : block;
    yield { lines: lines.endsWith("\n") ? lines : `${lines}\n` };
  }
}
