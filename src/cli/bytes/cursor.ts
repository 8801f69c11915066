const NOTHING = Buffer.alloc(0);

/** Chunks of bytes, whose first ones can be looked at before they are taken. */
export class Cursor {
  readonly #chunks: AsyncGenerator<Buffer>;
  #held: Buffer = NOTHING;
  /** What broke the chunks off. It is thrown once all before it has been taken. */
  #failure: Error | null = null;

  constructor(chunks: AsyncGenerator<Buffer>) {
    this.#chunks = chunks;
  }

  /** What is left, as far as it has to be read for `isEnough` to say so. */
  async peek(isEnough: (start: Buffer) => boolean): Promise<Buffer> {
    try {
      while (!isEnough(this.#held)) {
        const { done, value } = await this.#chunks.next();
        if (done) break;
        this.#held = Buffer.concat([this.#held, value]);
      }
    } catch (error) {
      if (!(error instanceof Error) || this.#held.length === 0) throw error;
      this.#failure = error;
    }
    return this.#held;
  }

  /** Passes over bytes that have been looked at. */
  skip(length: number): void {
    this.#held = this.#held.subarray(length);
  }

  /** All that is left. */
  async *rest(): AsyncGenerator<Buffer> {
    const held = this.#held;
    this.#held = NOTHING;
    yield held;
    if (this.#failure) throw this.#failure;
    yield* this.#chunks;
  }
}
