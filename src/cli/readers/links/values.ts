/** Finds the links of values whose start and end are known: cells, strings and element text. */

import { countLineFeeds } from "../../text/lines.js";
import type { LinkCollector, Scanner } from "./collector.js";
import { isWholeLink, TextScanner } from "./text.js";

/** A value longer than this is searched as text, even if it has no white space. */
const MAX_VALUE_LENGTH = 2 ** 23;
const SEVERAL_WORDS = /\S\s+\S/;
/** A value without final punctuation has the same link either way, so it needs no special check. */
const PUNCTUATED = /\p{P}$/u;

/**
 * Adds a whole value if it is exactly one link, and otherwise searches it as text. The value
 * `https://a.test/Yahoo!` keeps its "!", but the link in `see https://a.test/b!` does not.
 */
export class ValueScanner implements Scanner {
  readonly #links: LinkCollector;
  readonly #text: TextScanner;
  /** The value so far, or `null` once it is known not to be one link. */
  #value: string | null = "";

  constructor(links: LinkCollector) {
    this.#links = links;
    this.#text = new TextScanner(links);
  }

  write(text: string): void {
    if (this.#value === null) {
      this.#text.write(text);
      return;
    }
    this.#value += text;
    if (this.#value.length > MAX_VALUE_LENGTH || SEVERAL_WORDS.test(text)) this.#readAsText();
  }

  /** Ends a value. */
  flush(): void {
    const value = this.#value ?? "";
    const link = value.trim();
    if (!PUNCTUATED.test(link.slice(-2)) || !isWholeLink(link)) {
      this.flushAsText();
      return;
    }
    this.#links.add(link);
    this.#links.line += countLineFeeds(value);
    this.#value = "";
  }

  /** Ends text that is only part of a value, such as the text before a child element. */
  flushAsText(): void {
    this.#readAsText();
    this.#text.flush();
    this.#value = "";
  }

  #readAsText(): void {
    if (this.#value) this.#text.write(this.#value);
    this.#value = null;
  }
}
