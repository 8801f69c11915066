import type { Fault } from "./faults.js";
import type { Source } from "./input/source.js";
import type { Batch, Entry } from "./records/record.js";

/** What a command does with each value. It knows nothing of formats. */
export interface Job {
  /** The result, or the value's faults. It may throw a library error. */
  map(text: string, entry: Entry, source: string): string | Fault[];
  /**
   * Whether a line, untrimmed, would be printed as it is. It may throw as `map` does. For a job that
   * leaves most lines alone, this spares making an entry of each.
   */
  readonly keeps?: ((line: string) => boolean) | undefined;
  /** Makes a result safe for a line of its own. Left out where each result is so already. */
  readonly print?: ((result: string) => string) | undefined;
  /** For `--unique`: a text that two results share if only the first is to be printed. */
  readonly keyOf?: ((result: string) => string) | undefined;
  /** What to print among the results for a value with faults. */
  readonly describeFailure?:
    | ((entry: Entry, source: string, faults: readonly Fault[]) => string)
    | undefined;
  /** A notice that such faults are worth, which is given once. */
  readonly adviceOn?: (faults: readonly Fault[]) => string | null;
  /** Whether it only judges, so that `--table` drops bad rows and `--into` writes their cause. */
  readonly isFilter?: boolean;
  /** Reads a source in a way of its own, and not as a list, a table or JSON Lines. */
  readonly read?: (source: Source) => AsyncIterable<Batch>;
}

/**
 * What a command's values are: whole URLs, links that are often relative, or any text. That decides
 * what `--default-scheme` is applied to, and which inputs are worth a notice.
 */
export type Takes = "urls" | "links" | "text";
