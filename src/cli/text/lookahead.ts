import { InputError } from "../session/errors.js";
import { endingAt, endOfLine, endOfWholeLines, LINE_ENDING } from "./lines.js";

/** A sample has this many lines, unless they have more characters than that. */
const SAMPLE_LINES = 500;
export const LONGEST_SAMPLE = 2 ** 23;
/** The first line is looked for in this many characters. */
const LONGEST_START = 2 ** 16;
const FILLED_LINE = /\S[^\r\n]*/;
const WHOLE_FILLED_LINE = /^\s*\S[^\r\n]*[\r\n]/;

/** The offset after `count` whole lines, or after all that there are, and how many those are. */
function measureLines(text: string, count: number): { end: number; lines: number } {
  const last = endOfWholeLines(text);
  let end = 0;
  let lines = 0;
  for (; lines < count && end < last; lines++) {
    end = endOfLine(text, end);
    end += endingAt(text, end).length;
  }
  return { end, lines };
}

/** A chunk may end between CR and LF, so a CR at its end waits for the next. */
async function* withWholeEndings(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let held = "";
  for await (const chunk of chunks) {
    const text = held + chunk;
    held = text.endsWith("\r") ? "\r" : "";
    yield text.slice(0, text.length - held.length);
  }
  if (held !== "") yield held;
}

/**
 * A text whose start can be looked at before all of it is read. What is seen is counted in lines and
 * characters, and so does not depend on the chunks in which it came.
 */
export class Lookahead {
  /** How many lines have been passed over, and their text if it is kept. */
  skippedLines = 0;
  skippedText = "";
  readonly #rest: AsyncGenerator<string>;
  readonly #keepsSkipped: boolean;
  #held = "";
  #heldLines = 0;
  #isDone = false;
  /** What broke the text off. It is thrown once all before it has been read. */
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

  /** Whether the sample is all that there is. */
  get isAllSampled(): boolean {
    return this.#isDone && this.#failure === null && this.#heldLines < SAMPLE_LINES;
  }

  async #readUntil(isEnough: () => boolean): Promise<void> {
    try {
      while (!this.#isDone && !isEnough()) {
        const { done = false, value = "" } = await this.#rest.next();
        this.#isDone = done;
        this.#held += value;
        this.#heldLines += value.split(LINE_ENDING).length - 1;
      }
    } catch (error) {
      if (!(error instanceof InputError) || this.#held === "") throw error;
      this.#isDone = true;
      this.#failure = error;
    }
  }

  /** The first line that is not blank, or its start. */
  async firstLine(): Promise<string> {
    await this.#readUntil(
      () => this.#held.length >= LONGEST_START || WHOLE_FILLED_LINE.test(this.#held),
    );
    return FILLED_LINE.exec(this.#held.slice(0, LONGEST_START))?.[0].trimEnd() ?? "";
  }

  /** The first lines. `mayStop` can settle for those that have come, rather than wait for more. */
  async sample(mayStop?: (linesSoFar: () => string) => boolean): Promise<string> {
    const lines = (): string => {
      const text = this.#held.slice(0, LONGEST_SAMPLE);
      return text.slice(0, measureLines(text, SAMPLE_LINES).end);
    };
    const isFull = (): boolean =>
      this.#heldLines >= SAMPLE_LINES || this.#held.length >= LONGEST_SAMPLE;
    await this.#readUntil(() => isFull() || (mayStop?.(lines) ?? false));
    return (!this.isAllSampled && lines()) || this.#held.slice(0, LONGEST_SAMPLE);
  }

  /** Passes over lines, so that samples and chunks start after them. */
  async skip(count: number): Promise<void> {
    const target = this.skippedLines + count;
    while (this.skippedLines < target) {
      await this.#readUntil(() => this.#held !== "");
      if (this.#held === "") break;
      const { end, lines } = measureLines(this.#held, target - this.skippedLines);
      const length = end || this.#held.length;
      if (this.#keepsSkipped) this.skippedText += this.#held.slice(0, length);
      this.#held = this.#held.slice(length);
      this.#heldLines -= lines;
      this.skippedLines += lines;
    }
    this.skippedLines = target;
  }

  /** All the text that was not skipped. */
  async *chunks(): AsyncGenerator<string> {
    const held = this.#held;
    this.#held = "";
    yield held;
    if (this.#failure) throw this.#failure;
    yield* this.#rest;
  }
}
