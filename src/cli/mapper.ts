/** Maps values by a job, and reports those that are bad. */

import { endOfHead } from "../core/syntax/boundaries.js";
import { skipPattern } from "../core/syntax/runs.js";
import { URIKitError } from "../index.js";
import { causesOf, type Fault, faultsOf, placeOf, unreadableFault } from "./faults.js";
import type { Job, Takes } from "./job.js";
import { startsWithHost } from "./records/kinds.js";
import type { Entry } from "./records/record.js";
import { EXIT, type Session } from "./session.js";

/** The end of the authority of an address that may lack its scheme. */
function endOfGivenHead(text: string): number {
  return skipPattern(text, 0, /(?:[^/?#]*\/\/)?[^/?#]*/y);
}

export class Mapper {
  count = 0;
  badCount = 0;
  readonly #job: Job;
  readonly #session: Session;
  readonly #complete: ((text: string) => string) | null;
  #watchesForHosts: boolean;

  /** `complete` gives a value its default scheme. */
  constructor(
    job: Job,
    session: Session,
    takes: Takes,
    complete: ((text: string) => string) | null,
  ) {
    this.#job = job;
    this.#session = session;
    this.#complete = complete;
    // A filter has a message of its own for a missing scheme.
    this.#watchesForHosts = takes === "urls" && complete === null && !job.isFilter;
  }

  /** The result for an entry, or its faults, which have then been reported. */
  map(entry: Entry, source: string): string | Fault[] {
    this.count++;
    const outcome =
      entry.problem === null ? this.#attempt(entry, source) : [unreadableFault(entry.problem)];
    if (typeof outcome !== "string") this.#report(entry, source, outcome);
    else if (this.#watchesForHosts && startsWithHost(entry.text)) this.#noticeHosts();
    return outcome;
  }

  #attempt(entry: Entry, source: string): string | Fault[] {
    let { text } = entry;
    let outcome: string | Fault[];
    try {
      if (this.#complete) text = this.#complete(text);
      outcome = this.#job.map(text, entry, source);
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
    const advice = this.#job.adviceOn?.(faults);
    if (advice) this.#session.notice(advice, advice);
  }
}
