/** Decodes the bytes of an input into text. */
import { isAscii, isUtf8 } from "node:buffer";
import { createDecoder, encodingName, type StreamDecoder } from "../bytes/encodings.js";

export interface Decoder {
  /** Whether some bytes were invalid in the encoding, and were replaced with U+FFFD. */
  readonly isDamaged: boolean;
  readonly encoding: string;
  /** Decodes a chunk, but may keep its end for the next call. Pass `null` at the end of the input. */
  decode(chunk: Buffer | null): Iterable<string>;
}

/** Decodes an input that has one encoding throughout. */
export class FixedDecoder implements Decoder {
  isDamaged = false;
  readonly encoding: string;
  readonly #decoder: StreamDecoder;
  /** Detects invalid bytes. Looking for U+FFFD is not enough, because valid text can contain it. */
  readonly #checker: StreamDecoder;

  constructor(encoding: string) {
    this.encoding = encoding;
    this.#decoder = createDecoder(encoding);
    this.#checker = createDecoder(encoding, { fatal: true });
  }

  decode(chunk: Buffer | null): [string] {
    const options = { stream: chunk !== null };
    try {
      if (!this.isDamaged) this.#checker.decode(chunk ?? undefined, options);
    } catch {
      this.isDamaged = true;
    }
    return [this.#decoder.decode(chunk ?? undefined, options)];
  }
}

/** A longer line is decoded in pieces of this length, without waiting for its end. */
const MAX_PIECE_LENGTH = 65536;
const LINE = /[^\r\n]*[\r\n]|[^\r\n]+/g;
/** In these encodings, a short word can be valid UTF-8 by chance. */
const MULTIBYTE = /^(?:gb|big5|euc|shift)/;

/** Returns the start of the UTF-8 character that contains the byte at `at`. */
export function startOfCharacter(bytes: Buffer, at: number): number {
  let start = at;
  while (start > at - 3 && (bytes[start] ?? 0) >> 6 === 2) start--;
  return start;
}

/** Returns the offset after the complete lines, and after any complete pieces of a long last line. */
function endOfPieces(bytes: Buffer): number {
  let end = bytes.lastIndexOf("\n") + 1;
  end += bytes.subarray(end).lastIndexOf("\r") + 1;
  while (bytes.length - end > MAX_PIECE_LENGTH)
    end = startOfCharacter(bytes, end + MAX_PIECE_LENGTH);
  return end;
}

function* piecesOf(bytes: Buffer): Generator<Buffer> {
  for (const { index, 0: line } of bytes.toString("latin1").matchAll(LINE)) {
    const end = index + line.length;
    let start = index;
    while (end - start > MAX_PIECE_LENGTH) {
      const next = startOfCharacter(bytes, start + MAX_PIECE_LENGTH);
      yield bytes.subarray(start, next);
      start = next;
    }
    yield bytes.subarray(start, end);
  }
}

/**
 * Decodes each line as UTF-8 if it is valid UTF-8, and otherwise in a legacy encoding, so that one
 * odd line cannot garble the rest. A multi-byte legacy encoding applies to all later lines too.
 */
export class LineDecoder implements Decoder {
  readonly #chooseLegacy: () => string;
  #legacy: FixedDecoder | undefined;
  #isAllLegacy = false;
  #pending: Buffer = Buffer.alloc(0);

  /** `chooseLegacy` is called once, at the first line that is not UTF-8. */
  constructor(chooseLegacy: () => string) {
    this.#chooseLegacy = chooseLegacy;
  }

  get isDamaged(): boolean {
    return this.#legacy?.isDamaged ?? false;
  }

  get encoding(): string {
    return this.#legacy?.encoding ?? "utf-8";
  }

  *decode(chunk: Buffer | null): Generator<string> {
    const pending = this.#pending;
    const bytes =
      chunk && pending.length > 0 ? Buffer.concat([pending, chunk]) : (chunk ?? pending);
    const ready = chunk ? bytes.subarray(0, endOfPieces(bytes)) : bytes;
    this.#pending = Buffer.from(bytes.subarray(ready.length)); // The next chunk may overwrite this one.
    if (this.#isUTF8(ready)) yield ready.toString(isAscii(ready) ? "latin1" : "utf8");
    else yield* this.#decodeMixed(ready);
    // The input may end in the middle of a multi-byte character.
    if (chunk === null && this.#legacy) yield* this.#legacy.decode(null);
  }

  #isUTF8(bytes: Buffer): boolean {
    return !this.#isAllLegacy && isUtf8(bytes);
  }

  *#decodeMixed(bytes: Buffer): Generator<string> {
    let text = "";
    for (const piece of piecesOf(bytes)) {
      if (this.#isUTF8(piece)) {
        text += piece.toString();
        continue;
      }
      if (this.#legacy === undefined) {
        yield text; // This puts any notice after the earlier lines, wherever the chunk began.
        text = "";
        this.#legacy = new FixedDecoder(this.#chooseLegacy());
        this.#isAllLegacy = MULTIBYTE.test(encodingName(this.#legacy.encoding) ?? "");
      }
      text += this.#legacy.decode(piece)[0];
    }
    yield text;
  }
}
