/** Finds the links of a CommonMark document, and the position of each one in the source. */

import { endAt } from "../../../core/syntax/boundaries.js";
import { linksOfTag } from "./attributes.js";
import { MarkdownParser, NestedTooDeeply } from "./markdown-parser.js";
import type { ParsedLink } from "./parser-scanner.js";
import { type Tag, TagReader } from "./tags.js";
import { hasScheme } from "./targets.js";

/** A paragraph, heading or block of HTML. */
interface Block {
  readonly isHTML: boolean;
  /** The block's text without the marks of its containers, such as "> " and "- ". */
  readonly content: string;
  /** The offset of the block's first line in the source. */
  readonly start: number;
}

const MAY_CONTAIN_LINK = /[[<]/;

function shifted({ text, start, end }: ParsedLink, by: number): ParsedLink {
  return { text, start: start + by, end: end + by };
}

function byStart(a: ParsedLink, b: ParsedLink): number {
  return a.start - b.start;
}

/** Returns the relative links of raw HTML. The text search finds the absolute ones, as written. */
function relativeLinksOf(html: string): ParsedLink[] {
  const links: ParsedLink[] = [];
  const open = (tag: Tag): void => {
    const upToTagEnd = html.slice(0, tag.end);
    let searched = tag.start;
    for (const text of linksOfTag(tag).filter((link) => !hasScheme(link))) {
      // A link that is written with entities is not found here, so it gets an empty range.
      const at = upToTagEnd.indexOf(text, searched);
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

/** Returns the links of a paragraph or heading in order, with their offsets in `content`. */
function inlineLinksOf(content: string, parser: MarkdownParser): ParsedLink[] {
  const links: ParsedLink[] = [];
  // The label of an image can contain links, so each label is added to this list and parsed too.
  const texts = [{ text: content, offset: 0 }];
  for (const { text, offset } of texts) {
    parser.parseInline(text, ({ token, start, destination }) => {
      const add = (link: ParsedLink, by = 0): number => links.push(shifted(link, offset + by));
      if (token.type === "html_inline") {
        for (const link of relativeLinksOf(token.content)) add(link, start);
      } else if (token.type === "link_open" && token.markup === "autolink") {
        add({ text: String(token.attrGet("href")), start, end: text.indexOf(">", start) + 1 });
      } else if (token.type === "link_open" || token.type === "image") {
        // A reference such as [text][name] has no destination. Its definition is reported instead.
        if (destination !== null && !token.meta?.label) add(destination);
        if (MAY_CONTAIN_LINK.test(token.content))
          texts.push({ text: token.content, offset: offset + start + "![".length });
      }
    });
  }
  return links.sort(byStart);
}

/**
 * Converts the offsets of links from a block's content to the source. The two have the same lines,
 * but a line of the source may start with marks: the content `[a](b)` may be written `> - [a](b)`.
 */
function* locateInSource(
  links: readonly ParsedLink[],
  { content, start }: Block,
  source: string,
): Generator<ParsedLink> {
  let contentStart = 0;
  let sourceStart = start;
  for (let next = 0; next < links.length && contentStart <= content.length; ) {
    const contentEnd = endAt(content, "\n", contentStart);
    const sourceEnd = endAt(source, "\n", sourceStart);
    const text = content.slice(contentStart, contentEnd).trimStart();
    const textInSource =
      sourceStart + source.slice(sourceStart, sourceEnd).lastIndexOf(text.trim());
    const shift = textInSource - (contentEnd - text.length);
    for (let link = links[next]; link && link.start <= contentEnd; link = links[++next])
      yield shifted(link, shift);
    contentStart = contentEnd + 1;
    sourceStart = sourceEnd + 1;
  }
}

function linksOf(source: string): ParsedLink[] {
  const parser = new MarkdownParser();
  const links: ParsedLink[] = [];
  const blocks: Block[] = [];
  parser.parseBlocks(source, ({ token: { type, content }, start, destination }) => {
    if (type === "reference_definition" && destination !== null) links.push(destination);
    else if ((type === "inline" || type === "html_block") && MAY_CONTAIN_LINK.test(content))
      blocks.push({ isHTML: type === "html_block", content, start });
  });
  for (const block of blocks) {
    const { isHTML, content } = block;
    const found = isHTML ? relativeLinksOf(content) : inlineLinksOf(content, parser);
    for (const link of locateInSource(found, block, source)) links.push(link);
  }
  return links.filter(({ text }) => text !== "").sort(byStart);
}

/** Returns the links in source order, or `null` if parsing would need too much memory. */
export function parseMarkdown(source: string): ParsedLink[] | null {
  try {
    // CommonMark requires this replacement, which keeps every offset.
    return linksOf(source.replaceAll("\0", "\ufffd"));
  } catch (error) {
    if (error instanceof NestedTooDeeply) return null;
    throw error;
  }
}
