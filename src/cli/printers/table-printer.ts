import { causesOf, type Fault } from "../jobs/faults.js";
import type { Mapper } from "../jobs/mapper.js";
import type { InputRecord } from "../readers/record.js";
import { EXIT, type Session } from "../session/session.js";
import type { Source } from "../text/source.js";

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
    if (this.#last === null) return source.needsMark ? "\ufeff" : "";
    return this.#last.source !== source && this.#last.isLineOpen ? "\n" : "";
  }

  #noticeDamage({ name, damagedEncoding }: Source): void {
    const message = `${name}: not all valid ${damagedEncoding}, so some cells have U+FFFD; save it again, or if it has no byte-order mark give --encoding`;
    this.#session.notice(message, message);
    this.#session.fail(EXIT.badLine);
  }

  async print(records: readonly InputRecord[], source: Source): Promise<void> {
    let text = "";
    for (const record of records) {
      const rewritten = this.#rewrite(record, source);
      if (source.damagedEncoding && rewritten.includes("\ufffd")) this.#noticeDamage(source);
      text += rewritten;
    }
    await this.#session.flush(text && this.#leadFor(source) + text);
    if (text !== "") this.#last = { source, isLineOpen: !/[\r\n]/.test(text.slice(-1)) };
  }
}
