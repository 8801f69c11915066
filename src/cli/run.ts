/** Streams every input through a job, and keeps the exit status. */

import { URIKitError } from "../index.js";
import { columnOf, type Fault, faultsOf } from "./faults.js";
import { type Entry, InputError } from "./input/entry.js";
import { type InputOptions, type Source, sourcesOf } from "./input/sources.js";
import { EXIT, Progress, printable, printNotice, write } from "./output.js";

/** What a command does with each input. */
export interface Job {
  /** The line to print, `null` for none, or the input's faults. It may throw a library error. */
  process(entry: Entry, source: string): string | null | Fault[];
  /** Fast path: a sticky pattern for a line, with its LF, that `process` would give back as it is. */
  readonly unchanged?: RegExp | undefined;
  /** What to print among the results for an input with faults. */
  describeFailure?(entry: Entry, source: string, faults: readonly Fault[]): string;
}

function attempt(job: Job, entry: Entry, source: string): string | null | Fault[] {
  if (entry.problem !== null) {
    return [{ code: "unreadable", component: null, offset: 0, cause: entry.problem }];
  }
  try {
    return job.process(entry, source);
  } catch (error) {
    if (error instanceof URIKitError) return faultsOf(error, entry.text);
    throw error;
  }
}

function formatFaults(entry: Entry, source: string, faults: readonly Fault[]): string {
  const column = faults[0] ? columnOf(entry, faults[0]) : entry.column;
  const causes = faults.map(({ cause }) => cause).join("; also, ");
  return `${printable(`${source}:${entry.line}:${column}: ${causes}`)}\n`;
}

async function runSource(job: Job, { name, batches }: Source, progress: Progress): Promise<void> {
  let results = "";
  let failures = "";
  const flush = async (): Promise<void> => {
    await write(process.stdout, results);
    if (failures !== "") progress.clear();
    await write(process.stderr, failures);
    results = failures = "";
  };

  for await (const batch of batches) {
    for (const entry of batch.items) {
      if (typeof entry === "string") {
        results += entry;
        continue;
      }
      const outcome = attempt(job, entry, name);
      if (typeof outcome === "string") {
        results += `${outcome}\n`;
      } else if (outcome !== null) {
        process.exitCode ||= EXIT.badLine;
        if (job.describeFailure) results += `${job.describeFailure(entry, name, outcome)}\n`;
        failures += formatFaults(entry, name, outcome);
        // On a terminal the two streams meet, and a failure belongs between its neighbours.
        if (process.stdout.isTTY) await flush();
      }
    }
    await flush();
    progress.advance(batch.lines);
  }
}

export async function run(
  job: Job,
  texts: readonly string[],
  options: InputOptions,
): Promise<void> {
  const progress = new Progress();
  for (const source of sourcesOf(texts, options, job.unchanged)) {
    try {
      await runSource(job, source, progress);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      printNotice(`${source.name}: ${error.message}`);
      process.exitCode = EXIT.wrongCall;
    }
  }
  progress.clear();
}
