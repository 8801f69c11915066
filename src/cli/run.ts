/** Records in, records out: streams every input through a job. */

import { causesOf, type Fault } from "./faults.js";
import { Source, type SourceOptions } from "./input/source.js";
import type { Job, Takes } from "./job.js";
import { Mapper } from "./mapper.js";
import { type FormatOptions, readRecords } from "./records/formats.js";
import { type Entry, InputError, type InputRecord } from "./records/record.js";
import type { Seen } from "./seen.js";
import { EXIT, type Session } from "./session.js";

export interface RunOptions extends FormatOptions, SourceOptions {
  readonly paths: readonly string[];
  readonly takes: Takes;
  /** Gives a value its default scheme. */
  readonly complete: ((text: string) => string) | null;
}

class Run {
  readonly #job: Job;
  readonly #session: Session;
  readonly #options: RunOptions;
  readonly #mapper: Mapper;
  readonly #seen: Seen | null;
  /** What has to be written before more of a table: a byte-order mark, or the end of the last line. */
  #lead: string | null = null;
  #isLineOpen = false;

  constructor(job: Job, session: Session, options: RunOptions, seen: Seen | null) {
    this.#job = job;
    this.#session = session;
    this.#options = options;
    this.#mapper = new Mapper(job, session, options.takes, options.complete);
    this.#seen = seen;
  }

  #isRepeated(results: readonly string[]): boolean {
    const { keyOf } = this.#job;
    return keyOf !== undefined && this.#seen?.add(results.map(keyOf).join("\n")) === false;
  }

  /** Prints a line for each result. */
  async printEntries(entries: readonly Entry[], source: string): Promise<void> {
    const { print, describeFailure, keyOf } = this.#job;
    const { isTTY } = this.#session.surroundings.stdout;
    let lines: string[] = [];
    const flush = (): Promise<void> =>
      this.#session.flush(lines.length > 0 ? `${lines.join("\n")}\n` : "");
    for (const entry of entries) {
      const outcome = this.#mapper.map(entry, source);
      if (typeof outcome === "string") {
        if (keyOf === undefined || !this.#isRepeated([outcome]))
          lines.push(print ? print(outcome) : outcome);
        continue;
      }
      if (describeFailure) lines.push(describeFailure(entry, source, outcome));
      // On a terminal the two streams meet, and a failure belongs between its neighbours.
      if (isTTY) {
        await flush();
        lines = [];
      }
    }
    await flush();
    await this.#session.showProgress(this.#mapper.count);
  }

  /** A record with its results in it, or `""` if it is dropped. */
  #rewrite(record: InputRecord, source: Source): string {
    const { into } = this.#options;
    const { isFilter } = this.#job;
    const results: string[] = [];
    const faults: Fault[] = [];
    for (const entry of record.entries) {
      const outcome = this.#mapper.map(source.checked(entry), source.name);
      if (typeof outcome === "string") results.push(outcome);
      else faults.push(...outcome);
    }
    if (faults.length > 0) {
      if (into !== undefined) return record.withField(into, isFilter ? causesOf(faults) : "");
      return isFilter ? "" : record.withValues([]);
    }
    if (results.length > 0 && this.#isRepeated(results)) return "";
    if (into !== undefined) return record.withField(into, isFilter ? "" : (results[0] ?? ""));
    return record.withValues(
      results.map((result, index) => (result === record.entries[index]?.text ? null : result)),
    );
  }

  async #printRecords(records: readonly InputRecord[], source: Source): Promise<void> {
    const text = records.map((record) => this.#rewrite(record, source)).join("");
    if (source.decoder.isDamaged && text.includes("\ufffd")) {
      const message = `${source.name}: not all valid ${source.decoder.declared}, so some cells have U+FFFD; give --encoding`;
      this.#session.notice(message, message);
      this.#session.fail(EXIT.badLine);
    }
    if (text === "") return this.#session.flush();
    await this.#session.flush((this.#lead ?? (source.decoder.needsMark ? "\ufeff" : "")) + text);
    this.#lead = "";
    this.#isLineOpen = !/[\r\n]/.test(text.slice(-1));
    await this.#session.showProgress(this.#mapper.count);
  }

  async printSource(source: Source): Promise<void> {
    if (this.#isLineOpen) this.#lead = "\n";
    const { badCount } = this.#mapper;
    let hasURL = false;
    let hasInput = false;
    for await (const batch of this.#job.read?.(source) ?? readRecords(source, this.#options)) {
      const entries =
        "entries" in batch ? batch.entries : batch.records.flatMap((record) => record.entries);
      hasInput ||= entries.length > 0;
      hasURL ||= entries.some(
        ({ text }) => this.#options.takes !== "urls" || /[:/?#]|\w\.\w/.test(text),
      );
      if ("records" in batch && this.#options.isGivenBack)
        await this.#printRecords(batch.records, source);
      else
        await this.printEntries(
          source.decoder.isDamaged ? entries.map((entry) => source.checked(entry)) : entries,
          source.name,
        );
    }
    const isExplained = source.hasNotice || this.#mapper.badCount > badCount;
    if (!hasURL && !isExplained && (source.isFile || hasInput || this.#job.read))
      source.notice("no URL was found");
  }

  /** On a terminal, where the first messages may have scrolled away. */
  printCount(): void {
    const { count, badCount } = this.#mapper;
    if (badCount === 0 || !this.#session.surroundings.stderr.isTTY) return;
    const [bad, all] = [badCount, count].map((number) => number.toLocaleString("en"));
    this.#session.notice(
      `${bad} of ${all} ${count === 1 ? "input" : "inputs"} ${badCount === 1 ? "was" : "were"} bad`,
    );
  }
}

/** Runs a job on entries that were given as arguments, and then on each file. */
export async function runJob(
  job: Job,
  session: Session,
  given: readonly Entry[],
  options: RunOptions,
): Promise<void> {
  const seen = job.keyOf ? new (await import("./seen.js")).Seen() : null;
  const run = new Run(job, session, options, seen);
  await run.printEntries(given, "argument");
  for (const path of options.paths) {
    const source = new Source(path, session, options);
    try {
      await run.printSource(source);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      source.notice(error.message);
      session.fail(EXIT.wrongCall);
    } finally {
      await source.close();
    }
  }
  run.printCount();
}
