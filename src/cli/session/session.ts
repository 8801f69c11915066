/** One run of the command: its streams, its messages and its exit status. */
import type { Writable } from "node:stream";
import type { Environment } from "./environment.js";
import { BrokenPipe } from "./errors.js";
import { printable } from "./printable.js";
import { messageMasker } from "./secrets.js";

/** The exit statuses for an invalid line, and for a usage error or an input that cannot be read. */
export const EXIT = { badLine: 1, error: 2 } as const;

/** The time before progress is first shown, and the time between updates, in milliseconds. */
const PROGRESS_DELAY = 1000;
const PROGRESS_INTERVAL = 200;
const CLEAR_LINE = "\r\x1b[K";

function write(
  stream: Writable,
  data: string | Buffer,
): Promise<NodeJS.ErrnoException | null | undefined> {
  // ASCII has the same bytes in Latin-1 and UTF-8, and Node writes Latin-1 several times faster.
  const encoding = Buffer.byteLength(data) === data.length ? "latin1" : "utf8";
  return new Promise((done) =>
    data.length === 0 ? done(null) : stream.write(data, encoding, done),
  );
}

export class Session {
  readonly environment: Environment;
  status = 0;
  /** Messages are buffered, so that they stay in order and follow the results that they are about. */
  #messages = "";
  readonly #mask: (message: string) => string;
  readonly #topics = new Set<string>();
  #progressDue = performance.now() + PROGRESS_DELAY;
  #showsProgress = false;

  constructor(environment: Environment, args: readonly string[] = []) {
    this.environment = environment;
    this.#mask = messageMasker(args);
    // Errors are handled in the callback of each write. Without a listener, they would crash Node.
    for (const stream of [environment.stdout, environment.stderr]) stream.on("error", () => {});
  }

  get usesColour(): boolean {
    const { stdout, env } = this.environment;
    return Boolean(stdout.isTTY) && !env.NO_COLOR && env.TERM !== "dumb";
  }

  /** The width of the terminal. If the output goes to a pager, standard error still knows it. */
  get width(): number {
    const { stdout, stderr, env } = this.environment;
    return stdout.columns || Number(env.COLUMNS) || stderr.columns || Number.POSITIVE_INFINITY;
  }

  get hasMessages(): boolean {
    return this.#messages !== "";
  }

  fail(status: number): void {
    this.status = Math.max(this.status, status);
  }

  /** Adds a line to the messages. */
  report(line: string): void {
    this.#add(line, printable);
  }

  /** Adds a message that contains line breaks, such as an error from commander. */
  reportLines(text: string): void {
    this.#add(text.trimEnd(), (masked) => masked.replace(/[^\n]+/g, printable));
  }

  /** Every message passes through this method, which masks its passwords. */
  #add(message: string, makePrintable: (text: string) => string): void {
    this.#messages += `${makePrintable(this.#mask(message))}\n`;
  }

  /** Adds a message that is not about one line. Only the first notice for each `topic` is printed. */
  notice(message: string, topic?: string): void {
    if (topic !== undefined && this.hasNoticed(topic)) return;
    if (topic !== undefined) this.#topics.add(topic);
    this.report(`urikit: ${message}`);
  }

  hasNoticed(topic: string): boolean {
    return this.#topics.has(topic);
  }

  /**
   * Writes results, and then the buffered messages. A failure to write the messages is ignored.
   *
   * @throws BrokenPipe if nothing reads the results any more.
   */
  async flush(results: string | Buffer = ""): Promise<void> {
    const error = await write(this.environment.stdout, results);
    if (this.#messages !== "") await this.#writeMessage(this.#messages);
    this.#messages = "";
    if (error?.code === "EPIPE") throw new BrokenPipe();
    if (error) throw new Error(`cannot write the results: ${error.message}`);
  }

  /** Shows a line count on the terminal during a long run, unless the results go there too. */
  async showProgress(count: number): Promise<void> {
    const { stdout, stderr } = this.environment;
    if (!stderr.isTTY || stdout.isTTY || performance.now() < this.#progressDue) return;
    await write(stderr, `${CLEAR_LINE}${count.toLocaleString("en")} lines`);
    this.#progressDue = performance.now() + PROGRESS_INTERVAL;
    this.#showsProgress = true;
  }

  async finish(): Promise<void> {
    await this.#writeMessage(this.#messages);
  }

  /** Writes to standard error, after clearing any progress line. */
  async #writeMessage(text: string): Promise<void> {
    const clear = this.#showsProgress ? CLEAR_LINE : "";
    this.#showsProgress = false;
    await write(this.environment.stderr, clear + text);
  }
}
