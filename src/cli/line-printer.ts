import type { Mapper, Origin } from "./mapper.js";
import { type Entry, entryOf } from "./records/record.js";
import type { Session } from "./session.js";

/** Prints a line for each result. */
export class LinePrinter {
  readonly #mapper: Mapper;
  readonly #session: Session;
  /** On a terminal the two streams meet, and a failure belongs between its neighbours. */
  readonly #flushesFailures: boolean;
  /** The line of a list that was read last. */
  line = 0;

  constructor(mapper: Mapper, session: Session) {
    this.#mapper = mapper;
    this.#session = session;
    this.#flushesFailures = Boolean(session.surroundings.stdout.isTTY);
  }

  /** What to print for an entry, without its LF, or `null` for nothing. */
  #lineFor(entry: Entry, source: Origin): string | null {
    const { job } = this.#mapper;
    const outcome = this.#mapper.map(entry, source);
    if (typeof outcome !== "string")
      return job.describeFailure?.(entry, source.name, outcome) ?? null;
    if (job.keyOf && this.#mapper.isRepeated([outcome])) return null;
    return job.print ? job.print(outcome) : outcome;
  }

  async printEntries(entries: readonly Entry[], source: Origin): Promise<void> {
    let output = "";
    for (const entry of entries) {
      const line = this.#lineFor(entry, source);
      if (line !== null) output += `${line}\n`;
      if (!this.#flushesFailures || !this.#session.hasMessages) continue;
      await this.#session.flush(output);
      output = "";
    }
    await this.#session.flush(output);
  }

  async printList(lines: string, source: Origin): Promise<void> {
    // On a terminal it goes a line at a time, so that each failure is shown in its place.
    for (const some of this.#flushesFailures ? lines.split(/(?<=\n)/) : [lines]) {
      await this.#session.flush(this.#mapLines(some, source));
    }
  }

  /** Lines that are their own results are copied together, which spares cutting and joining them. */
  #mapLines(lines: string, source: Origin): string {
    let output = "";
    let copied = 0;
    // Asking costs a second look at a line that changes, so it is done only after one that did not.
    let wasKept = false;
    for (let start = 0, end = 0; start < lines.length; start = end + 1) {
      end = lines.indexOf("\n", start);
      const given = lines.slice(start, end);
      this.line++;
      if (wasKept && this.#mapper.keeps(given)) continue;
      const entry = entryOf(given, this.line);
      const line = entry && this.#lineFor(entry, source);
      wasKept = line === given;
      if (wasKept) continue;
      output += lines.slice(copied, start) + (line ?? "");
      copied = line === null ? end + 1 : end;
    }
    return output + lines.slice(copied);
  }
}
