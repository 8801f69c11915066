import type { Environment } from "../session/environment.js";
import { InputError } from "../session/errors.js";
import { maskPasswords } from "../session/secrets.js";
import { Cursor } from "./cursor.js";
import { readRawBytes } from "./files.js";
import { isGzip } from "./sniff.js";

/** The bytes of a file or of standard input, decompressed if they are gzip. */
export class ByteInput {
  /** The name of the input in messages. */
  readonly name: string;
  readonly #raw: AsyncGenerator<Buffer>;
  #hasLeftover = false;

  /** The path "-" means standard input. For `onSlow`, see {@link readRawBytes}. */
  constructor(path: string, environment: Environment, onSlow: () => void = () => {}) {
    this.name = path === "-" ? "stdin" : maskPasswords(path);
    this.#raw = readRawBytes(path, environment, onSlow);
  }

  /** Starts reading. The gzip code is loaded only if it is needed. */
  async open(): Promise<Cursor> {
    const raw = new Cursor(this.#raw);
    if (!(await isGzip(raw))) return raw;
    const { unpack } = await import("./gzip.js");
    return new Cursor(
      unpack(raw, () => {
        this.#hasLeftover = true;
      }),
    );
  }

  /** Call this after the last chunk. It throws an `InputError` if other data followed the gzip data. */
  checkEnd(): void {
    if (!this.#hasLeftover) return;
    throw new InputError(
      "the data after the gzip data is not gzip, and was not read; put it in a separate file",
    );
  }

  /** Closes the file or pipe, even if it was not read to its end. */
  async close(): Promise<void> {
    await this.#raw.return(undefined);
  }
}
