/** Joins any number of pieces in memory proportional to the result, up to `MAX_LENGTH`. */

import { checkLength } from "./arguments.js";
import { BATCH } from "./limits.js";

/**
 * A function that adds a piece to a text, and gives all of the text so far. `+=` is fastest for short
 * text, but the engine keeps a node for each piece, so each batch is copied into one string.
 */
export function textWriter(): (piece: string) => string {
  let done = "";
  let batch = "";
  return (piece) => {
    if (batch.length + piece.length <= BATCH) {
      batch += piece;
      return done ? checkLength(done + batch) : batch;
    }
    done = checkLength(done + [batch, piece].join(""));
    batch = "";
    return done;
  };
}

/** `items.map(toText).join(separator)`, which gives up as soon as the result is too long. */
export function joinEach<Item>(
  items: readonly Item[],
  toText: (item: Item) => string,
  separator: string,
): string {
  const write = textWriter();
  return items.reduce((_, item, index) => write((index > 0 ? separator : "") + toText(item)), "");
}
