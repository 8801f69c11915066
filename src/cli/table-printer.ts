import { causesOf, type Fault } from "./faults.js";
import type { Source } from "./input/source.js";
import type { Mapper } from "./mapper.js";
import type { InputRecord } from "./records/record.js";
import { EXIT, type Session } from "./session.js";

/** Prints records again, with their results in them or beside them. */
export class TablePrinter {
  readonly #mapper: Mapper;
  readonly #session: Session;
  readonly #into: string | undefined;
  /** The source that was printed last, and whether its text ended with a line. */
  #last: { source: Source; isLineOpen: boolean } | null = null;

  constructor(mapper: Mapper, session: Session, into: string | undefined) {
    this.#mapper = mapper;
    this.#session = session;
    this.#into = into;
  }

  /** A record with its results, or `""` if it is dropped. */
  #rewrite(record: InputRecord, source: Source): string {
    const into = this.#into;
    const { isFilter } = this.#mapper.job;
    const results: string[] = [];
    const faults: Fault[] = [];
    for (const entry of record.entries) {
      const outcome = this.#mapper.map(entry, source);
      if (typeof outcome === "string") results.push(outcome);
      else faults.push(...outcome);
    }
    if (faults.length > 0) {
      if (into !== undefined) return record.withField(into, isFilter ? causesOf(faults) : "");
      return isFilter ? "" : record.withValues([]);
    }
    if (results.length > 0 && this.#mapper.isRepeated(results)) return "";
    if (into !== undefined) return record.withField(into, isFilter ? "" : (results[0] ?? ""));
    return record.withValues(
      results.map((result, index) => (result === record.entries[index]?.text ? null : result)),
    );
  }

  /** What comes before more of a table: a byte-order mark, or the end of the last file's last line. */
  #leadFor(source: Source): string {
    if (this.#last === null) return source.decoder.needsMark ? "\ufeff" : "";
    return this.#last.source !== source && this.#last.isLineOpen ? "\n" : "";
  }

  async print(records: readonly InputRecord[], source: Source): Promise<void> {
    const text = records.map((record) => this.#rewrite(record, source)).join("");
    if (source.decoder.isDamaged && text.includes("\ufffd")) {
      const message = `${source.name}: not all valid ${source.decoder.declared}, so some cells have U+FFFD; give --encoding`;
      this.#session.notice(message, message);
      this.#session.fail(EXIT.badLine);
    }
    await this.#session.flush(text && this.#leadFor(source) + text);
    if (text !== "") this.#last = { source, isLineOpen: !/[\r\n]/.test(text.slice(-1)) };
  }
}
