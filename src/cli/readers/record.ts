/** What every reader gives, and every command works on. */

import { MAX_LENGTH } from "../../index.js";
import type { Overlong } from "../text/lines.js";

/** One value to be mapped, and where it stands in its source. */
export interface Entry {
  readonly text: string;
  /** The line on which its record starts. */
  readonly line: number;
  /** The text of its record that stands before it. */
  readonly prefix: string;
  /** Why there is no text, if the value could not be read. */
  readonly problem: string | null;
}

/** A line, a row or an object, which can print itself again. A title has no entries. */
export interface InputRecord {
  readonly entries: readonly Entry[];
  /** Its text with a value for each entry. One that is `null` stays as it was written. */
  withValues(values: readonly (string | null)[]): string;
  /** Its text with one more field at the end, which in a header is `name`. */
  withField(name: string, value: string): string;
}

/** The records of a source, in the batches in which they were read. */
export type Records = AsyncIterable<readonly InputRecord[]>;

export function unreadable(line: number, problem: string, prefix = ""): Entry {
  return { text: "", line, prefix, problem };
}

/** The entry for a line or cell without the spaces around it, or `null` if it is blank. */
export function entryOf(raw: string, line: number, prefix = ""): Entry | null {
  const text = raw.trim();
  if (text === "") return null;
  const indent =
    text.length === raw.length ? "" : raw.slice(0, raw.length - raw.trimStart().length);
  return { text, line, prefix: prefix + indent, problem: null };
}

/** A record that is printed as it was written, whatever is done. */
export function verbatim(text: string, entries: readonly Entry[] = []): InputRecord {
  return { entries, withValues: () => text, withField: () => text };
}

/** The record for a piece of a line that is too long: one problem, with its first piece. */
export function overlongRecord({ text, isFirst }: Overlong, line: number): InputRecord {
  const problem = `the line is too long: the limit is ${MAX_LENGTH} characters`;
  return verbatim(text, isFirst ? [unreadable(line, problem)] : []);
}
