import { isUtf8 } from "node:buffer";
import { basename } from "node:path";
import { Cursor } from "../bytes/cursor.js";
import { isOnTerminal, readStored } from "../bytes/files.js";
import {
  declaredInMarkup,
  HEAD_LENGTH,
  isGzip,
  sniffEncoding,
  startsWithURL,
} from "../bytes/sniff.js";
import { InputError } from "../session/errors.js";
import { maskPasswords } from "../session/secrets.js";
import type { Session } from "../session/session.js";
import { type Decoder, FixedDecoder, LineDecoder, startOfCharacter } from "./decoder.js";
import { Lookahead } from "./lookahead.js";

export interface SourceOptions {
  readonly encoding?: string | undefined;
  /** Whether it is printed again, under `--table` or `--into`. */
  readonly echoesInput: boolean;
}

/** What detection needs of a file, or of an argument that is a document. */
export interface Input {
  /** In lower case, without its dot and without `.gz`. */
  readonly extension: string;
  readonly text: Lookahead;
  /** Whether a person types it, so that its first line is all there is to go by. */
  readonly isTyped: boolean;
  /** Whether it comes from a writer that takes its time, and may be waiting for answers. */
  readonly isSlow: boolean;
  notice(message: string): void;
}

const EXTENSION = /\.(\w+?)(?:\.gz)?$/i;

/** How much of a source decides whether a table made of it gets a byte-order mark. */
const MARK_LENGTH = 65536;

/** Whether the start of a source is UTF-8, with no byte-order mark. */
function isPlainUTF8(start: Buffer): boolean {
  const end = start.length < MARK_LENGTH ? start.length : startOfCharacter(start, MARK_LENGTH - 1);
  return isUtf8(start.subarray(0, end)) && start.toString("hex", 0, 3) !== "efbbbf";
}

/** A file or standard input, as text. Nothing is opened before that is asked for. */
export class Source implements Input {
  /** As messages name it. */
  readonly name: string;
  readonly extension: string;
  readonly text: Lookahead;
  readonly isFile: boolean;
  readonly isTyped: boolean;
  isSlow = false;
  /** Whether there has been a notice about what it holds. */
  hasNotice = false;
  /** Whether it has a byte-order mark, or starts with bytes that are not UTF-8. */
  needsMark = false;
  readonly #session: Session;
  readonly #options: SourceOptions;
  readonly #stored: AsyncGenerator<Buffer>;
  #decoder: Decoder | undefined;
  #hasLeftover = false;

  constructor(path: string, session: Session, options: SourceOptions) {
    this.isFile = path !== "-";
    this.isTyped = !this.isFile && isOnTerminal(session.environment);
    this.name = this.isFile ? maskPasswords(path) : "stdin";
    this.extension = EXTENSION.exec(basename(path))?.[1]?.toLowerCase() ?? "";
    this.#session = session;
    this.#options = options;
    this.#stored = readStored(path, session.environment, () => {
      this.isSlow = true;
    });
    this.text = new Lookahead(this.#decode(), { keepsSkipped: options.echoesInput });
  }

  /** The encoding in which some bytes have made no sense, so that U+FFFD stands for them. */
  get damagedEncoding(): string | null {
    return this.#decoder?.isDamaged ? this.#decoder.encoding : null;
  }

  notice(message: string): void {
    this.hasNotice = true;
    this.#session.notice(`${this.name}: ${message}`);
  }

  /** For a source that has been read to its end. @throws InputError if not all of it was text. */
  checkEnd(): void {
    if (!this.#hasLeftover) return;
    throw new InputError(
      "what follows the gzip data is not gzip, and was not read; give it as a file of its own",
    );
  }

  /** Lets go of a source that was not read to its end. */
  async close(): Promise<void> {
    await this.#stored.return(undefined);
  }

  async #unpacked(): Promise<Cursor> {
    const stored = new Cursor(this.#stored);
    if (!(await isGzip(stored))) return stored;
    const { unpack } = await import("../bytes/gzip.js");
    return new Cursor(
      unpack(stored, () => {
        this.#hasLeftover = true;
      }),
    );
  }

  #tellsEncoding(start: Buffer): boolean {
    if (this.#options.echoesInput) return start.length >= MARK_LENGTH;
    return start.length >= HEAD_LENGTH || this.isSlow || this.isTyped || startsWithURL(start);
  }

  #decoderFor(start: Buffer): Decoder {
    const encoding = sniffEncoding(start, this.#options.encoding);
    if (encoding !== null) return new FixedDecoder(encoding);
    const declared = declaredInMarkup(start);
    const notice = `${this.name}: not UTF-8, so read as Windows-1252; if that is wrong, give --encoding`;
    return new LineDecoder(() => {
      if (declared === null) this.#session.notice(notice);
      return declared ?? "windows-1252";
    });
  }

  async *#decode(): AsyncGenerator<string> {
    if (this.isTyped) {
      this.#session.notice("waiting for input, one a line; end it with Ctrl-D, or give --file");
      await this.#session.flush();
    }
    const bytes = await this.#unpacked();
    const start = await bytes.peek((each) => each.length > 0 && this.#tellsEncoding(each));
    const decoder = this.#decoderFor(start);
    this.#decoder = decoder;
    this.needsMark = /^utf-16/i.test(decoder.encoding) || !isPlainUTF8(start);
    try {
      for await (const chunk of bytes.rest()) yield* decoder.decode(chunk);
    } finally {
      // What came before a failure is text too. Whether its last line is whole is for a reader to say.
      yield* decoder.decode(null);
    }
  }
}
