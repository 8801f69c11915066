import { endAt } from "../../core/syntax/boundaries.js";
import { blocksOf, endingAt } from "../text/lines.js";
import type { Lookahead } from "../text/lookahead.js";
import { type InputRecord, overlongRecord, type Records } from "./record.js";

/** Reads a format that has one record on each line. `recordOf` converts a line to its record. */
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
    // The next LF and the next CR are remembered, so that no text is searched twice.
    for (let at = 0, feed = -1, carriage = -1; at < block.length; ) {
      if (feed < at) feed = endAt(block, "\n", at);
      if (carriage < at) carriage = endAt(block, "\r", at);
      const end = Math.min(feed, carriage);
      const ending = endingAt(block, end);
      records.push(recordOf(block.slice(at, end), ending, ++line));
      at = end + ending.length;
    }
    yield records;
  }
}
