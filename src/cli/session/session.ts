/** One run of the command: its streams, its messages and its exit status. */
import type { Writable } from "node:stream";
import type { Environment } from "./environment.js";
import { BrokenPipe } from "./errors.js";
import { printable } from "./printable.js";
import { messageMasker } from "./secrets.js";

export const EXIT = { badLine: 1, wrongCall: 2 } as const;

/** In milliseconds: how long a run takes before it shows progress, and how often that is renewed. */
const PROGRESS_DELAY = 1000;
const PROGRESS_INTERVAL = 200;
const CLEAR_LINE = "\r\x1b[K";

function write(stream: Writable, text: string): Promise<NodeJS.ErrnoException | null | undefined> {
  // ASCII is the same in both, and is written as Latin-1 several times as fast.
  const encoding = Buffer.byteLength(text) === text.length ? "latin1" : "utf8";
  return new Promise((done) => (text === "" ? done(null) : stream.write(text, encoding, done)));
}

export class Session {
  readonly environment: Environment;
  status = 0;
  /** Messages wait here, so that they keep their order and a notice follows the line that it is about. */
  #messages = "";
  readonly #mask: (message: string) => string;
  readonly #topics = new Set<string>();
  #progressDue = performance.now() + PROGRESS_DELAY;
  #showsProgress = false;

  constructor(environment: Environment, args: readonly string[] = []) {
    this.environment = environment;
    this.#mask = messageMasker(args);
    // A write reports its own failure. Without a listener, that would also end the process.
    for (const stream of [environment.stdout, environment.stderr]) stream.on("error", () => {});
  }

  get usesColour(): boolean {
    const { stdout, env } = this.environment;
    return Boolean(stdout.isTTY) && !env.NO_COLOR && env.TERM !== "dumb";
  }

  /** How many cells a line has where the results are seen, which through a pager is still a terminal. */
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

  /** Adds a message that has its own line breaks, as commander's have. */
  reportLines(text: string): void {
    this.#add(text.trimEnd(), (masked) => masked.replace(/[^\n]+/g, printable));
  }

  /** Every message comes through here, and loses its passwords. */
  #add(message: string, makePrintable: (text: string) => string): void {
    this.#messages += `${makePrintable(this.#mask(message))}\n`;
  }

  /** Tells the user something that is not about one line. With a topic, only the first time. */
  notice(message: string, topic?: string): void {
    if (topic !== undefined && this.hasNoticed(topic)) return;
    if (topic !== undefined) this.#topics.add(topic);
    this.report(`urikit: ${message}`);
  }

  hasNoticed(topic: string): boolean {
    return this.#topics.has(topic);
  }

  /** Writes results, and then the messages so far. If those cannot be written, the results go on. */
  async flush(results = ""): Promise<void> {
    const error = await write(this.environment.stdout, results);
    if (this.#messages !== "") await this.#writeMessage(this.#messages);
    this.#messages = "";
    if (error?.code === "EPIPE") throw new BrokenPipe();
    if (error) throw new Error(`cannot write the results: ${error.message}`);
  }

  /** Shows a count on a terminal, in a long run whose results go elsewhere. */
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

  /** A message takes the place of any progress that is shown. */
  async #writeMessage(text: string): Promise<void> {
    const clear = this.#showsProgress ? CLEAR_LINE : "";
    this.#showsProgress = false;
    await write(this.environment.stderr, clear + text);
  }
}
