/** Reads a list or a playlist, which has one value on each line. */

import type { ListLayout } from "../detection/plan.js";
import { printable } from "../session/printable.js";
import { quote, toCell } from "../text/cells.js";
import { startOfTrailingComment } from "../text/comments.js";
import type { Lookahead } from "../text/lookahead.js";
import { readLines } from "./lines.js";
import { type Entry, entryOf, type InputRecord, type Records, verbatim } from "./record.js";

class ListLine implements InputRecord {
  readonly entries: readonly [Entry];
  readonly #text: string;
  readonly #ending: string;

  constructor(entry: Entry, text: string, ending: string) {
    this.entries = [entry];
    this.#text = text;
    this.#ending = ending;
  }

  withValues([value = null]: readonly (string | null)[]): string {
    if (value === null) return this.#text + this.#ending;
    const [{ prefix, text }] = this.entries;
    return prefix + printable(value) + this.#text.slice(prefix.length + text.length) + this.#ending;
  }

  /** Returns a row of CSV whose first cell is the whole line, including any trailing comment. */
  withField(_name: string, value: string): string {
    const own = /[",]/.test(this.#text) ? quote(this.#text) : this.#text;
    return `${own},${toCell(printable(value), ",")}${this.#ending}`;
  }
}

/** Returns the entry of a line, or `null` if the line is blank or a comment. */
function entryOfLine(text: string, line: number, layout: ListLayout): Entry | null {
  const entry = entryOf(text, line);
  if (entry === null || (entry.text[0] === "#" && layout.comment?.test(text))) return null;
  if (layout.hasReferences) return { ...entry, syntax: "reference" };
  const end = layout.removesTrailingComments ? startOfTrailingComment(text) : text.length;
  if (end === text.length) return entry;
  return { ...entry, text: text.slice(0, end).trim(), hadComment: true };
}

export function readList(source: Lookahead, layout: ListLayout): Records {
  return readLines(source, (text, ending, line) => {
    const entry = entryOfLine(text, line, layout);
    return entry === null ? verbatim(text + ending) : new ListLine(entry, text, ending);
  });
}
