/** The types of a plan, which says how one input is read. */

import type { Dialect } from "../text/dialect.js";
import type { Kind } from "./kinds.js";

/** The formats that every command except `extract` reads. */
export const RECORD_FORMATS = ["list", "table", "jsonl", "log", "m3u"] as const;
/** The formats that `extract` reads. */
export const DOCUMENT_FORMATS = [
  "list",
  "table",
  "jsonl",
  "json",
  "html",
  "xml",
  "markdown",
  "css",
  "text",
] as const;
export type Format = (typeof RECORD_FORMATS | typeof DOCUMENT_FORMATS)[number];

/**
 * The kind of input that a command takes:
 *
 * - `urls`: URLs, which usually have a scheme (most commands)
 * - `links`: references that are often relative (`resolve` and `relativize`)
 * - `text`: any text (`encode` and `decode`)
 * - `documents`: documents to search for URLs (`extract`)
 */
export type Takes = "urls" | "links" | "text" | "documents";

/** The fields of a plan that have a flag. A field that the user has set is never guessed. */
export interface Choices {
  readonly from?: Format | undefined;
  readonly delimiter?: string | undefined;
  readonly header?: boolean | undefined;
  readonly skip?: number | undefined;
  readonly columns?: readonly string[];
  /** Whether ` # ` starts a comment in a list, or in a table of one column. */
  readonly trailingComments?: boolean | undefined;
}

/** What the command and the user ask of the plan. */
export interface Request extends Choices {
  readonly takes: Takes;
  readonly columns: readonly string[];
  /** Whether the input is printed again with the results in it, under `--table` or `--into`. */
  readonly echoesInput: boolean;
  readonly into?: string | undefined;
}

export interface Column {
  readonly index: number;
  /** The column's name in the header, or `""`. */
  readonly name: string;
  /** The kinds of link that the sample has in this column. Empty if it is not a column of links. */
  readonly kinds: readonly Kind[];
}

/**
 * What the reader needs to know about a table. It depends only on the choices and on the rows below the
 * skipped lines, so it is the same whether the choices were guessed or given as flags.
 */
export interface TableShape extends Dialect {
  readonly width: number;
  readonly hasHeader: boolean;
  readonly columns: readonly Column[];
  /** Whether the rows are regular enough that a row with more than `width` cells must be damaged. */
  readonly hasFixedWidth: boolean;
  /** The indexes of the columns that contain only numbers or dates in the sample. */
  readonly numberColumns: readonly number[];
}

export interface TableLayout {
  readonly shape: TableShape;
  /** Whether a number or date in a column of links is an error. For `resolve`, `404` is a valid link. */
  readonly rejectsNumbers: boolean;
  /**
   * Whether a one-word link such as `about`, after a blank line, continues the table instead of
   * being the header of a new one.
   */
  readonly continuesAtWord: boolean;
}

export interface JSONLinesLayout {
  readonly keys: readonly string[];
  /** For each key that the sample lacks, the error to throw if no later object has the key either. */
  readonly missingKeys: ReadonlyMap<string, Error>;
}

export interface ListLayout {
  /** Matches the lines to skip. */
  readonly comment: RegExp | undefined;
  readonly removesTrailingComments: boolean;
  /** Whether the format defines each value as a reference, so that `part1.ts` cannot be a host. */
  readonly hasReferences: boolean;
}

export type LogField = "target" | "referrer";

type Layout =
  | ({ readonly reader: "list" } & ListLayout)
  | ({ readonly reader: "table" } & TableLayout)
  | ({ readonly reader: "jsonl" } & JSONLinesLayout)
  | { readonly reader: "log"; readonly fields: readonly LogField[] }
  | { readonly reader: "document" };

export type Plan = Choices & Layout & { readonly from: Format; readonly skip: number };
