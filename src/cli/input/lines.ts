import { MAX_LENGTH } from "../../syntax/limits.js";
import { type Entry, entryOf, tooLong } from "./entry.js";

/** A line without its ending, or `null` for one past `MAX_LENGTH`. */
export type Line = string | null;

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
    else this.#pieces.push(Buffer.from(text));
  }

  finish(text: string): Line {
    this.add(text);
    const line = this.#length > MAX_LENGTH ? null : Buffer.concat(this.#pieces).toString();
    this.#pieces = [];
    this.#length = 0;
    return line;
  }
}

/** Splits text at LF, CRLF and CR, and gives the lines that each chunk completes. */
export async function* splitLines(chunks: AsyncIterable<string>): AsyncGenerator<Line[]> {
  const partial = new PartialLine();
  let endedInCR = false;
  for await (const chunk of chunks) {
    if (chunk === "") continue;
    const text: string = endedInCR && chunk.startsWith("\n") ? chunk.slice(1) : chunk;
    endedInCR = text.endsWith("\r");
    const lines: Line[] = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
    const rest = lines.pop() ?? "";
    if (lines.length > 0) {
      lines[0] = partial.finish(lines[0] ?? "");
      yield lines;
    }
    partial.add(rest);
  }
  if (!partial.isEmpty) yield [partial.finish("")];
}

/** The entries of a list that has one input a line. */
export async function* readList(batches: AsyncIterable<Line[]>): AsyncGenerator<Entry[]> {
  let number = 0;
  for await (const lines of batches) {
    const entries: Entry[] = [];
    for (const line of lines) {
      number++;
      const entry = line === null ? tooLong(number) : entryOf(line, number, 1);
      if (entry !== null) entries.push(entry);
    }
    yield entries;
  }
}
