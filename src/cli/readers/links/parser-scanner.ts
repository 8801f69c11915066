/** Finds the links of Markdown and CSS, whose parsers need the whole text at once. */

import { countLineFeeds } from "../../text/lines.js";
import type { LinkCollector, Scanner } from "./collector.js";
import { TextScanner } from "./text.js";

/** A longer text would need too much memory to parse, so it is searched as plain text. */
const MAX_PARSED_LENGTH = 2 ** 22;

const URL_START = /^(?:[a-z][a-z\d+.-]*:)?\/\//i;

/** A link that a parser has found: its decoded value, and its range in the source. */
export interface ParsedLink {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** Returns an empty link, which ends any URL in the surrounding text, as a comment's end must. */
export function boundaryAt(offset: number): ParsedLink {
  return { text: "", start: offset, end: offset };
}

export interface ParsedFormat {
  /** The name of the format, for notices. */
  readonly name: string;
  /** Returns the links in source order, or `null` if they are nested too deeply. Lines end in LF. */
  parse(source: string): Iterable<ParsedLink> | null;
  /** Adds a link to the collector, and reports whether it will be printed. */
  add(link: string): boolean;
}

/**
 * Finds the links that a parser reports, and searches the text between them for more. In the
 * Markdown `[a](b.md), see https://c.test/`, the parser finds the first link and the search the second.
 */
export class ParserScanner implements Scanner {
  readonly #links: LinkCollector;
  readonly #format: ParsedFormat;
  readonly #text: TextScanner;
  /** The source so far, or `null` once it is too long to parse. */
  #source: string | null = "";

  constructor(links: LinkCollector, format: ParsedFormat) {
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
    if (this.#source.length <= MAX_PARSED_LENGTH) return;
    this.#noticeUnparsed(`of more than ${MAX_PARSED_LENGTH} characters`);
    this.#text.write(this.#source);
    this.#source = null;
  }

  flush(): void {
    const source = this.#source?.replace(/\r\n?/g, "\n") ?? "";
    this.#source = "";
    const parsed = this.#format.parse(source);
    if (parsed === null) this.#noticeUnparsed("that is both very long and deeply nested");
    let done = 0;
    for (const { text, start, end } of parsed ?? []) {
      if (start < done) continue;
      this.#text.write(source.slice(done, start));
      this.#text.flush();
      const written = source.slice(start, end);
      const isPrinted = text !== "" && this.#format.add(text);
      // A relative link is searched too, because it may contain a URL, as `/go?to=https://…` does.
      if (isPrinted && URL_START.test(text)) this.#links.line += countLineFeeds(written);
      else this.#text.write(`${written} `);
      done = end;
    }
    this.#text.write(source.slice(done));
    this.#text.flush();
  }

  #noticeUnparsed(description: string): void {
    this.#links.notices.add(
      `${this.#format.name} ${description} is read as text, so its relative links are left out; split it to get them`,
    );
  }
}
