import { blocksOf, endingAt } from "../text/lines.js";
import type { Lookahead } from "../text/lookahead.js";
import { type InputRecord, overlongRecord, type Records } from "./record.js";

function indexOrEnd(text: string, character: string, from: number): number {
  const at = text.indexOf(character, from);
  return at < 0 ? text.length : at;
}

/** Reads a format that has a record on each line. */
export async function* readLines(
  text: Lookahead,
  recordOf: (text: string, ending: string, line: number) => InputRecord,
): Records {
  let line = text.skippedLines;
  for await (const block of blocksOf(text.chunks())) {
    if (typeof block !== "string") {
      yield [overlongRecord(block, block.isFirst ? ++line : line)];
      continue;
    }
    const records: InputRecord[] = [];
    for (let at = 0, feed = -1, carriage = -1; at < block.length; ) {
      if (feed < at) feed = indexOrEnd(block, "\n", at);
      if (carriage < at) carriage = indexOrEnd(block, "\r", at);
      const end = Math.min(feed, carriage);
      const ending = endingAt(block, end);
      records.push(recordOf(block.slice(at, end), ending, ++line));
      at = end + ending.length;
    }
    yield records;
  }
}
