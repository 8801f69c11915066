/** Finds the links of plain text that arrives in pieces. */

import { skipPattern } from "../../../core/syntax/patterns.js";
import { type FoundURL, findURLs } from "../../../web/index.js";
import { countLineFeeds, endOfWholeLines } from "../../text/lines.js";
import type { LinkCollector, Scanner } from "./collector.js";

/** A longer line is not buffered until its end. Its complete words are searched as they arrive. */
const LONG_LINE = 2 ** 16;
/** The most text without white space that is buffered while waiting for the end of a link. */
const MAX_WORD_LENGTH = 2 ** 24;
/** This much of the end of a long word is kept, because a link may be starting there. */
const MARGIN = 2 ** 14;

const AFTER_LINE = /(?<=\n|\r(?!\n))/;
const ENDS_LINK = /[\t-\r <>`\u3000]/;
const PUNCTUATION = /^\p{P}*$/u;
const PUNCTUATION_AND_BRACKET = /\p{P}+(?=>)/uy;

/** Matches a scheme or dot that is misspelt on purpose, so that the link cannot be clicked. */
const DEFANGED =
  /\bhxxps?\[?:|\[:(?:\]\/\/|\/\/\])|(?::\/\/[\w.-]{1,253}|\bwww(?:\.[\w.-]{1,253})?)(?:\[\.\]|\(\.\))/i;
const DEFANGED_NOTICE =
  "some links are defanged, as in hxxps://a[.]test; restore them first, because they are left out";

/** Reports whether a value is exactly one link, counting any final punctuation as part of it. */
export function isWholeLink(value: string): boolean {
  const [link] = findURLs(value);
  return link?.start === 0 && PUNCTUATION.test(value.slice(link.end));
}

/** Returns a link's text. Inside `<…>`, final punctuation belongs to the link, so it is included. */
function textOfLink({ start, end }: FoundURL, text: string): string {
  const isBracketed = text[start - 1] === "<";
  return text.slice(start, isBracketed ? skipPattern(text, end, PUNCTUATION_AND_BRACKET) : end);
}

/** Returns the last offset at which the text can be split without changing its links, or 0. */
function endOfWholeWords(text: string): number {
  const bracket = text.lastIndexOf("<");
  // `findURLs` looks at all the text between "<" and ">", even if it contains white space.
  const isOpen = bracket >= 0 && !text.includes(">", bracket);
  if (isOpen && text.length - bracket < LONG_LINE) return bracket;
  let end = text.length;
  while (end > 0 && !ENDS_LINK.test(text.charAt(end - 1))) end--;
  return text[end - 1] === "<" ? end - 1 : end;
}

/** Receives the links found in some complete lines, and returns those to print. */
export type LinkFilter = (found: FoundURL[], lines: string) => FoundURL[];

export class TextScanner implements Scanner {
  readonly #links: LinkCollector;
  readonly #filter: LinkFilter | undefined;
  #pending = "";
  /** An unfinished line is searched when it grows past this length, which doubles to stay linear. */
  #searchLength = LONG_LINE;

  constructor(links: LinkCollector, filter?: LinkFilter) {
    this.#links = links;
    this.#filter = filter;
  }

  write(text: string): void {
    const end = endOfWholeLines(text);
    if (end > 0) {
      this.#pending += text.slice(0, end);
      this.flush();
    }
    this.#pending += text.slice(end);
    if (this.#pending.length > this.#searchLength) this.#scanLongLine();
  }

  flush(): void {
    const text = this.#pending;
    this.#pending = "";
    this.#searchLength = LONG_LINE;
    // In Slack's `<url|label>`, the text after "|" decides where the link ends. Each line is searched
    // separately then, so that the result does not depend on which lines share a chunk.
    const hasLabels = text.includes("|") && text.includes("<");
    if (hasLabels) for (const line of text.split(AFTER_LINE)) this.#scan(line);
    else if (text !== "") this.#scan(text);
  }

  #scanLongLine(): void {
    const text = this.#pending;
    const end = endOfWholeWords(text);
    this.#scan(text.slice(0, end));
    this.#pending = text.slice(end);
    if (this.#pending.length > MAX_WORD_LENGTH) this.#scanLongWord();
    this.#searchLength = Math.min(2 * this.#pending.length + LONG_LINE, MAX_WORD_LENGTH);
  }

  /** Searches a very long word, and keeps only its end, where a link may be unfinished. */
  #scanLongWord(): void {
    const text = this.#pending;
    const edge = text.length - MARGIN;
    const open = findURLs(text).find(({ end }) => end > edge);
    const start = Math.min(open?.start ?? edge, edge);
    this.#scan(text.slice(0, start));
    this.#pending = start > MAX_WORD_LENGTH / 2 ? text.slice(start) : "";
    if (this.#pending === "")
      this.#links.addProblem(`a link is too long: the limit is ${MAX_WORD_LENGTH / 2} characters`);
  }

  #scan(text: string): void {
    const links = this.#links;
    const found = findURLs(text);
    let counted = 0;
    for (const link of this.#filter?.(found, text) ?? found) {
      links.line += countLineFeeds(text.slice(counted, link.start));
      counted = link.start;
      links.add(textOfLink(link, text));
    }
    links.line += countLineFeeds(text.slice(counted));
    if (DEFANGED.test(text)) links.notices.add(DEFANGED_NOTICE);
  }
}
