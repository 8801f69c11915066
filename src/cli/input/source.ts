import { basename } from "node:path";
import { before } from "../../core/syntax/boundaries.js";
import { maskPasswords } from "../printing.js";
import { type Entry, unreadable } from "../records/record.js";
import type { Session } from "../session.js";
import { isOnTerminal, readBytes, withStart } from "./bytes.js";
import { Decoder, MARK_LENGTH } from "./decoder.js";

export interface SourceOptions {
  readonly encoding?: string | undefined;
  /** Whether it is printed again, so that its first bytes must be seen before anything is written. */
  readonly isGivenBack: boolean;
}

/** A file or standard input, as text. Nothing is opened before that is asked for. */
export class Source {
  /** As messages name it. */
  readonly name: string;
  /** In lower case, without its dot and without `.gz`. */
  readonly extension: string;
  readonly decoder: Decoder;
  /** Whether there has been a notice about what it holds. */
  hasNotice = false;
  readonly #path: string;
  readonly #session: Session;
  readonly #bytes: AsyncGenerator<Buffer>;

  constructor(path: string, session: Session, { encoding, isGivenBack }: SourceOptions) {
    this.name = path === "-" ? "stdin" : maskPasswords(path);
    this.extension = /\.(\w+?)(?:\.gz)?$/i.exec(basename(path))?.[1]?.toLowerCase() ?? "";
    this.decoder = new Decoder(encoding, () =>
      session.notice(
        `${this.name}: not UTF-8, so read as Windows-1252; if that is wrong, give --encoding`,
      ),
    );
    this.#path = path;
    this.#session = session;
    const bytes = readBytes(path, session.surroundings);
    this.#bytes = isGivenBack ? withStart(bytes, (start) => start.length >= MARK_LENGTH) : bytes;
  }

  get isFile(): boolean {
    return this.#path !== "-";
  }

  get isNamedTable(): boolean {
    return /^[ct]sv$/.test(this.extension);
  }

  get isTerminal(): boolean {
    return !this.isFile && isOnTerminal(this.#session.surroundings);
  }

  notice(message: string): void {
    this.hasNotice = true;
    this.#session.notice(`${this.name}: ${message}`);
  }

  async *texts(): AsyncGenerator<string> {
    if (this.isTerminal) {
      this.#session.notice("waiting for input, one a line; end it with Ctrl-D, or give --file");
      await this.#session.flush();
    }
    yield* this.decoder.decode(this.#bytes);
  }

  /** Lets go of a source that was not read to its end. */
  async close(): Promise<void> {
    await this.#bytes.return(undefined);
  }

  /** The entry, or a problem if its text has U+FFFD for bytes that could not be decoded. */
  checked(entry: Entry): Entry {
    if (!this.decoder.isDamaged || !entry.text.includes("\ufffd")) return entry;
    const prefix = entry.prefix + before(entry.text, "\ufffd");
    return unreadable(entry.line, `the line is not valid ${this.decoder.declared}`, prefix);
  }
}
