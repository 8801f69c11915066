/** Finds the links of CommonMark, and where each is written, which markdown-it's tokens do not say. */

import MarkdownIt, { type MarkdownIt as Parser, type Token } from "markdown-it";
import { InlineWalk, relativeLinksOf, shifted } from "./markdown-inline.js";
import type { ParsedLink } from "./parsed.js";

/** The preset stops at 20 levels, which ten nested lists reach. */
const MAX_NESTING = 100;

/** A parser that lists each destination that it tries, and gives a token the index for its address. */
function createParser(destinations: ParsedLink[]): Parser {
  const parser = new MarkdownIt("commonmark", { maxNesting: MAX_NESTING });
  const { helpers } = parser;
  parser.validateLink = () => true;
  parser.normalizeLink = parser.normalizeLinkText = (link) => link;
  parser.helpers = {
    ...helpers,
    parseLinkDestination(text, start, max) {
      const result = helpers.parseLinkDestination(text, start, max);
      if (!result.ok) return result;
      const count = destinations.push({ text: result.str, start, end: result.pos });
      return { ...result, str: String(count - 1) };
    },
  };
  // Definitions are wanted, and the inside of one block at a time takes less memory than that of all.
  parser.core.ruler.enableOnly(["normalize", "block"]);
  return parser;
}

interface Line {
  readonly text: string;
  readonly start: number;
}

function linesOf(text: string): Line[] {
  let next = 0;
  return text.split("\n").map((line) => {
    const start = next;
    next += line.length + 1;
    return { text: line, start };
  });
}

/** How much further on a line of a block's content stands in the source, where marks may precede it. */
function shiftBetween(own: Line, source: Line = own): number {
  const indent = own.text.length - own.text.trimStart().length;
  return source.start + source.text.lastIndexOf(own.text.trim()) - (own.start + indent);
}

/** Moves links from the content of a block to the source. */
function* placed(
  links: readonly ParsedLink[],
  block: Token,
  source: readonly Line[],
): Generator<ParsedLink> {
  if (links.length === 0) return;
  let next = 0;
  for (const [index, line] of linesOf(block.content).entries()) {
    const shift = shiftBetween(line, source[(block.map?.[0] ?? 0) + index]);
    const end = line.start + line.text.length;
    for (let link = links[next]; link && link.start <= end; link = links[++next])
      yield shifted(link, shift);
  }
}

function* linksOf(source: string): Generator<ParsedLink> {
  const destinations: ParsedLink[] = [];
  const parser = createParser(destinations);
  const lines = linesOf(source);
  const definitions = {};
  const blocks = parser.parse(source, definitions);
  const defined = destinations.splice(0).values();
  for (const block of blocks) {
    if (block.type === "inline") {
      const tokens: Token[] = [];
      parser.inline.parse(block.content, parser, definitions, tokens);
      const walk = new InlineWalk(block.content, destinations.splice(0));
      yield* placed(walk.linksOf(tokens), block, lines);
    } else if (block.type === "html_block") {
      yield* placed(relativeLinksOf(block.content), block, lines);
    } else if (block.type === "reference_definition") {
      // Lines that only began like a definition have had their destinations tried too.
      const start = lines[block.map?.[0] ?? 0]?.start ?? 0;
      let { value } = defined.next();
      while (value && value.start < start) value = defined.next().value;
      if (value) yield value;
    }
  }
}

export function parseMarkdown(source: string): ParsedLink[] {
  // CommonMark reads NUL as U+FFFD, and the places are looked up in the text that was read.
  return [...linksOf(source.replaceAll("\0", "\ufffd"))].filter(({ text }) => text !== "");
}
