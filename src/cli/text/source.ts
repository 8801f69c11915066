import { isUtf8 } from "node:buffer";
import { basename } from "node:path";
import { isOnTerminal } from "../bytes/files.js";
import { ByteInput } from "../bytes/input.js";
import { declaredInMarkup, SNIFF_LENGTH, sniffEncoding, startsWithURL } from "../bytes/sniff.js";
import type { Session } from "../session/session.js";
import { type Decoder, FixedDecoder, LineDecoder, startOfCharacter } from "./decoder.js";
import { Lookahead } from "./lookahead.js";

export interface SourceOptions {
  readonly encoding?: string | undefined;
  /** Whether the input is printed again with the results in it, under `--table` or `--into`. */
  readonly echoesInput: boolean;
}

/** What detection needs to know about a file, or about an argument of `extract`. */
export interface Input {
  /** The file's extension in lower case, without the dot. For `links.CSV.gz`, it is `csv`. */
  readonly extension: string;
  readonly text: Lookahead;
  /** Whether a person types the input, so that detection must not wait for a full sample. */
  readonly isTyped: boolean;
  /** Whether the input is a pipe that has stayed open, so that its writer may be waiting for results. */
  readonly isSlow: boolean;
  notice(message: string): void;
}

const EXTENSION = /\.(\w+?)(?:\.gz)?$/i;

/** This many bytes of an input decide whether `--table` and `--into` print a byte-order mark. */
const BOM_SAMPLE_LENGTH = 65536;

/** Reports whether the start of an input is UTF-8 without a byte-order mark. */
function isPlainUTF8(start: Buffer): boolean {
  const end =
    start.length < BOM_SAMPLE_LENGTH
      ? start.length
      : startOfCharacter(start, BOM_SAMPLE_LENGTH - 1);
  return isUtf8(start.subarray(0, end)) && start.toString("hex", 0, 3) !== "efbbbf";
}

/** A file or standard input, decoded as text. It is opened when its text is first requested. */
export class Source implements Input {
  /** The name that messages use for it. */
  readonly name: string;
  readonly extension: string;
  readonly text: Lookahead;
  readonly isFile: boolean;
  readonly isTyped: boolean;
  isSlow = false;
  /** Whether a notice has said that the input may have been read wrongly. */
  hasNotice = false;
  /** Whether it has a byte-order mark, or starts with bytes that are not UTF-8. */
  needsBOM = false;
  readonly #session: Session;
  readonly #options: SourceOptions;
  readonly #bytes: ByteInput;
  #decoder: Decoder | undefined;

  constructor(path: string, session: Session, options: SourceOptions) {
    this.isFile = path !== "-";
    this.isTyped = !this.isFile && isOnTerminal(session.environment);
    this.extension = EXTENSION.exec(basename(path))?.[1]?.toLowerCase() ?? "";
    this.#session = session;
    this.#options = options;
    this.#bytes = new ByteInput(path, session.environment, () => {
      this.isSlow = true;
    });
    this.name = this.#bytes.name;
    this.text = new Lookahead(this.#decode(), { keepsSkipped: options.echoesInput });
  }

  /** The encoding, if some bytes were invalid in it and were replaced with U+FFFD. Otherwise `null`. */
  get damagedEncoding(): string | null {
    return this.#decoder?.isDamaged ? this.#decoder.encoding : null;
  }

  notice(message: string): void {
    this.hasNotice = true;
    this.#session.notice(`${this.name}: ${message}`);
  }

  /** Call this at the end of the input. @throws InputError if other bytes followed its gzip data. */
  checkEnd(): void {
    this.#bytes.checkEnd();
  }

  /** Closes the file or pipe, even if it was not read to its end. */
  close(): Promise<void> {
    return this.#bytes.close();
  }

  /** Reports whether enough bytes have arrived to choose the encoding. A live input is not waited for. */
  #canChooseEncoding(start: Buffer): boolean {
    if (this.isSlow || this.isTyped) return true;
    if (this.#options.echoesInput) return start.length >= BOM_SAMPLE_LENGTH;
    return start.length >= SNIFF_LENGTH || startsWithURL(start);
  }

  #decoderFor(start: Buffer): Decoder {
    const encoding = sniffEncoding(start, this.#options.encoding);
    if (encoding !== null) return new FixedDecoder(encoding);
    const declared = declaredInMarkup(start);
    const notice = `${this.name}: not UTF-8, so read as Windows-1252; if that is wrong, use --encoding`;
    return new LineDecoder(() => {
      if (declared === null) this.#session.notice(notice);
      return declared ?? "windows-1252";
    });
  }

  async *#decode(): AsyncGenerator<string> {
    if (this.isTyped) {
      this.#session.notice("waiting for input, one per line; end it with Ctrl-D, or use --file");
      await this.#session.flush();
    }
    const bytes = await this.#bytes.open();
    const start = await bytes.peek((each) => each.length > 0 && this.#canChooseEncoding(each));
    const decoder = this.#decoderFor(start);
    this.#decoder = decoder;
    this.needsBOM = /^utf-16/i.test(decoder.encoding) || !isPlainUTF8(start);
    try {
      for await (const chunk of bytes.rest()) {
        yield* decoder.decode(chunk);
        // The next chunk may take long, and a notice may say why detection is waiting for it.
        if (this.isSlow || this.isTyped) await this.#session.flush();
      }
    } finally {
      // Flush the decoder even if reading failed. The reader decides whether the last line is
      // complete.
      yield* decoder.decode(null);
    }
  }
}
