/** How a source is to be read: what the user may choose of that, and what a reader is then given. */

import { BLANKS, type Dialect, NO_DELIMITER } from "../text/rows.js";
import type { Kind } from "./kinds.js";

/** Every command reads the first three, and `extract` all. */
export const RECORD_FORMATS = ["list", "table", "jsonl"] as const;
export const FORMATS = [
  ...RECORD_FORMATS,
  "json",
  "html",
  "xml",
  "markdown",
  "css",
  "text",
] as const;
export type Format = (typeof FORMATS)[number];

/**
 * What a command's values are: whole URLs, links that are often relative, any text, or the links that
 * it finds in documents.
 */
export type Takes = "urls" | "links" | "text" | "documents";

/** The fields of a plan that have a flag. What the user has chosen is not guessed. */
export interface Choices {
  readonly from?: Format | undefined;
  readonly delimiter?: string | undefined;
  readonly header?: boolean | undefined;
  readonly skip?: number | undefined;
  readonly columns?: readonly string[];
}

export interface Request extends Choices {
  readonly takes: Takes;
  readonly columns: readonly string[];
  /** Whether the source is to be printed again, under `--table` or `--into`. */
  readonly echoesInput: boolean;
  readonly into?: string | undefined;
}

export interface Column {
  readonly index: number;
  /** Its cell of the header, or `""`. */
  readonly name: string;
  /** The kinds of link that it holds. There are none if it is not a column of links. */
  readonly kinds: readonly Kind[];
}

/** All of it follows from the choices and the rows below the skipped lines, whoever made the choices. */
export interface TableShape extends Dialect {
  readonly width: number;
  readonly hasHeader: boolean;
  readonly columns: readonly Column[];
  /** Whether rows are so even that one with more cells than `width` must be damaged. */
  readonly isEven: boolean;
}

export interface TableLayout {
  readonly shape: TableShape;
  /** Whether a number or a date in a column of links is a mistake. As a relative link it is none. */
  readonly refusesNumbers: boolean;
}

export interface JSONLinesLayout {
  readonly keys: readonly string[];
  /** The error for each key that the sample lacks, in case no later object has it either. */
  readonly unmet: ReadonlyMap<string, Error>;
}

type Layout =
  | { readonly reader: "list"; readonly comment: RegExp | undefined }
  | ({ readonly reader: "table" } & TableLayout)
  | ({ readonly reader: "jsonl" } & JSONLinesLayout)
  | { readonly reader: "document" };

export type Plan = Choices & Layout & { readonly from: Format; readonly skip: number };

const PLAIN_WORD = /^[\w,./:+@%-]+$/;
const CONTROL = /^\p{Cc}$/u;

/** A word as a POSIX shell takes it. A message cannot hold a control character, so `printf` makes it. */
function forShell(word: string): string {
  if (PLAIN_WORD.test(word)) return word;
  if (!CONTROL.test(word)) return `'${word.replaceAll("'", "'\\''")}'`;
  const escapes = Array.from(Buffer.from(word), (byte) => `\\${byte.toString(8).padStart(3, "0")}`);
  return `"$(printf '${escapes.join("")}')"`;
}

/** The flags that make these choices, quoted for a shell. */
export function flagsOf({ from, delimiter, header, skip, columns = [] }: Choices): string {
  const words: string[] = [];
  if (from !== undefined) words.push("--from", from);
  if (delimiter !== undefined) words.push("--delimiter", delimiter === "\t" ? "tab" : delimiter);
  if (header !== undefined) words.push(header ? "--header" : "--no-header");
  if (skip !== undefined) words.push("--skip", String(skip));
  for (const column of columns) words.push("--column", column);
  return words.map(forShell).join(" ");
}

/** The delimiter that a value of `--delimiter` stands for, if any. */
export function delimiterFor(word: string): string | undefined {
  if (word === "tab") return "\t";
  if (word === BLANKS || word === NO_DELIMITER) return word;
  return /^[^"\r\n]$/.test(word) ? word : undefined;
}

/** The notice for a sample that supports another plan as well. */
export function doubtBetween(taken: Choices, condition: string, other: Choices): string {
  return `read as ${flagsOf(taken)}; if ${condition}, give ${flagsOf(other)}`;
}
