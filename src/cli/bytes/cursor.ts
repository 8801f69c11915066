const NOTHING = Buffer.alloc(0);

/** A stream of bytes whose start can be examined before it is consumed. */
export class Cursor {
  readonly #chunks: AsyncGenerator<Buffer>;
  #buffered: Buffer = NOTHING;
  /** An error that occurred while peeking. It is thrown after the bytes before it are consumed. */
  #failure: Error | null = null;

  constructor(chunks: AsyncGenerator<Buffer>) {
    this.#chunks = chunks;
  }

  /** Reads until `isEnough` returns true or the stream ends, and returns the unconsumed bytes. */
  async peek(isEnough: (start: Buffer) => boolean): Promise<Buffer> {
    try {
      while (!isEnough(this.#buffered)) {
        const { done, value } = await this.#chunks.next();
        if (done) break;
        this.#buffered = Buffer.concat([this.#buffered, value]);
      }
    } catch (error) {
      if (!(error instanceof Error) || this.#buffered.length === 0) throw error;
      this.#failure = error;
    }
    return this.#buffered;
  }

  /** Consumes bytes that `peek` has returned. */
  skip(length: number): void {
    this.#buffered = this.#buffered.subarray(length);
  }

  /** Yields all the remaining bytes. */
  async *rest(): AsyncGenerator<Buffer> {
    const buffered = this.#buffered;
    this.#buffered = NOTHING;
    yield buffered;
    if (this.#failure) throw this.#failure;
    yield* this.#chunks;
  }
}
