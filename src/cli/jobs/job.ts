import type { Entry } from "../readers/record.js";
import type { Fault } from "./faults.js";

/** What a command does with each value. It knows nothing of formats. */
export interface Job {
  /** The result, or the value's faults. It may throw a library error. */
  map(text: string, entry: Entry, source: string): string | Fault[];
  /** Makes a result safe for a line of its own. Left out where each result is so already. */
  readonly print?: ((result: string) => string) | undefined;
  /** For `--unique`: a text that two results share if only the first is to be printed. */
  readonly keyOf?: ((result: string) => string) | undefined;
  /** What to print among the results for a value with faults. */
  readonly describeFailure?:
    | ((entry: Entry, source: string, faults: readonly Fault[]) => string)
    | undefined;
  /** A notice that a value with such faults is worth, which is given once. */
  readonly adviceOn?: (faults: readonly Fault[], text: string) => string | null;
  /** Whether it only judges, so that `--table` drops bad rows and `--into` writes their cause. */
  readonly isFilter?: boolean;
}
