/** Finds the links of running text that comes in pieces. */

import { type FoundURL, findURLs } from "../../../web/index.js";
import { countLineFeeds, endOfWholeLines } from "../../text/lines.js";
import type { Links, Scanner } from "./links.js";

/** Past this length, a line is searched word by word, and not held until its end. */
const LONGEST_LINE = 2 ** 16;
/** How much text with no white space in it is held, to wait for the end of a link. */
const LONGEST_WORD = 2 ** 24;
/** Room for the start of a link that is too short to be known for one yet. */
const MARGIN = 2 ** 14;

const AFTER_LINE = /(?<=\n|\r(?!\n))/;
const ENDS_LINK = /[\t-\r <>`\u3000]/;
const PUNCTUATION = /^\p{P}*$/u;
const PUNCTUATION_AND_BRACKET = /\p{P}+(?=>)/uy;

/** A scheme, or a dot of a host, that is miswritten on purpose. */
const DEFANGED =
  /\bhxxps?\[?:|\[:(?:\]\/\/|\/\/\])|(?::\/\/[\w.-]{1,253}|\bwww(?:\.[\w.-]{1,253})?)(?:\[\.\]|\(\.\))/i;
const DEFANGED_NOTICE =
  "some links are defanged, as in hxxps://a[.]test; restore them first, since a part of one is not printed";

/** Whether a value whose ends are marked is one link, but for the punctuation that it ends in. */
export function isWholeLink(value: string): boolean {
  const [link] = findURLs(value);
  return link?.start === 0 && PUNCTUATION.test(value.slice(link.end));
}

/** The link, with any punctuation at its end that `<…>` shows to be its own. */
function withMarkedEnd({ start, end }: FoundURL, text: string): string {
  PUNCTUATION_AND_BRACKET.lastIndex = end;
  const isMarked = text[start - 1] === "<" && PUNCTUATION_AND_BRACKET.test(text);
  return text.slice(start, isMarked ? PUNCTUATION_AND_BRACKET.lastIndex : end);
}

/** Where text can be cut without changing what is found on either side, which may be 0. */
function endOfWholeWords(text: string): number {
  const bracket = text.lastIndexOf("<");
  // What stands between "<" and ">" is judged as a whole, white space and all.
  const isOpen = bracket >= 0 && !text.includes(">", bracket);
  if (isOpen && text.length - bracket < LONGEST_LINE) return bracket;
  let end = text.length;
  while (end > 0 && !ENDS_LINK.test(text.charAt(end - 1))) end--;
  return text[end - 1] === "<" ? end - 1 : end;
}

/** Chooses among the links of some whole lines. */
export type LinkFilter = (found: FoundURL[], lines: string) => FoundURL[];

export class TextScanner implements Scanner {
  readonly #links: Links;
  readonly #filter: LinkFilter | undefined;
  #pending = "";
  #searchLength = LONGEST_LINE;

  constructor(links: Links, filter?: LinkFilter) {
    this.#links = links;
    this.#filter = filter;
  }

  write(text: string): void {
    const end = endOfWholeLines(text);
    if (end > 0) {
      this.#pending += text.slice(0, end);
      this.cut();
    }
    this.#pending += text.slice(end);
    if (this.#pending.length > this.#searchLength) this.#cutLongLine();
  }

  cut(): void {
    const text = this.#pending;
    this.#pending = "";
    this.#searchLength = LONGEST_LINE;
    // What follows a "|" can decide where a link ends. That must not reach past its line, and so its chunk.
    const hasLabels = text.includes("|") && text.includes("<");
    if (hasLabels) for (const line of text.split(AFTER_LINE)) this.#scan(line);
    else if (text !== "") this.#scan(text);
  }

  #cutLongLine(): void {
    const text = this.#pending;
    const end = endOfWholeWords(text);
    this.#scan(text.slice(0, end));
    this.#pending = text.slice(end);
    if (this.#pending.length > LONGEST_WORD) this.#cutLongWord();
    this.#searchLength = Math.min(2 * this.#pending.length + LONGEST_LINE, LONGEST_WORD);
  }

  /** Lets go of all but the end, where a link may be under way. */
  #cutLongWord(): void {
    const text = this.#pending;
    const edge = text.length - MARGIN;
    const open = findURLs(text).find(({ end }) => end > edge);
    const start = Math.min(open?.start ?? edge, edge);
    this.#scan(text.slice(0, start));
    this.#pending = start > LONGEST_WORD / 2 ? text.slice(start) : "";
    if (this.#pending === "") this.#links.addProblem("a link is megabytes long");
  }

  #scan(text: string): void {
    const links = this.#links;
    const found = findURLs(text);
    let counted = 0;
    for (const link of this.#filter?.(found, text) ?? found) {
      links.line += countLineFeeds(text.slice(counted, link.start));
      counted = link.start;
      links.add(withMarkedEnd(link, text));
    }
    links.line += countLineFeeds(text.slice(counted));
    if (DEFANGED.test(text)) links.notices.add(DEFANGED_NOTICE);
  }
}
