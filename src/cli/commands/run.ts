/** Streams every input through a job: detect, read, map, print. */

import { detect } from "../detection/detect.js";
import { flagsOf } from "../detection/flags.js";
import { listChecker } from "../detection/notices.js";
import type { Plan, Request } from "../detection/plan.js";
import type { Job } from "../jobs/job.js";
import { Mapper, type MapperOptions, type Origin } from "../jobs/mapper.js";
import { LinePrinter } from "../printers/line-printer.js";
import { TablePrinter } from "../printers/table-printer.js";
import { readArguments } from "../readers/arguments.js";
import { type ReadOptions, read } from "../readers/read.js";
import { type Entry, verbatim } from "../readers/record.js";
import { InputError } from "../session/errors.js";
import { EXIT, type Session } from "../session/session.js";
import { Lookahead } from "../text/lookahead.js";
import { type Input, Source, type SourceOptions } from "../text/source.js";

export interface RunOptions extends Request, SourceOptions, MapperOptions, ReadOptions {
  /** The inputs that were given as arguments, and the paths of the files. */
  readonly texts: readonly string[];
  readonly paths: readonly string[];
  readonly isVerbose: boolean;
}

/** Processes the inputs of one invocation of a command. */
class Runner {
  readonly #session: Session;
  readonly #options: RunOptions;
  readonly #mapper: Mapper;
  readonly #lines: LinePrinter;
  readonly #printer: LinePrinter | TablePrinter;

  constructor(mapper: Mapper, session: Session, options: RunOptions) {
    this.#session = session;
    this.#options = options;
    this.#mapper = mapper;
    this.#lines = new LinePrinter(mapper, session);
    this.#printer = options.echoesInput
      ? new TablePrinter(mapper, session, options.into)
      : this.#lines;
  }

  async runArguments(): Promise<void> {
    const session = this.#session;
    const notice = (message: string): void => session.notice(`argument: ${message}`, message);
    const origin: Origin = { name: "argument", damagedEncoding: null, hasNotice: false, notice };
    const entries: Entry[][] = [];
    for (const entry of readArguments(this.#options.texts, session)) {
      const isDocument = this.#options.takes === "documents" && entry.problem === null;
      entries.push(isDocument ? await this.#linksOf(entry, origin) : [entry]);
    }
    await this.#lines.print([verbatim("", entries.flat())], origin);
    if (this.#options.texts.length > 0) await session.showProgress(this.#mapper.count);
  }

  async runFile(path: string): Promise<void> {
    const source = new Source(path, this.#session, this.#options);
    try {
      await this.#runSource(source);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      source.notice(error.message);
      this.#session.fail(EXIT.error);
    } finally {
      await source.close();
    }
  }

  /** Reports the number of bad inputs on a terminal, where the first messages may have scrolled away. */
  reportBadCount(): void {
    const { count, badCount } = this.#mapper;
    if (badCount === 0 || !this.#session.environment.stderr.isTTY) return;
    const [bad, all] = [badCount, count].map((number) => number.toLocaleString("en"));
    this.#session.notice(
      `${bad} of ${all} ${count === 1 ? "input" : "inputs"} ${badCount === 1 ? "was" : "were"} invalid`,
    );
  }

  async #plan(input: Input, name: string): Promise<Plan> {
    const plan = await detect(input, this.#options);
    if (this.#options.isVerbose) this.#session.report(`${name}: read as ${flagsOf(plan)}`);
    await this.#session.flush();
    return plan;
  }

  /** Returns the links in an argument of `extract`. Their line number is the argument's position. */
  async #linksOf({ text, line }: Entry, { name, notice }: Origin): Promise<Entry[]> {
    const input = { extension: "", text: Lookahead.of(text), isTyped: true, isSlow: false, notice };
    const batches: Entry[][] = [];
    for await (const records of read(input, await this.#plan(input, name), this.#options))
      batches.push(records.flatMap(({ entries }) => entries.map((entry) => ({ ...entry, line }))));
    return batches.flat();
  }

  async #runSource(source: Source): Promise<void> {
    const mapper = this.#mapper;
    const { from, takes } = this.#options;
    const { count, badCount } = mapper;
    const plan = await this.#plan(source, source.name);
    mapper.hasSeenURL = false;
    const isGuessedList = plan.from === "list" && from === undefined;
    const needsCheck =
      isGuessedList && takes !== "text" && takes !== "documents" && !source.hasNotice;
    mapper.checkListValue = needsCheck ? listChecker(this.#options) : null;
    for await (const records of read(source, plan, this.#options)) {
      await this.#printer.print(records, source);
      await this.#session.showProgress(mapper.count);
    }
    source.checkEnd();
    // An empty pipe is normal and needs no notice. Neither does an input that already has a message.
    const isExpected = !source.isFile && takes !== "documents" && mapper.count === count;
    const isExplained = source.hasNotice || mapper.badCount > badCount;
    if (!mapper.hasSeenURL && !isExpected && !isExplained) source.notice("no URL was found");
  }
}

/** Runs a job on the inputs that were given as arguments, and then on each file. */
export async function runJob(job: Job, session: Session, options: RunOptions): Promise<void> {
  const seen = job.keyOf ? new (await import("../jobs/seen.js")).Seen() : null;
  const runner = new Runner(new Mapper(job, session, options, seen), session, options);
  await runner.runArguments();
  for (const path of options.paths) await runner.runFile(path);
  runner.reportBadCount();
}
