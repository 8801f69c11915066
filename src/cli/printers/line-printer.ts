import type { Mapper, Origin } from "../jobs/mapper.js";
import type { Entry, InputRecord } from "../readers/record.js";
import type { Session } from "../session/session.js";

/** Prints a line for each result. */
export class LinePrinter {
  readonly #mapper: Mapper;
  readonly #session: Session;
  /** A terminal shows both streams together, so each error must appear between the right results. */
  readonly #interleavesErrors: boolean;

  constructor(mapper: Mapper, session: Session) {
    this.#mapper = mapper;
    this.#session = session;
    this.#interleavesErrors = Boolean(session.environment.stdout.isTTY);
  }

  /** Returns the line to print for an entry, without its LF, or `null` to print nothing. */
  #lineFor(entry: Entry, source: Origin): string | null {
    const { job } = this.#mapper;
    const outcome = this.#mapper.map(entry, source);
    if (typeof outcome !== "string")
      return job.describeFailure?.(entry, source.name, outcome) ?? null;
    if (job.keyOf && this.#mapper.isRepeated([outcome])) return null;
    return job.print ? job.print(outcome) : outcome;
  }

  async print(records: readonly InputRecord[], source: Origin): Promise<void> {
    let output = "";
    for (const { entries } of records) {
      for (const entry of entries) {
        const line = this.#lineFor(entry, source);
        if (line !== null) output += `${line}\n`;
        if (!this.#interleavesErrors || !this.#session.hasMessages) continue;
        await this.#session.flush(output);
        output = "";
      }
    }
    await this.#session.flush(output);
  }
}
