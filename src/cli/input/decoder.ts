import { isUtf8 } from "node:buffer";
import { sniffEncoding } from "./sniff.js";

/** Enough for the longest signature, unless a line ends sooner. */
const SNIFF_LENGTH = 16;
/** Of a line longer than this, pieces are decoded before its end is seen. */
const LONGEST_WAIT = 65536;

function endOfLastLine(bytes: Buffer): number {
  return Math.max(bytes.lastIndexOf("\n"), bytes.lastIndexOf("\r")) + 1;
}

/** An offset near the end that is not inside a UTF-8 character. */
function lastCharacterStart(bytes: Buffer): number {
  let at = bytes.length - 1;
  while (at > bytes.length - 4 && (bytes[at] ?? 0) >> 6 === 2) at--;
  return at;
}

/**
 * Turns a source's bytes into text. Where nothing declares an encoding, each line is UTF-8 if it
 * can be and Windows-1252 if not, so that one odd line cannot garble the rest.
 */
export class Decoder {
  /** The encoding that was declared, once the first bytes have been seen. */
  declared: string | null = null;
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
      }
      let end = decoder || isLast ? pending.length : endOfLastLine(pending);
      if (end === 0 && pending.length > LONGEST_WAIT) end = lastCharacterStart(pending);
      const ready = pending.subarray(0, end);
      pending = pending.subarray(end);
      if (!decoder) return this.#decodeUndeclared(ready);
      return decoder.decode(ready, { stream: true }) + (isLast ? decoder.decode() : "");
    };
    for await (const chunk of chunks) {
      pending = Buffer.concat([pending, chunk]);
      yield take(false);
    }
    yield take(true);
  }

  #decodeUndeclared(bytes: Buffer): string {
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
