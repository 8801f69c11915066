/** Applies a masking function to each line of a byte stream, and copies everything else exactly. */

import { MAX_LENGTH } from "../../index.js";
import { InputError } from "../session/errors.js";
import { countLineFeeds, endOfLine, endOfWholeLines } from "../text/lines.js";
import { type CodeUnits, editAsUTF8 } from "../text/lossless.js";

/**
 * A secret always follows one of `key=`, `://` or an escape such as `%3D` or `\u003d`. This pattern
 * finds those with zero bytes between their characters, which is how UTF-16 and UTF-32 write them.
 * It does not match other uses of zero bytes, such as the output of `find -print0`.
 */
const WIDE_MARKER = new RegExp(
  [
    ["[ -~]", "[ -~]", "="],
    [":", "[/\\\\]", "[/\\\\]"],
    ["%", "[23]", "[\\dA-Fa-f]"],
    ["\\\\", "u", "0"],
  ]
    .map((characters) => characters.join("(?:\\0\\0\\0|\\0)"))
    .join("|"),
  "g",
);

const LONE_CARRIAGE_RETURN = /\r(?!\n)/g;
const NO_BYTES = Buffer.alloc(0);

export interface LineFilterOptions {
  /** Masks one or more complete lines. */
  mask(lines: string): string;
  /** Called for a line that is too long to mask. Only its line ending is copied. */
  onOverlong(line: number): void;
}

/**
 * Filters a stream that is either UTF-16 or an ASCII-compatible encoding such as UTF-8.
 *
 * Logs can mix the two, for example when PowerShell appends to a file. UTF-8 text is masked wherever
 * it appears. UTF-16 text is masked only if the stream starts with it, because its byte order and
 * line ends are uncertain otherwise. If other UTF-16 text may contain a secret, the filter throws.
 */
export class LineFilter {
  readonly #units: CodeUnits;
  readonly #options: LineFilterOptions;
  /** The first half of a UTF-16 code unit, if a chunk ended inside one. */
  #oddByte: Buffer = NO_BYTES;
  /** The start of the current line, or `null` if that line is too long and is being skipped. */
  #partialLine: string | null = "";
  #lineNumber = 1;
  #endedWithCarriageReturn = false;

  constructor(units: CodeUnits, options: LineFilterOptions) {
    this.#units = units;
    this.#options = options;
  }

  /**
   * Yields the output for each line that ends in this chunk. A CR ends a line at once, without
   * waiting for an LF, so that progress bars keep moving.
   *
   * @throws InputError at a line that cannot be masked, after yielding the lines before it.
   */
  *write(chunk: Buffer): Generator<Buffer> {
    const text = this.#decode(chunk);
    const firstEnd = endOfLine(text, 0);
    this.#extendLine(text.slice(0, firstEnd));
    if (firstEnd === text.length) return;
    // The first line is masked by itself, because it may already have the maximum length.
    yield* this.#filter(this.#partialLine ?? "");
    const lastEnd = endOfWholeLines(text);
    yield* this.#filter(text.slice(firstEnd, lastEnd));
    this.#partialLine = text.slice(lastEnd);
  }

  /** Yields the output for a last line that has no line ending. */
  *end(): Generator<Buffer> {
    if (this.#partialLine !== null) yield* this.#filter(this.#partialLine, this.#oddByte);
  }

  #decode(chunk: Buffer): string {
    const bytes = this.#oddByte.length === 0 ? chunk : Buffer.concat([this.#oddByte, chunk]);
    const end = bytes.length - (bytes.length % this.#units.size);
    this.#oddByte = Buffer.from(bytes.subarray(end)); // The next chunk may overwrite this one.
    return this.#units.decode(bytes.subarray(0, end));
  }

  #extendLine(text: string): void {
    if (this.#partialLine === null) return;
    this.#partialLine += text;
    if (this.#partialLine.length * this.#units.size <= MAX_LENGTH) return;
    this.#partialLine = null;
    this.#endedWithCarriageReturn = false;
    this.#options.onOverlong(this.#lineNumber);
  }

  *#filter(lines: string, oddByte: Buffer = NO_BYTES): Generator<Buffer> {
    const unreadable = this.#findUnreadable(lines);
    if (unreadable < 0) {
      yield this.#mask(lines, oddByte);
      return;
    }
    yield this.#mask(lines.slice(0, endOfWholeLines(lines.slice(0, unreadable))), NO_BYTES);
    throw new InputError(
      `line ${this.#lineNumber} contains UTF-16 or UTF-32 text that cannot be masked, so the output stops there; convert that text to UTF-8`,
    );
  }

  /** Returns the offset of the first wide marker that `#mask` would not see, or -1. */
  #findUnreadable(lines: string): number {
    // A marker that still has zeros after decoding is wider than the stream's code units.
    const tooWide = lines.includes("\0") ? lines.search(WIDE_MARKER) : -1;
    const { size, asciiOffset } = this.#units;
    if (size === 1) return tooWide;
    // After an odd number of UTF-8 bytes, UTF-16 text is no longer aligned with the code units.
    const before = tooWide < 0 ? lines : lines.slice(0, tooWide);
    for (const { index } of this.#units.encode(before).toString("latin1").matchAll(WIDE_MARKER)) {
      if (index % size !== asciiOffset) return Math.floor(index / size);
    }
    return tooWide;
  }

  #mask(lines: string, oddByte: Buffer): Buffer {
    this.#countLines(lines);
    const { mask } = this.#options;
    const bytes = this.#units.encode(this.#units.size === 2 ? mask(lines) : lines);
    return editAsUTF8(oddByte.length === 0 ? bytes : Buffer.concat([bytes, oddByte]), mask);
  }

  #countLines(lines: string): void {
    if (lines === "") return;
    this.#lineNumber += countLineFeeds(lines) + (lines.match(LONE_CARRIAGE_RETURN)?.length ?? 0);
    // A CRLF that was split between two chunks has been counted twice.
    if (this.#endedWithCarriageReturn && lines.startsWith("\n")) this.#lineNumber--;
    this.#endedWithCarriageReturn = lines.endsWith("\r");
  }
}
