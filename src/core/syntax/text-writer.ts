/** Builds strings from many pieces, in memory that is proportional to the length of the result. */

import { checkLength } from "./arguments.js";
import { BATCH, MAX_LENGTH } from "./limits.js";

/**
 * Builds a string from left to right, and throws if it grows longer than the limit.
 *
 * `+=` is the fastest way to build a short string, but V8 keeps an object for each piece until the
 * string is read. So after every `BATCH` characters, the pieces are copied into one flat string
 * with `join`.
 */
export class TextWriter {
  private done = "";
  private batch = "";
  private readonly limit: number;

  constructor(limit: number = MAX_LENGTH) {
    this.limit = limit;
  }

  write(piece: string): void {
    if (this.batch.length + piece.length <= BATCH) {
      this.batch += piece;
    } else {
      this.done = checkLength(this.done + [this.batch, piece].join(""), this.limit);
      this.batch = "";
    }
  }

  /** Returns everything that has been written, followed by `last`. */
  end(last = ""): string {
    return checkLength(this.done + this.batch + last, this.limit);
  }
}

/** Like {@link TextWriter}, but builds the text from right to left. */
export class BackwardWriter {
  private batch = "";
  private done = "";

  prepend(piece: string): void {
    if (this.batch.length + piece.length <= BATCH) {
      this.batch = piece + this.batch;
    } else {
      this.done = [piece, this.batch].join("") + this.done;
      this.batch = "";
    }
  }

  /** Returns `first`, followed by everything that has been written. */
  end(first: string): string {
    return first + this.batch + this.done;
  }
}

/**
 * Copies a text from `start` on, and replaces some ranges. They must be given from left to right.
 */
export class Splicer extends TextWriter {
  private readonly text: string;
  /** The text before this offset has been written, and can no longer be replaced. */
  copied: number;

  constructor(text: string, start = 0, limit?: number) {
    super(limit);
    this.text = text;
    this.copied = start;
  }

  /** Writes `piece` in place of the text from `start` to `end`, and returns `end`. */
  replace(start: number, end: number, piece: string): number {
    this.write(this.text.slice(this.copied, start) + piece);
    this.copied = end;
    return end;
  }

  override end(): string {
    return super.end(this.text.slice(this.copied));
  }
}

/** Like `items.map(toText).join(separator)`, but throws as soon as the result is too long. */
export function joinEach<Item>(
  items: Iterable<Item>,
  toText: (item: Item) => string,
  separator: string,
): string {
  const output = new TextWriter();
  let lead = "";
  for (const item of items) {
    output.write(lead + toText(item));
    lead = separator;
  }
  return output.end();
}

/**
 * Replaces each match of a global pattern. `String.prototype.replace` is used only for short text,
 * because it needs memory for every match.
 */
export function replaceEach(text: string, pattern: RegExp, piece: string): string {
  if (text.length <= BATCH) return text.replace(pattern, piece);
  const output = new Splicer(text);
  for (const { index, 0: match } of text.matchAll(pattern))
    output.replace(index, index + match.length, piece);
  return output.end();
}
