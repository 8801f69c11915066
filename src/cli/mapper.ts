/** Maps values by a job, and reports those that are bad. */

import { endOfHead } from "../core/syntax/boundaries.js";
import { skipPattern } from "../core/syntax/runs.js";
import { URIKitError } from "../index.js";
import { causesOf, type Fault, faultsOf, placeOf, unreadableFault } from "./faults.js";
import type { Source } from "./input/source.js";
import type { Job, Takes } from "./job.js";
import { startsWithHost } from "./records/kinds.js";
import type { Entry } from "./records/record.js";
import type { Seen } from "./seen.js";
import { EXIT, type Session } from "./session.js";

/** The end of the authority of an address that may lack its scheme. */
function endOfGivenHead(text: string): number {
  return skipPattern(text, 0, /(?:[^/?#]*\/\/)?[^/?#]*/y);
}

/** Where entries come from. */
export type Origin = Pick<Source, "name" | "checked">;

export interface MapperOptions {
  readonly takes: Takes;
  /** Gives a value its default scheme. */
  readonly complete: ((text: string) => string) | null;
}

export class Mapper {
  readonly job: Job;
  count = 0;
  badCount = 0;
  /** Whether any value has been what the command takes, and not just a word. */
  hasMetURL = false;
  readonly #session: Session;
  readonly #options: MapperOptions;
  readonly #seen: Seen | null;
  readonly #keeps: Job["keeps"];
  #watchesForHosts: boolean;

  constructor(job: Job, session: Session, options: MapperOptions, seen: Seen | null) {
    this.job = job;
    this.#session = session;
    this.#options = options;
    this.#seen = seen;
    this.#keeps = options.complete === null && seen === null ? job.keeps : undefined;
    // A filter has a message of its own for a missing scheme.
    this.#watchesForHosts = options.takes === "urls" && options.complete === null && !job.isFilter;
  }

  /** The result for an entry, or its faults, which have then been reported. */
  map(given: Entry, source: Origin): string | Fault[] {
    const entry = source.checked(given);
    this.count++;
    this.hasMetURL ||= this.#options.takes !== "urls" || /[:/?#]|\w\.\w/.test(entry.text);
    const outcome =
      entry.problem === null ? this.#attempt(entry, source.name) : [unreadableFault(entry.problem)];
    if (typeof outcome !== "string") this.#report(entry, source.name, outcome);
    // In "1.2.3.4:80" the host is read as a scheme, and a bad one.
    const mayLackScheme = typeof outcome === "string" || outcome[0]?.code === "invalid-scheme";
    if (this.#watchesForHosts && mayLackScheme && startsWithHost(entry.text)) this.#noticeHosts();
    return outcome;
  }

  /** Counts a line if it is sure to be its own result, with nothing to report. Else it is for {@link map}. */
  keeps(line: string): boolean {
    if (!this.#keeps || !this.hasMetURL || line === "") return false;
    if (this.#watchesForHosts && startsWithHost(line)) return false;
    try {
      if (!this.#keeps(line)) return false;
    } catch {
      return false;
    }
    this.count++;
    return true;
  }

  /** Whether `--unique` has met these results, those of one line or row, before. */
  isRepeated(results: readonly string[]): boolean {
    const { keyOf } = this.job;
    return keyOf !== undefined && this.#seen?.add(results.map(keyOf).join("\n")) === false;
  }

  #attempt(entry: Entry, source: string): string | Fault[] {
    let { text } = entry;
    let outcome: string | Fault[];
    try {
      if (this.#options.complete) text = this.#options.complete(text);
      outcome = this.job.map(text, entry, source);
    } catch (error) {
      if (!(error instanceof URIKitError)) throw error;
      outcome = faultsOf(error, text);
    }
    if (typeof outcome === "string" || text === entry.text) return outcome;
    // Offsets are to count in the text as it was given, without the scheme that it has got.
    const shift = Math.max(endOfHead(text) - endOfGivenHead(entry.text), 0);
    return outcome.map((fault) => ({ ...fault, offset: Math.max(fault.offset - shift, 0) }));
  }

  #noticeHosts(): void {
    this.#watchesForHosts = false;
    if (this.#session.hasNoticed("file name")) return;
    this.#session.notice(
      "some inputs look like hosts, but with no scheme they are not read so; give --default-scheme https",
    );
  }

  #report(entry: Entry, source: string, faults: readonly Fault[]): void {
    this.badCount++;
    this.#session.fail(EXIT.badLine);
    const { line, column } = placeOf(entry, faults[0]?.offset);
    this.#session.report(`${source}:${line}:${column}: ${causesOf(faults)}`);
    const advice = this.job.adviceOn?.(faults);
    if (advice) this.#session.notice(advice, advice);
  }
}
