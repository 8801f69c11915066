/** Joins any number of pieces in memory proportional to the result, up to `MAX_LENGTH`. */
import { checkLength } from "./arguments.js";
import { BATCH } from "./limits.js";

/**
 * `text + piece`. With `+` the engine keeps a node for each piece, so long text is copied into one
 * each time that its length passes a round number, which is after growing by about a tenth.
 */
export function append(text: string, piece: string): string {
  const changedBits = (text.length + piece.length) ^ text.length;
  return checkLength(
    changedBits > BATCH + text.length / 16 ? [text, piece].join("") : text + piece,
  );
}

/** `items.map(write).join(separator)`, which gives up as soon as the result is too long. */
export function joinEach<Item>(
  items: readonly Item[],
  write: (item: Item) => string,
  separator: string,
): string {
  return items.reduce(
    (output, item, index) => append(output, (index > 0 ? separator : "") + write(item)),
    "",
  );
}
