import { MAX_LENGTH } from "../../index.js";

/** One input, and where it stands in its source. */
export interface Entry {
  readonly text: string;
  readonly line: number;
  /** The column of the text's first character, from 1. */
  readonly column: number;
  /** Why there is no text, if the line could not be read. */
  readonly problem: string | null;
}

/** What was read of a source in one go. */
export interface Batch {
  /** Entries, and runs of whole lines that are their own results. */
  readonly items: (Entry | string)[];
  /** How many lines that took. */
  readonly lines: number;
}

/** A whole source cannot be read. The message says why, and what to do. */
export class InputError extends Error {}

export function unreadable(line: number, problem: string): Entry {
  return { text: "", line, column: 1, problem };
}

export function tooLong(line: number): Entry {
  return unreadable(line, `the line is too long: the limit is ${MAX_LENGTH} characters`);
}

/** The entry for a line or cell without the spaces around it, or `null` if it is blank. */
export function entryOf(raw: string, line: number, column: number): Entry | null {
  const text = raw.trim();
  if (text === "") return null;
  const indent = text.length === raw.length ? 0 : raw.length - raw.trimStart().length;
  return { text, line, column: column + indent, problem: null };
}
