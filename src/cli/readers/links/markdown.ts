/** Finds the links of CommonMark, and where each is written, which markdown-it's tokens do not say. */

import MarkdownIt, { type Token } from "markdown-it";
import { linksOfTag } from "./attributes.js";
import type { ParsedLink } from "./parsed.js";
import { TagReader } from "./tags.js";
import { hasScheme } from "./targets.js";

/** The preset stops at 20 levels, which ten nested lists reach. */
const MAX_NESTING = 100;

/** The offset of each line of a text, and after those its length. */
function lineStartsOf(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1), text.length + 1];
}

function* shifted(links: Iterable<ParsedLink>, by: number): Generator<ParsedLink> {
  for (const { text, start, end } of links) yield { text, start: start + by, end: end + by };
}

/** The relative links of raw HTML. Whole URLs are found in the source, as they are written. */
function relativeLinksOf(html: string): ParsedLink[] {
  const links: ParsedLink[] = [];
  const reader = new TagReader("html", {
    open(tag) {
      const written = html.slice(tag.start, tag.end);
      for (const text of linksOfTag(tag).filter((link) => link !== "" && !hasScheme(link))) {
        const at = written.indexOf(text);
        const start = Math.max(tag.start + at, tag.start, links.at(-1)?.end ?? 0);
        links.push({ text, start, end: start === tag.start + at ? start + text.length : start });
      }
    },
    close() {},
    text() {},
  });
  reader.write(html);
  reader.end();
  return links;
}

class MarkdownReader {
  readonly #parser = new MarkdownIt("commonmark", { maxNesting: MAX_NESTING });
  readonly #source: string;
  readonly #lineStarts: number[];
  readonly #env = {};
  /** Every destination that the parser has tried. A token's address is an index of this list. */
  readonly #destinations: ParsedLink[] = [];

  constructor(source: string) {
    this.#source = source;
    this.#lineStarts = lineStartsOf(source);
    const parser = this.#parser;
    const { parseLinkDestination } = parser.helpers;
    parser.validateLink = () => true;
    parser.normalizeLink = parser.normalizeLinkText = (link) => link;
    parser.helpers = {
      ...parser.helpers,
      parseLinkDestination: (text, start, max) => {
        const result = parseLinkDestination(text, start, max);
        if (!result.ok) return result;
        const count = this.#destinations.push({ text: result.str, start, end: result.pos });
        return { ...result, str: String(count - 1) };
      },
    };
    // Definitions are wanted, and the inside of one block at a time takes less memory than that of all.
    parser.core.ruler.enableOnly(["normalize", "block"]);
  }

  *links(): Generator<ParsedLink> {
    const blocks = this.#parser.parse(this.#source, this.#env);
    const tried = this.#destinations.splice(0);
    let next = 0;
    for (const { type, map, content } of blocks) {
      const [first = 0] = map ?? [];
      if (type === "inline") yield* this.#placed(this.#inlineLinks(content), content, first);
      if (type === "html_block") yield* this.#placed(relativeLinksOf(content), content, first);
      if (type !== "reference_definition") continue;
      while ((tried[next]?.start ?? Number.NaN) < (this.#lineStarts[first] ?? 0)) next++;
      yield* tried.slice(next, next + 1);
    }
  }

  #inlineLinks(content: string): ParsedLink[] {
    const tokens: Token[] = [];
    this.#destinations.length = 0;
    this.#parser.inline.parse(content, this.#parser, this.#env, tokens);
    return [...this.#linksAmong(tokens, content)];
  }

  /** The destination that is written with a link or image. One that refers to a definition has none. */
  #destinationOf(token: Token): ParsedLink | undefined {
    const address = token.attrGet("href") ?? token.attrGet("src");
    return address && !token.meta?.label ? this.#destinations[Number(address)] : undefined;
  }

  /** The links of inline tokens in order, with their places in the text that those were made of. */
  *#linksAmong(tokens: readonly Token[], content: string): Generator<ParsedLink> {
    let searched = 0;
    const find = (written: string): number => {
      const start = Math.max(content.indexOf(written, searched), searched);
      searched = start + written.length;
      return start;
    };
    let opening: Token | undefined;
    for (const [index, token] of tokens.entries()) {
      const { type, children } = token;
      if (type === "code_inline") for (const mark of [token.markup, token.markup]) find(mark);
      if (type === "html_inline")
        yield* shifted(relativeLinksOf(token.content), find(token.content));
      if (type === "image")
        yield* shifted(
          this.#linksAmong(children ?? [], token.content),
          find(`![${token.content}]`) + "![".length,
        );
      if (type === "link_open" && token.markup === "autolink") {
        const start = find(`<${tokens[index + 1]?.content}>`);
        yield { text: String(token.attrGet("href")), start, end: searched };
      } else if (type === "link_open") opening = token;
      // A destination is written after its label.
      const owner =
        type === "link_close" && token.markup === "" ? opening : type === "image" && token;
      const destination = owner && this.#destinationOf(owner);
      if (!destination) continue;
      searched = destination.end;
      yield destination;
    }
  }

  /** Moves links from the content of a block to the source, where each line may have marks before it. */
  *#placed(
    links: readonly ParsedLink[],
    content: string,
    firstLine: number,
  ): Generator<ParsedLink> {
    const starts = links.length > 0 ? lineStartsOf(content) : [];
    let line = -1;
    let shift = 0;
    for (const link of links) {
      const last = line;
      while ((starts[line + 1] ?? Number.NaN) <= link.start) line++;
      if (line !== last) shift = this.#shiftOf(content, starts, line, firstLine);
      yield* shifted([link], shift);
    }
  }

  #shiftOf(content: string, starts: readonly number[], line: number, firstLine: number): number {
    const [start = 0, end] = starts.slice(line, line + 2);
    const [sourceStart = 0, sourceEnd] = this.#lineStarts.slice(
      firstLine + line,
      firstLine + line + 2,
    );
    const text = content.slice(start, end);
    const indent = text.length - text.trimStart().length;
    const column = this.#source.slice(sourceStart, sourceEnd).lastIndexOf(text.trim());
    return sourceStart + column - (start + indent);
  }
}

export function parseMarkdown(source: string): ParsedLink[] {
  // CommonMark reads NUL as U+FFFD, and the places are looked up in the text that was read.
  const links = [...new MarkdownReader(source.replaceAll("\0", "\ufffd")).links()];
  return links.filter(({ text }) => text !== "");
}
