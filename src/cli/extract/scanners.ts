/** Finds the links of text that comes in pieces. */

import { endAt } from "../../core/syntax/boundaries.js";
import { findURLs } from "../../web/index.js";
import { type Entry, unreadable } from "../records/record.js";

/** Takes a text piece by piece, and adds the links in it to a list of entries. */
export interface Scanner {
  write(text: string): void;
  /** Says that no link runs on from what has been written. */
  cut(): void;
}

/** The links that have been found, and the line that reading has come to. */
export class Links {
  readonly entries: Entry[] = [];
  line = 1;

  add(text: string): void {
    this.entries.push({ text, line: this.line, prefix: "", problem: null });
  }
}

/** How much text with no white space in it is held, to wait for the end of a link. */
const LONGEST_WORD = 2 ** 24;

/** Room for the start of a link that is too short to be known for one yet. */
const MARGIN = 2 ** 14;

const ENDS_LINK = /[\t-\r <>`\u3000]/;

export class TextScanner implements Scanner {
  readonly #links: Links;
  #pending = "";

  constructor(links: Links) {
    this.#links = links;
  }

  write(text: string): void {
    let end = text.length;
    while (end > 0 && !ENDS_LINK.test(text.charAt(end - 1))) end--;
    if (end > 0) {
      this.#pending += text.slice(0, end);
      this.cut();
    }
    this.#pending += text.slice(end);
    if (this.#pending.length > LONGEST_WORD) this.#cutLongWord();
  }

  /** Lets go of all but the end, where a link may be under way. */
  #cutLongWord(): void {
    const text = this.#pending;
    const edge = text.length - MARGIN;
    const open = findURLs(text).find(({ end }) => end > edge);
    const start = Math.min(open?.start ?? edge, edge);
    this.#pending = text.slice(0, start);
    this.cut();
    if (start > LONGEST_WORD / 2) this.#pending = text.slice(start);
    else this.#links.entries.push(unreadable(this.#links.line, "a link is megabytes long"));
  }

  cut(): void {
    const text = this.#pending;
    this.#pending = "";
    let lineEnd = endAt(text, "\n");
    const advanceTo = (offset: number): void => {
      for (; lineEnd < offset; lineEnd = endAt(text, "\n", lineEnd + 1)) this.#links.line++;
    };
    for (const link of findURLs(text)) {
      advanceTo(link.start);
      this.#links.add(link.text);
    }
    advanceTo(text.length);
  }
}

/** An escape, the start of one at the end of a piece, or a quote that starts or ends a string. */
const JSON_MARKS = /\\(?:u[\dA-Fa-f]{4}|(?:u[\dA-Fa-f]{0,3})?$|["\\/bfnrt])|"/g;

/** Finds links in the decoded strings of JSON, of any size. Nothing needs to be valid around them. */
export class JSONScanner implements Scanner {
  readonly #text: TextScanner;
  #unfinished = "";

  constructor(links: Links) {
    this.#text = new TextScanner(links);
  }

  write(piece: string): void {
    const text = this.#unfinished + piece;
    this.#unfinished = "";
    this.#text.write(text.replace(JSON_MARKS, (mark) => this.#decode(mark)));
  }

  #decode(mark: string): string {
    // A control ends a link as a space does, and a line break here is none of the file's.
    if (/^(?:"|\\[bfnrt]|\\u000a)$/i.test(mark)) return " ";
    if (mark.length === 6) return String.fromCharCode(Number.parseInt(mark.slice(2), 16));
    if (mark !== "\\" && mark[1] !== "u") return mark.slice(1);
    this.#unfinished = mark;
    return "";
  }

  cut(): void {
    this.#text.cut();
  }
}
