/** Reads a list that has one input a line. */

import { printable } from "../session/printable.js";
import { quote, toCell } from "../text/cells.js";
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

  /** With a second column, a list becomes a table with commas. */
  withField(_name: string, value: string): string {
    const own = /[",]/.test(this.#text) ? quote(this.#text) : this.#text;
    return `${own},${toCell(printable(value), ",")}${this.#ending}`;
  }
}

export function readList(source: Lookahead, comment: RegExp | undefined): Records {
  return readLines(source, (text, ending, line) => {
    const entry = entryOf(text, line);
    const isValue = entry !== null && !(entry.text[0] === "#" && comment?.test(text));
    return isValue ? new ListLine(entry, text, ending) : verbatim(text + ending);
  });
}
