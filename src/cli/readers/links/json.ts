import type { Links, Scanner } from "./links.js";
import { ValueScanner } from "./values.js";

/** An escape, the start of one at the end of a piece, or a quote that starts or ends a string. */
const MARKS = /\\(?:u[\dA-Fa-f]{4}|(?:u[\dA-Fa-f]{0,3})?$|["\\/bfnrt])|"/g;
/** These end a link as a space does, and a line break among them is none of the file's. */
const CONTROL = /^\\(?:[bfnrt]|u000[ad])$/i;
const UNICODE_ESCAPE_LENGTH = "\\u0000".length;

/**
 * Finds links in the decoded strings of JSON, of any size. Nothing needs to be valid around them, so
 * it reads scripts too: what stands between any two quotes is a value.
 */
export class JSONScanner implements Scanner {
  readonly #values: ValueScanner;
  #unfinished = "";

  constructor(links: Links) {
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
      this.#values.cut();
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

  cut(): void {
    this.#unfinished = "";
    this.#values.cutAsText();
  }
}
