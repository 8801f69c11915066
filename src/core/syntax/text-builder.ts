import { checkLength } from "./arguments.js";

const BATCH = 4096;

/**
 * Joins any number of pieces in memory proportional to the result, and gives up once that passes
 * `MAX_LENGTH`. `+=` is fastest for short text, but the engine keeps a node for every piece.
 */
export class TextBuilder {
  #text = "";
  #batch: string[] | null = null;

  add(piece: string): void {
    if (this.#text.length < BATCH) {
      this.#text += piece;
      return;
    }
    this.#batch ??= [];
    if (this.#batch.push(piece) > BATCH || piece.length > BATCH) this.finish();
  }

  /** All that was added, and then `last`. */
  finish(last = ""): string {
    if (this.#batch) this.#text += this.#batch.splice(0).join("");
    return checkLength(this.#text + last);
  }
}

/** `items.map(write).join(separator)`, which gives up as soon as the result is too long. */
export function joinEach<Item>(
  items: readonly Item[],
  write: (item: Item) => string,
  separator: string,
): string {
  const output = new TextBuilder();
  let lead = "";
  for (const item of items) {
    output.add(lead + write(item));
    lead = separator;
  }
  return output.finish();
}
