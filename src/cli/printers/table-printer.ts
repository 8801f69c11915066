import { causesOf, type Diagnostic } from "../jobs/diagnostics.js";
import type { Mapper } from "../jobs/mapper.js";
import type { InputRecord } from "../readers/record.js";
import { EXIT, type Session } from "../session/session.js";
import type { Source } from "../text/source.js";

/** Prints records again, with the results in place of the values (`--table`) or beside them (`--into`). */
export class TablePrinter {
  readonly #mapper: Mapper;
  readonly #session: Session;
  readonly #into: string | undefined;
  /** The input that was printed last, and whether its last line lacked a line ending. */
  #last: { source: Source; lacksEnding: boolean } | null = null;

  constructor(mapper: Mapper, session: Session, into: string | undefined) {
    this.#mapper = mapper;
    this.#session = session;
    this.#into = into;
  }

  /** Returns the text of a record with its results, or `""` if the record is dropped. */
  #rewrite(record: InputRecord, source: Source): string {
    const into = this.#into;
    const { isFilter } = this.#mapper.job;
    const results: string[] = [];
    const diagnostics: Diagnostic[] = [];
    for (const entry of record.entries) {
      const outcome = this.#mapper.map(entry, source);
      if (typeof outcome === "string") results.push(outcome);
      else diagnostics.push(...outcome);
    }
    if (diagnostics.length > 0) {
      if (into !== undefined) return record.withField(into, isFilter ? causesOf(diagnostics) : "");
      return isFilter ? "" : record.withValues([]);
    }
    if (results.length > 0 && this.#mapper.isRepeated(results)) return "";
    if (into !== undefined) return record.withField(into, isFilter ? "" : (results[0] ?? ""));
    return record.withValues(
      results.map((result, index) => (result === record.entries[index]?.text ? null : result)),
    );
  }

  /** Returns what must precede the next records: a byte-order mark, or an ending for the previous file. */
  #prefixFor(source: Source): string {
    if (this.#last === null) return source.needsBOM ? "\ufeff" : "";
    return this.#last.source !== source && this.#last.lacksEnding ? "\n" : "";
  }

  #noticeDamage({ name, damagedEncoding }: Source): void {
    const message = `${name}: some bytes are not valid ${damagedEncoding} and were replaced with U+FFFD; save the file again, or use --encoding if it has no byte-order mark`;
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
    await this.#session.flush(text && this.#prefixFor(source) + text);
    if (text !== "") this.#last = { source, lacksEnding: !/[\r\n]/.test(text.slice(-1)) };
  }
}
