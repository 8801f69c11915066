/** Finds the links inside one block of Markdown, with their places in its content. */

import type { Token } from "markdown-it";
import { linksOfTag } from "./attributes.js";
import type { ParsedLink } from "./parsed.js";
import { type Tag, TagReader } from "./tags.js";
import { hasScheme } from "./targets.js";

export function shifted({ text, start, end }: ParsedLink, by: number): ParsedLink {
  return { text, start: start + by, end: end + by };
}

/** The relative links of raw HTML. Whole URLs are found in the source, as they are written. */
export function relativeLinksOf(html: string): ParsedLink[] {
  const links: ParsedLink[] = [];
  const open = (tag: Tag): void => {
    const written = html.slice(0, tag.end);
    let searched = tag.start;
    for (const text of linksOfTag(tag).filter((link) => !hasScheme(link))) {
      // One that is written with entities is not found, and takes up no room.
      const at = written.indexOf(text, searched);
      const start = Math.max(at, searched);
      searched = at < 0 ? start : start + text.length;
      links.push({ text, start, end: searched });
    }
  };
  const reader = new TagReader("html", { open, close() {}, text() {} });
  reader.write(html);
  reader.end();
  return links;
}

/** Goes through inline tokens and the text that they were made of side by side. */
export class InlineWalk {
  readonly #content: string;
  readonly #destinations: readonly ParsedLink[];
  #reached = 0;
  #openLink: Token | undefined;

  /** The address of a token is an index of `destinations`. */
  constructor(content: string, destinations: readonly ParsedLink[]) {
    this.#content = content;
    this.#destinations = destinations;
  }

  linksOf(tokens: readonly Token[]): ParsedLink[] {
    return tokens.flatMap((token, index) => this.#linksAt(token, tokens[index + 1]));
  }

  #linksAt(token: Token, next: Token | undefined): ParsedLink[] {
    if (token.markup === "autolink")
      return token.type === "link_open" ? [this.#autolink(token, next)] : [];
    switch (token.type) {
      case "code_inline":
        this.#pass(token.markup);
        this.#pass(token.markup);
        return [];
      case "html_inline":
        return this.#inside(relativeLinksOf(token.content), token.content);
      case "image":
        return [...this.#linksOfLabel(token), ...this.#destinationOf(token)];
      case "link_open":
        this.#openLink = token;
        return [];
      // A destination is written after its label.
      case "link_close":
        return this.#destinationOf(this.#openLink);
      default:
        return [];
    }
  }

  /** Goes past the next place where a text is written, and gives its start. */
  #pass(written: string): number {
    const start = Math.max(this.#content.indexOf(written, this.#reached), this.#reached);
    this.#reached = start + written.length;
    return start;
  }

  #inside(links: readonly ParsedLink[], written: string): ParsedLink[] {
    const start = this.#pass(written);
    return links.map((link) => shifted(link, start));
  }

  #autolink(token: Token, label: Token | undefined): ParsedLink {
    const start = this.#pass(`<${label?.content}>`);
    return { text: String(token.attrGet("href")), start, end: this.#reached };
  }

  /** The label of an image is parsed as a text of its own. */
  #linksOfLabel({ content, children }: Token): ParsedLink[] {
    const links = new InlineWalk(content, this.#destinations).linksOf(children ?? []);
    return this.#inside(
      links.map((link) => shifted(link, "![".length)),
      `![${content}]`,
    );
  }

  /** A link that refers to a definition has no destination of its own. */
  #destinationOf(token: Token | undefined): ParsedLink[] {
    const address = token?.attrGet("href") ?? token?.attrGet("src");
    const destination = address && !token?.meta?.label && this.#destinations[Number(address)];
    if (!destination) return [];
    this.#reached = destination.end;
    return [destination];
  }
}
