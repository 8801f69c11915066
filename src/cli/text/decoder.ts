/** Turns a source's bytes into text. */
import { isAscii, isUtf8 } from "node:buffer";

export interface Decoder {
  /** Whether bytes have made no sense in the encoding, and U+FFFD stands for them. */
  readonly isDamaged: boolean;
  readonly encoding: string;
  /** The text of a chunk, as far as it can be told yet. `null` is the end of the source. */
  decode(chunk: Buffer | null): Iterable<string>;
}

/** For a source that is all in one encoding. */
export class FixedDecoder implements Decoder {
  isDamaged = false;
  readonly encoding: string;
  readonly #decoder: InstanceType<typeof TextDecoder>;
  /** Reads the same bytes only to refuse them, since a text may also have U+FFFD of its own. */
  readonly #checker: InstanceType<typeof TextDecoder>;

  constructor(encoding: string) {
    this.encoding = encoding;
    this.#decoder = new TextDecoder(encoding);
    this.#checker = new TextDecoder(encoding, { fatal: true });
  }

  decode(chunk: Buffer | null): [string] {
    // Without `stream`, Node 20 reads Windows-1252 as Latin-1 and loses "€" and curly quotes.
    const options = { stream: chunk !== null };
    try {
      if (!this.isDamaged) this.#checker.decode(chunk ?? undefined, options);
    } catch {
      this.isDamaged = true;
    }
    return [this.#decoder.decode(chunk ?? undefined, options)];
  }
}

/** A line longer than this is decoded in pieces of this length, before its end is seen. */
const LONGEST_PIECE = 65536;
const LINE = /[^\r\n]*[\r\n]|[^\r\n]+/g;
/** In these, a short word can be valid UTF-8 by chance. */
const MULTIBYTE = /^(?:gb|big5|euc|shift)/;

/** The start of the UTF-8 character that has the byte at `at`. */
export function startOfCharacter(bytes: Buffer, at: number): number {
  let start = at;
  while (start > at - 3 && (bytes[start] ?? 0) >> 6 === 2) start--;
  return start;
}

/** Where the whole lines end, and after them the whole pieces of a long one. */
function endOfPieces(bytes: Buffer): number {
  let end = bytes.lastIndexOf("\n") + 1;
  end += bytes.subarray(end).lastIndexOf("\r") + 1;
  while (bytes.length - end > LONGEST_PIECE) end = startOfCharacter(bytes, end + LONGEST_PIECE);
  return end;
}

function* piecesOf(bytes: Buffer): Generator<Buffer> {
  for (const { index, 0: line } of bytes.toString("latin1").matchAll(LINE)) {
    const end = index + line.length;
    let start = index;
    while (end - start > LONGEST_PIECE) {
      const next = startOfCharacter(bytes, start + LONGEST_PIECE);
      yield bytes.subarray(start, next);
      start = next;
    }
    yield bytes.subarray(start, end);
  }
}

/** Each line is UTF-8 if it can be, and in a legacy encoding if not, so that one odd line cannot garble the rest. */
export class LineDecoder implements Decoder {
  readonly #chooseLegacy: () => string;
  #legacy: FixedDecoder | undefined;
  #isAllLegacy = false;
  #pending: Buffer = Buffer.alloc(0);

  /** `chooseLegacy` is called when the first line that is not UTF-8 is asked for. */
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
        yield text; // A notice then has its place after these lines, wherever the chunk began.
        text = "";
        this.#legacy = new FixedDecoder(this.#chooseLegacy());
        this.#isAllLegacy = MULTIBYTE.test(new TextDecoder(this.#legacy.encoding).encoding);
      }
      text += this.#legacy.decode(piece)[0];
    }
    yield text;
  }
}
