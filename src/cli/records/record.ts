/** What every reader of a format gives, and every command works on. */

import { MAX_LENGTH } from "../../index.js";
import type { Overlong } from "../input/lines.js";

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

/** A row of a table or a line of JSON, which can print itself again. A title has no entries. */
export interface InputRecord {
  readonly entries: readonly Entry[];
  /** Its text with a value for each entry. One that is `null` stays as it was written. */
  withValues(values: readonly (string | null)[]): string;
  /** Its text with one more field at the end, which in a header is `name`. */
  withField(name: string, value: string): string;
}

/** What was read of a source in one go. Only where `--table` can print them are there records. */
export type Batch =
  | { readonly entries: readonly Entry[] }
  | { readonly records: readonly InputRecord[] }
  /** Lines of a list, each with its LF. Most are their own results, so they are left in one piece. */
  | { readonly lines: string }
  | { readonly overlong: Overlong };

/** A whole source cannot be read. The message says why, and what to do. */
export class InputError extends Error {}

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

/** The entries for a piece of a line that is too long: one problem, with its first piece. */
export function overlongEntries({ isFirst }: Overlong, line: number): Entry[] {
  return isFirst
    ? [unreadable(line, `the line is too long: the limit is ${MAX_LENGTH} characters`)]
    : [];
}
