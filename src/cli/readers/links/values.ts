/** Finds the links of values whose ends the format marks: cells, strings and the text of elements. */

import { countLineFeeds } from "../../text/lines.js";
import type { Links, Scanner } from "./links.js";
import { isWholeLink, TextScanner } from "./text.js";

/** A value longer than this is searched as text, even if it has no white space. */
const LONGEST_VALUE = 2 ** 23;
const SEVERAL_WORDS = /\S\s+\S/;
/** Only punctuation at its end makes a value another link than it would be in a text. */
const PUNCTUATED = /\p{P}$/u;

/** Takes a value whole if it is one link, whatever that ends in, and else searches it as text. */
export class ValueScanner implements Scanner {
  readonly #links: Links;
  readonly #text: TextScanner;
  /** The value so far, or `null` once it is known not to be one link. */
  #value: string | null = "";

  constructor(links: Links) {
    this.#links = links;
    this.#text = new TextScanner(links);
  }

  write(text: string): void {
    if (this.#value === null) {
      this.#text.write(text);
      return;
    }
    this.#value += text;
    if (this.#value.length > LONGEST_VALUE || SEVERAL_WORDS.test(text)) this.#readAsText();
  }

  /** Ends a value. */
  cut(): void {
    const value = this.#value ?? "";
    const link = value.trim();
    if (!PUNCTUATED.test(link.slice(-2)) || !isWholeLink(link)) {
      this.cutAsText();
      return;
    }
    this.#links.add(link);
    this.#links.line += countLineFeeds(value);
    this.#value = "";
  }

  /** Ends text that has turned out to be only a part of a value. */
  cutAsText(): void {
    this.#readAsText();
    this.#text.cut();
    this.#value = "";
  }

  #readAsText(): void {
    if (this.#value) this.#text.write(this.#value);
    this.#value = null;
  }
}
