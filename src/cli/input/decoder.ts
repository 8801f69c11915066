import { isAscii, isUtf8 } from "node:buffer";
import { sniffEncoding } from "./sniff.js";

/** Enough for the longest signature, unless a line ends sooner. */
const SNIFF_LENGTH = 16;
/** Of a line longer than this, pieces are decoded before its end is seen. */
const LONGEST_WAIT = 65536;

function endOfLastLine(bytes: Buffer): number {
  const end = bytes.lastIndexOf("\n") + 1;
  return end + bytes.subarray(end).lastIndexOf("\r") + 1;
}

/** An offset near the end that is not inside a UTF-8 character. */
function lastCharacterStart(bytes: Buffer): number {
  let at = bytes.length - 1;
  while (at > bytes.length - 4 && (bytes[at] ?? 0) >> 6 === 2) at--;
  return at;
}

/** How much of a source decides whether a table made of it gets a byte-order mark. */
export const MARK_LENGTH = 65536;

/** Whether the start of a source is UTF-8, with no byte-order mark. */
function isPlainUTF8(start: Buffer): boolean {
  const head = start.subarray(0, MARK_LENGTH);
  const whole = head.length < MARK_LENGTH ? head : head.subarray(0, lastCharacterStart(head));
  return isUtf8(whole) && head.toString("hex", 0, 3) !== "efbbbf";
}

/**
 * Turns a source's bytes into text. Where nothing declares an encoding, each line is UTF-8 if it
 * can be and Windows-1252 if not, so that one odd line cannot garble the rest.
 */
export class Decoder {
  /** The encoding that was declared, once the first bytes have been seen. */
  declared: string | null = null;
  /** Whether bytes have made no sense in that encoding, and U+FFFD stands for them. */
  isDamaged = false;
  /** Whether the source has a byte-order mark, or starts with bytes that are not UTF-8. */
  needsMark = false;
  /** Reads the same bytes only to refuse them, since a text may also have U+FFFD of its own. */
  #checker: InstanceType<typeof TextDecoder> | undefined;
  readonly #given: string | undefined;
  readonly #onFallback: () => void;
  #fallback: InstanceType<typeof TextDecoder> | undefined;

  constructor(given: string | undefined, onFallback: () => void) {
    this.#given = given;
    this.#onFallback = onFallback;
  }

  async *decode(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
    let decoder: InstanceType<typeof TextDecoder> | null | undefined;
    let pending: Buffer = Buffer.alloc(0);
    const take = (isLast: boolean): string => {
      if (decoder === undefined) {
        if (!isLast && pending.length < SNIFF_LENGTH && endOfLastLine(pending) === 0) return "";
        this.declared = sniffEncoding(pending, this.#given);
        decoder = this.declared === null ? null : new TextDecoder(this.declared);
        if (decoder) this.#checker = new TextDecoder(decoder.encoding, { fatal: true });
        this.needsMark = decoder?.encoding.startsWith("utf-16") || !isPlainUTF8(pending);
      }
      let end = decoder || isLast ? pending.length : endOfLastLine(pending);
      if (end === 0 && pending.length > LONGEST_WAIT) end = lastCharacterStart(pending);
      const ready = pending.subarray(0, end);
      pending = pending.subarray(end);
      if (!decoder) return this.#decodeUndeclared(ready);
      this.#check(ready, isLast);
      return decoder.decode(ready, { stream: true }) + (isLast ? decoder.decode() : "");
    };
    for await (const chunk of chunks) {
      pending = pending.length === 0 ? chunk : Buffer.concat([pending, chunk]);
      yield take(false);
      pending = Buffer.from(pending); // The next chunk may overwrite this one.
    }
    yield take(true);
  }

  #check(bytes: Buffer, isLast: boolean): void {
    try {
      if (!this.isDamaged) this.#checker?.decode(bytes, { stream: !isLast });
    } catch {
      this.isDamaged = true;
    }
  }

  #decodeUndeclared(bytes: Buffer): string {
    if (isAscii(bytes)) return bytes.toString("latin1"); // The same, in half the time.
    if (isUtf8(bytes)) return bytes.toString();
    if (this.#fallback === undefined) this.#onFallback();
    const fallback = this.#fallback ?? new TextDecoder("windows-1252");
    this.#fallback = fallback;
    return bytes.toString("latin1").replace(/[^\r\n]+/g, (line) => {
      const raw = Buffer.from(line, "latin1");
      // Without `stream`, Node 20 reads Windows-1252 as Latin-1 and loses "€" and curly quotes.
      return isUtf8(raw) ? raw.toString() : fallback.decode(raw, { stream: true });
    });
  }
}
