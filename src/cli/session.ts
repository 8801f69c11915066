/** One run of the command: its streams, its messages and its exit status. */
import { fstatSync, writeFileSync, writeSync } from "node:fs";
import { type Readable, Writable } from "node:stream";
import { printable } from "./printing.js";

export const EXIT = { badLine: 1, wrongCall: 2 } as const;

type MaybeTerminal = { readonly isTTY?: boolean };

/** All that the command knows of the world, so that it can run inside another program. */
export interface Surroundings {
  /** `null` for the process's own, which is opened only if it is read. */
  readonly stdin: (Readable & MaybeTerminal) | null;
  readonly stdout: Writable & MaybeTerminal;
  readonly stderr: Writable & MaybeTerminal;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The folder that the names of files are relative to. */
  readonly cwd: string;
}

/** Node's own stream for a file copies each text into a new buffer, which a long run then has to collect. */
function fileWriter(descriptor: number): Writable {
  return new Writable({
    decodeStrings: false,
    write(text: string, encoding, done) {
      try {
        const written = writeSync(descriptor, text, null, encoding);
        // A write that falls short, as on a full disk, gives its cause only when the rest is tried.
        if (written < Buffer.byteLength(text, encoding))
          writeFileSync(descriptor, Buffer.from(text, encoding).subarray(written));
        done();
      } catch (error) {
        done(error instanceof Error ? error : new Error(String(error)));
      }
    },
  });
}

export function ownSurroundings(): Surroundings {
  const { stderr, env } = process;
  const stdout = fstatSync(1).isFile() ? fileWriter(1) : process.stdout;
  return { stdin: null, stdout, stderr, env, cwd: "." };
}

/** The reader of the results has left, as `head` does. That ends the run, and is no failure. */
export class ReaderLeft extends Error {}

const CLEAR_LINE = "\r\x1b[K";

function write(stream: Writable, text: string): Promise<NodeJS.ErrnoException | null | undefined> {
  // ASCII is the same in both, and is written as Latin-1 several times as fast.
  const encoding = Buffer.byteLength(text) === text.length ? "latin1" : "utf8";
  return new Promise((done) => (text === "" ? done(null) : stream.write(text, encoding, done)));
}

export class Session {
  readonly surroundings: Surroundings;
  status = 0;
  /** Messages wait here, so that they keep their order and a notice follows the line that it is about. */
  #messages = "";
  readonly #topics = new Set<string>();
  #progressDue = performance.now() + 1000;
  #showsProgress = false;

  constructor(surroundings: Surroundings) {
    this.surroundings = surroundings;
    // A write reports its own failure. Without a listener, that would also end the process.
    for (const stream of [surroundings.stdout, surroundings.stderr]) stream.on("error", () => {});
  }

  get usesColour(): boolean {
    const { stdout, env } = this.surroundings;
    return Boolean(stdout.isTTY) && !env.NO_COLOR && env.TERM !== "dumb";
  }

  get hasMessages(): boolean {
    return this.#messages !== "";
  }

  fail(status: number): void {
    this.status = Math.max(this.status, status);
  }

  /** Adds a line to the messages. */
  report(line: string): void {
    this.#messages += `${printable(line)}\n`;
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
    const error = await write(this.surroundings.stdout, results);
    if (this.#messages !== "") await this.#writeMessage(this.#messages);
    this.#messages = "";
    if (error?.code === "EPIPE") throw new ReaderLeft();
    if (error) throw new Error(`cannot write the results: ${error.message}`);
  }

  /** Shows a count on a terminal, in a long run whose results go elsewhere. */
  async showProgress(count: number): Promise<void> {
    const { stdout, stderr } = this.surroundings;
    if (!stderr.isTTY || stdout.isTTY || performance.now() < this.#progressDue) return;
    await write(stderr, `${CLEAR_LINE}${count.toLocaleString("en")} lines`);
    this.#progressDue = performance.now() + 200;
    this.#showsProgress = true;
  }

  async finish(): Promise<void> {
    await this.#writeMessage(this.#messages);
  }

  /** A message takes the place of any progress that is shown. */
  async #writeMessage(text: string): Promise<void> {
    const clear = this.#showsProgress ? CLEAR_LINE : "";
    this.#showsProgress = false;
    await write(this.surroundings.stderr, clear + text);
  }
}
