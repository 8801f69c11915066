import type { Entry } from "../readers/record.js";
import type { Diagnostic } from "./diagnostics.js";

/** What a command does with each value. A job does not depend on the format of the input. */
export interface Job {
  /** Returns the result, or the errors of the value. It may also throw one of the library's errors. */
  map(text: string, entry: Entry, source: string): string | Diagnostic[];
  /** Makes a result safe to print as one line. A job omits this if its results are always safe. */
  readonly print?: ((result: string) => string) | undefined;
  /** Returns the key that `--unique` compares. Of results with the same key, only the first is printed. */
  readonly keyOf?: ((result: string) => string) | undefined;
  /** Returns a line to print among the results for a value that has errors, as `validate --json` does. */
  readonly describeFailure?:
    | ((entry: Entry, source: string, diagnostics: readonly Diagnostic[]) => string)
    | undefined;
  /** Returns advice for a value that has these errors. Each piece of advice is printed once, as a notice. */
  readonly adviceOn?: (diagnostics: readonly Diagnostic[], entry: Entry) => string | null;
  /** Whether the job only checks values. Then `--table` drops bad rows, and `--into` writes the cause. */
  readonly isFilter?: boolean;
  /** Whether the job prints the path as a field of its own, so that `//a` needs no `/.` before it. */
  readonly printsRawPath?: boolean;
}
