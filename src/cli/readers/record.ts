/** Records and entries, which every reader returns and every command processes. */

import { MAX_LENGTH } from "../../index.js";
import type { Overlong } from "../text/lines.js";

/** One value for the job to process, and its position in the input. */
export interface Entry {
  readonly text: string;
  /** The line on which its record starts. */
  readonly line: number;
  /** The text of the record before the value. Messages use it to calculate the column. */
  readonly prefix: string;
  /** If the value could not be read, the cause. `text` is then empty. */
  readonly problem: string | null;
  /**
   * Set if the format defines how to interpret the value. A `path`, such as the target of a request,
   * has no host even if it starts with `//`. A `reference`, such as `part1.ts` in a playlist, is
   * relative if it has no scheme, even if it looks like a domain.
   */
  readonly syntax?: "path" | "reference";
  /** Whether a trailing comment was removed from the value. */
  readonly hadComment?: boolean;
}

/** A line, row or object that can print itself again. A title, header or comment has no entries. */
export interface InputRecord {
  readonly entries: readonly Entry[];
  /** Returns the record with each entry replaced by a value. `null` leaves the entry as it was written. */
  withValues(values: readonly (string | null)[]): string;
  /** Returns the record with a new last field that contains `value`. In a header, it contains `name`. */
  withField(name: string, value: string): string;
}

/** The records of an input, in the batches in which they were read. */
export type Records = AsyncIterable<readonly InputRecord[]>;

/** Returns the entry for a value that could not be read. */
export function unreadable(line: number, problem: string, prefix = ""): Entry {
  return { text: "", line, prefix, problem };
}

/** Returns the entry for a line or cell, trimmed. Returns `null` if the text is blank. */
export function entryOf(raw: string, line: number, prefix = ""): Entry | null {
  const text = raw.trim();
  if (text === "") return null;
  const indent =
    text.length === raw.length ? "" : raw.slice(0, raw.length - raw.trimStart().length);
  return { text, line, prefix: prefix + indent, problem: null };
}

/** Returns a record that is always printed as it was written. */
export function verbatim(text: string, entries: readonly Entry[] = []): InputRecord {
  return { entries, withValues: () => text, withField: () => text };
}

/** Returns the record for a piece of a line that is too long. Only the first piece reports the error. */
export function overlongRecord({ text, isFirst }: Overlong, line: number): InputRecord {
  const problem = `the line is too long: the limit is ${MAX_LENGTH} characters`;
  return verbatim(text, isFirst ? [unreadable(line, problem)] : []);
}
