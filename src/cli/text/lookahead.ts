import { InputError } from "../session/errors.js";
import { LINE_ENDING, measureLines } from "./lines.js";

/** A sample has at most this many lines, and at most `LONGEST_SAMPLE` characters. */
const SAMPLE_LINES = 500;
export const LONGEST_SAMPLE = 2 ** 23;
/** `firstLine` searches at most this many characters. */
const LONGEST_START = 2 ** 16;
const FILLED_LINE = /\S[^\r\n]*/;
const WHOLE_FILLED_LINE = /^\s*\S[^\r\n]*[\r\n]/;

/** Moves a CR at the end of a chunk to the next chunk, so that no chunk ends inside a CRLF. */
async function* withWholeEndings(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let pending = "";
  for await (const chunk of chunks) {
    const text = pending + chunk;
    pending = text.endsWith("\r") ? "\r" : "";
    yield text.slice(0, text.length - pending.length);
  }
  if (pending !== "") yield pending;
}

/**
 * A stream of text whose start can be examined before it is consumed. Samples are measured in lines and
 * characters, so they do not depend on how the input was divided into chunks.
 */
export class Lookahead {
  /** The number of lines that were skipped, and their text if `keepsSkipped` is set. */
  skippedLines = 0;
  skippedText = "";
  readonly #rest: AsyncGenerator<string>;
  readonly #keepsSkipped: boolean;
  #buffer = "";
  #bufferedLines = 0;
  #isDone = false;
  /** The error that ended the input early. It is thrown after the text before it has been consumed. */
  #failure: InputError | null = null;

  constructor(chunks: AsyncIterable<string>, { keepsSkipped }: { keepsSkipped: boolean }) {
    this.#rest = withWholeEndings(chunks);
    this.#keepsSkipped = keepsSkipped;
  }

  static of(text: string): Lookahead {
    async function* chunks(): AsyncGenerator<string> {
      yield text;
    }
    return new Lookahead(chunks(), { keepsSkipped: false });
  }

  /** Whether the sample contains the entire input. */
  get isAllSampled(): boolean {
    return this.#isDone && this.#failure === null && this.#bufferedLines < SAMPLE_LINES;
  }

  async #readUntil(isEnough: () => boolean): Promise<void> {
    try {
      while (!this.#isDone && !isEnough()) {
        const { done = false, value = "" } = await this.#rest.next();
        this.#isDone = done;
        this.#buffer += value;
        this.#bufferedLines += value.split(LINE_ENDING).length - 1;
      }
    } catch (error) {
      if (!(error instanceof InputError) || this.#buffer === "") throw error;
      this.#isDone = true;
      this.#failure = error;
    }
  }

  /** Returns the first line that is not blank, trimmed. A very long line is truncated. */
  async firstLine(): Promise<string> {
    await this.#readUntil(
      () => this.#buffer.length >= LONGEST_START || WHOLE_FILLED_LINE.test(this.#buffer),
    );
    return FILLED_LINE.exec(this.#buffer.slice(0, LONGEST_START))?.[0].trimEnd() ?? "";
  }

  /** Returns the first lines. It stops waiting for more if `mayStop` accepts the lines so far. */
  async sample(mayStop?: (linesSoFar: () => string) => boolean): Promise<string> {
    const lines = (): string => {
      const text = this.#buffer.slice(0, LONGEST_SAMPLE);
      return text.slice(0, measureLines(text, SAMPLE_LINES).end);
    };
    const isFull = (): boolean =>
      this.#bufferedLines >= SAMPLE_LINES || this.#buffer.length >= LONGEST_SAMPLE;
    await this.#readUntil(() => isFull() || (mayStop?.(lines) ?? false));
    return (!this.isAllSampled && lines()) || this.#buffer.slice(0, LONGEST_SAMPLE);
  }

  /** Skips lines, so that later samples and `chunks` start after them. */
  async skip(count: number): Promise<void> {
    const target = this.skippedLines + count;
    while (this.skippedLines < target) {
      await this.#readUntil(() => this.#buffer !== "");
      if (this.#buffer === "") break;
      const { end, lines } = measureLines(this.#buffer, target - this.skippedLines);
      const length = end || this.#buffer.length;
      if (this.#keepsSkipped) this.skippedText += this.#buffer.slice(0, length);
      this.#buffer = this.#buffer.slice(length);
      this.#bufferedLines -= lines;
      this.skippedLines += lines;
    }
    this.skippedLines = target;
  }

  /** Yields all text that was not skipped, including the sample. */
  async *chunks(): AsyncGenerator<string> {
    const pending = this.#buffer;
    this.#buffer = "";
    yield pending;
    if (this.#failure) throw this.#failure;
    yield* this.#rest;
  }
}
