/**
 * Adapts markdown-it so that it reports each token with its position, and then forgets the token.
 *
 * markdown-it's own tokens have no offsets, and a list of all of them can need over 100 times the
 * memory of the text. This file relies on internals of markdown-it that can change in any release,
 * which is why package.json pins its exact version.
 */

import MarkdownIt, { type Env, type StateBlock, type Token } from "markdown-it";
import type { ParsedLink } from "./parser-scanner.js";

/** The CommonMark preset stops at 20 levels, which ten nested lists already reach. */
const MAX_NESTING = 100;

/**
 * markdown-it saves four numbers for each line of each open block quote. Lines may omit their ">"
 * marks, so a short text can need far too many. A text with all its marks stays below this limit.
 */
const MAX_QUOTED_LINES = 2 ** 22;

/** Thrown for a text that would need too much memory to parse. */
export class NestedTooDeeply extends Error {}

export interface LocatedToken {
  readonly token: Token;
  /** For an inline token, its offset in the parsed text. For a block, that of its first line. */
  readonly start: number;
  /** The destination that was parsed last. It belongs to the token if that has one of its own. */
  readonly destination: ParsedLink | null;
}

type TokenListener = (located: LocatedToken) => void;

export class MarkdownParser {
  readonly #parser = new MarkdownIt("commonmark", { maxNesting: MAX_NESTING });
  /** markdown-it stores the link reference definitions here. */
  readonly #env: Env = {};
  #destination: ParsedLink | null = null;
  #listener: TokenListener = () => {};
  /** markdown-it fills in a token after it has pushed it, so each token waits for the next one. */
  #unfinished: LocatedToken | null = null;

  constructor() {
    const parser = this.#parser;
    parser.validateLink = () => true;
    parser.normalizeLink = parser.normalizeLinkText = (link) => link;
    // Emphasis never changes what is a link, and the parser would keep a record of every "*".
    parser.disable("emphasis");
    // The image rule calls this for the image's label. Our caller parses each label separately.
    parser.inline.parse = () => {};
    this.#recordDestinations();
    this.#limitQuotes();
  }

  /**
   * Reports the block tokens of a document. Call this first, because it collects the definitions.
   *
   * @throws NestedTooDeeply
   */
  parseBlocks(source: string, listener: TokenListener): void {
    const state = new this.#parser.block.State(source, this.#parser, this.#env, []);
    this.#listener = (located) =>
      listener({ ...located, start: startOfLine(state, located.token.map?.[0] ?? 0) });
    const push = state.push.bind(state);
    state.push = (...args) => {
      state.tokens.pop();
      return this.#accept(push(...args), 0);
    };
    this.#parser.block.tokenize(state, 0, state.lineMax);
    this.#reportUnfinished();
  }

  /** Reports the inline tokens of a paragraph, a heading or the label of an image. */
  parseInline(text: string, listener: TokenListener): void {
    const state = new this.#parser.inline.State(text, this.#parser, this.#env, []);
    this.#listener = listener;
    const push = state.push.bind(state);
    state.push = (...args) => {
      state.tokens = [];
      state.tokens_meta = [];
      return this.#accept(push(...args), state.pos);
    };
    this.#parser.inline.tokenize(state);
    this.#reportUnfinished();
  }

  #accept(token: Token, start: number): Token {
    this.#reportUnfinished();
    this.#unfinished = { token, start, destination: this.#destination };
    return token;
  }

  #reportUnfinished(): void {
    if (this.#unfinished !== null) this.#listener(this.#unfinished);
    this.#unfinished = null;
  }

  #recordDestinations(): void {
    const { helpers } = this.#parser;
    this.#parser.helpers = {
      ...helpers,
      parseLinkDestination: (text, start, max) => {
        const result = helpers.parseLinkDestination(text, start, max);
        this.#destination = result.ok ? { text: result.str, start, end: result.pos } : null;
        return result;
      },
    };
  }

  #limitQuotes(): void {
    const { block } = this.#parser;
    const tokenize = block.tokenize.bind(block);
    let quotedLines = 0;
    block.tokenize = (state, startLine, endLine) => {
      const lines = state.parentType === "blockquote" ? endLine - startLine : 0;
      quotedLines += lines;
      if (quotedLines > MAX_QUOTED_LINES) throw new NestedTooDeeply();
      tokenize(state, startLine, endLine);
      quotedLines -= lines;
    };
  }
}

/** Uses the end of the previous line, because the parser moves line starts past ">" marks. */
function startOfLine(state: StateBlock, line: number): number {
  return (state.eMarks[line - 1] ?? -1) + 1;
}
