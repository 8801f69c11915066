/** Records in, records out: streams every input through a job. */

import { Source, type SourceOptions } from "./input/source.js";
import type { Job } from "./job.js";
import { LinePrinter } from "./line-printer.js";
import { Mapper, type MapperOptions, type Origin } from "./mapper.js";
import { type FormatOptions, readRecords } from "./records/formats.js";
import { type Batch, type Entry, InputError, overlongEntries } from "./records/record.js";
import { EXIT, type Session } from "./session.js";
import { TablePrinter } from "./table-printer.js";

export interface RunOptions extends FormatOptions, SourceOptions, MapperOptions {
  readonly paths: readonly string[];
}

const ARGUMENTS: Origin = { name: "argument", checked: (entry) => entry };

/** On a terminal, where the first messages may have scrolled away. */
function noticeCount({ count, badCount }: Mapper, session: Session): void {
  if (badCount === 0 || !session.surroundings.stderr.isTTY) return;
  const [bad, all] = [badCount, count].map((number) => number.toLocaleString("en"));
  session.notice(
    `${bad} of ${all} ${count === 1 ? "input" : "inputs"} ${badCount === 1 ? "was" : "were"} bad`,
  );
}

/** Runs a job on entries that were given as arguments, and then on each file. */
export async function runJob(
  job: Job,
  session: Session,
  given: readonly Entry[],
  options: RunOptions,
): Promise<void> {
  const seen = job.keyOf ? new (await import("./seen.js")).Seen() : null;
  const mapper = new Mapper(job, session, options, seen);
  const lines = new LinePrinter(mapper, session);
  const table = new TablePrinter(mapper, session, options.into);

  const print = (batch: Batch, source: Source): Promise<void> => {
    if ("lines" in batch) return lines.printList(batch.lines, source);
    if ("overlong" in batch) {
      if (batch.overlong.isFirst) lines.line++;
      return lines.printEntries(overlongEntries(batch.overlong, lines.line), source);
    }
    if ("entries" in batch) return lines.printEntries(batch.entries, source);
    if (options.isGivenBack) return table.print(batch.records, source);
    return lines.printEntries(
      batch.records.flatMap((record) => record.entries),
      source,
    );
  };

  const runSource = async (source: Source): Promise<void> => {
    const { count, badCount } = mapper;
    mapper.hasMetURL = false;
    lines.line = 0;
    for await (const batch of job.read?.(source) ?? readRecords(source, options)) {
      await print(batch, source);
      await session.showProgress(mapper.count);
    }
    // An empty pipe is no surprise, and neither is what another message has explained.
    const isExpected = !source.isFile && !job.read && mapper.count === count;
    const isExplained = source.hasNotice || mapper.badCount > badCount;
    if (!mapper.hasMetURL && !isExpected && !isExplained) source.notice("no URL was found");
  };

  await lines.printEntries(given, ARGUMENTS);
  if (given.length > 0) await session.showProgress(mapper.count);
  for (const path of options.paths) {
    const source = new Source(path, session, options);
    try {
      await runSource(source);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      source.notice(error.message);
      session.fail(EXIT.wrongCall);
    } finally {
      await source.close();
    }
  }
  noticeCount(mapper, session);
}
