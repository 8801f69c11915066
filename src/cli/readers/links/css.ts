/** Finds the links of CSS: `url()`, `@import` and the strings of `image-set()`. */

import { createRequire } from "node:module";
import type * as Tokens from "@csstools/css-tokenizer";
import { edgeAt, type ParsedLink } from "./parsed.js";
import { stripLink } from "./targets.js";

/** Most `style` attributes have no link, and for those the tokenizer is not loaded. */
const MAY_HAVE_LINK = /url\(|@import|image-set\(|:\/\/|\\/i;
/** In these, a string is a link. */
const TAKES_STRING = /^(?:url|(?:-webkit-)?image-set)$/i;

let tokens: typeof Tokens | undefined;

/** It is needed in the middle of a page, where nothing can be awaited. */
function loadTokenizer(): typeof Tokens {
  const loaded: typeof Tokens = tokens ?? createRequire(import.meta.url)("@csstools/css-tokenizer");
  tokens = loaded;
  return loaded;
}

/** Gives for each token in turn the resource that it names, or `""`. A namespace is none. */
function linkReader(is: typeof Tokens): (token: Tokens.CSSToken) => string {
  const functions: string[] = [];
  let rule = "";
  let isFirst = false;
  return (token) => {
    if (is.isTokenWhiteSpaceOrComment(token)) return "";
    const takesString = (isFirst && rule === "import") || TAKES_STRING.test(functions.at(-1) ?? "");
    isFirst = is.isTokenAtKeyword(token);
    if (is.isTokenAtKeyword(token)) rule = token[4].value.toLowerCase();
    if (is.isTokenSemicolon(token) || is.isTokenOpenCurly(token)) rule = "";
    if (is.isTokenFunction(token) || is.isTokenOpenParen(token))
      functions.push(token[4]?.value ?? "");
    if (is.isTokenCloseParen(token)) functions.pop();
    if (rule === "namespace") return "";
    return is.isTokenURL(token) || (is.isTokenString(token) && takesString) ? token[4].value : "";
  };
}

export function* parseCSS(css: string): Generator<ParsedLink> {
  if (!MAY_HAVE_LINK.test(css)) return;
  const is = loadTokenizer();
  const stream = is.tokenizer({ css });
  const linkOf = linkReader(is);
  for (let token = stream.nextToken(); !is.isTokenEOF(token); token = stream.nextToken()) {
    const [, written, start, last] = token;
    const text = stripLink(linkOf(token));
    // A fragment alone names an element of the page that the style is applied to.
    if (text !== "" && !text.startsWith("#")) yield { text, start, end: last + 1 };
    else if (is.isTokenString(token)) yield edgeAt(last);
    else if (is.isTokenComment(token) && written.endsWith("*/")) yield edgeAt(last - 1);
  }
}
