import type { LinkCollector, Scanner } from "./collector.js";
import { ValueScanner } from "./values.js";

/** Matches an escape, an unfinished escape at the end of a piece, or a quote. */
const MARKS = /\\(?:u[\dA-Fa-f]{4}|(?:u[\dA-Fa-f]{0,3})?$|["\\/bfnrt])|"/g;
/** These escapes become spaces: they end a link, but must not count as lines of the file. */
const CONTROL = /^\\(?:[bfnrt]|u000[ad])$/i;
const UNICODE_ESCAPE_LENGTH = "\\u0000".length;

/**
 * Finds the links in the decoded strings of JSON of any size. It treats the text between any two
 * quotes as a value and checks no other syntax, so it also works for JavaScript.
 */
export class JSONScanner implements Scanner {
  readonly #values: ValueScanner;
  #unfinished = "";

  constructor(links: LinkCollector) {
    this.#values = new ValueScanner(links);
  }

  write(piece: string): void {
    const text = this.#unfinished + piece;
    this.#unfinished = "";
    let value = "";
    let copied = 0;
    for (const { index, 0: mark } of text.matchAll(MARKS)) {
      value += text.slice(copied, index) + (mark === '"' ? "" : this.#decode(mark));
      copied = index + mark.length;
      if (mark !== '"') continue;
      this.#values.write(value);
      this.#values.flush();
      value = "";
    }
    this.#values.write(value + text.slice(copied));
  }

  #decode(mark: string): string {
    if (CONTROL.test(mark)) return " ";
    if (mark.length === UNICODE_ESCAPE_LENGTH)
      return String.fromCharCode(Number.parseInt(mark.slice(2), 16));
    if (mark !== "\\" && mark[1] !== "u") return mark.slice(1);
    this.#unfinished = mark;
    return "";
  }

  flush(): void {
    this.#unfinished = "";
    this.#values.flushAsText();
  }
}
