/** Finds the links of a format whose parser needs all of the text: Markdown and CSS. */

import { countLineFeeds } from "../../text/lines.js";
import type { Links, Scanner } from "./links.js";
import { TextScanner } from "./text.js";

/** Past this many characters the parser would take too much memory, and the text is read as any other. */
const LONGEST_PARSED = 2 ** 22;

const URL_START = /^(?:[a-z][a-z\d+.-]*:)?\/\//i;

/** A link that a parser has found: its value, and where it is written. */
export interface ParsedLink {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** No link, but a place where one in the text has to end, as at the end of a comment. */
export function edgeAt(offset: number): ParsedLink {
  return { text: "", start: offset, end: offset };
}

export interface ParsedFormat {
  readonly name: string;
  /** The links in source order. Line endings are all LF. */
  parse(source: string): Iterable<ParsedLink>;
  /** Adds a link, and says whether it will be printed. */
  add(link: string): boolean;
}

/** Gives the parser's links, and those that stand around them in the source: in prose, code and comments. */
export class ParsedScanner implements Scanner {
  readonly #links: Links;
  readonly #format: ParsedFormat;
  readonly #text: TextScanner;
  /** `null` once it is too long. */
  #source: string | null = "";

  constructor(links: Links, format: ParsedFormat) {
    this.#links = links;
    this.#format = format;
    this.#text = new TextScanner(links);
  }

  write(text: string): void {
    if (this.#source === null) {
      this.#text.write(text);
      return;
    }
    this.#source += text;
    if (this.#source.length <= LONGEST_PARSED) return;
    this.#links.notices.add(
      `${this.#format.name} of more than ${LONGEST_PARSED} characters is read as text, so its relative links are left out; split it to get them`,
    );
    this.#text.write(this.#source);
    this.#source = null;
  }

  cut(): void {
    const source = this.#source?.replace(/\r\n?/g, "\n") ?? "";
    this.#source = "";
    let done = 0;
    for (const { text, start, end } of this.#format.parse(source)) {
      if (start < done) continue;
      this.#text.write(source.slice(done, start));
      this.#text.cut();
      const written = source.slice(start, end);
      const isPrinted = text !== "" && this.#format.add(text);
      // A link that is no URL itself may hold one, as `/go?to=https://…` does.
      if (isPrinted && URL_START.test(text)) this.#links.line += countLineFeeds(written);
      else this.#text.write(`${written} `);
      done = end;
    }
    this.#text.write(source.slice(done));
    this.#text.cut();
  }
}
