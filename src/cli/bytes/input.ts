import type { Environment } from "../session/environment.js";
import { InputError } from "../session/errors.js";
import { Cursor } from "./cursor.js";
import { readStored } from "./files.js";
import { isGzip } from "./sniff.js";

/** The bytes of a file or of standard input, decompressed if they are gzip. */
export class ByteInput {
  readonly #stored: AsyncGenerator<Buffer>;
  #hasLeftover = false;

  /** The path "-" means standard input. For `onSlow`, see {@link readStored}. */
  constructor(path: string, environment: Environment, onSlow: () => void = () => {}) {
    this.#stored = readStored(path, environment, onSlow);
  }

  /** Starts reading. The gzip code is loaded only if it is needed. */
  async open(): Promise<Cursor> {
    const stored = new Cursor(this.#stored);
    if (!(await isGzip(stored))) return stored;
    const { unpack } = await import("./gzip.js");
    return new Cursor(
      unpack(stored, () => {
        this.#hasLeftover = true;
      }),
    );
  }

  /** Call this after the last chunk. It throws an `InputError` if other data followed the gzip data. */
  checkEnd(): void {
    if (!this.#hasLeftover) return;
    throw new InputError(
      "what follows the gzip data is not gzip, and was not read; give it as a file of its own",
    );
  }

  /** Closes the file or pipe, even if it was not read to its end. */
  async close(): Promise<void> {
    await this.#stored.return(undefined);
  }
}
