/** Finds the links of CSS: `url()`, `@import` and the strings of `image-set()`. */

import { createRequire } from "node:module";
import type * as Tokens from "@csstools/css-tokenizer";
import { boundaryAt, type ParsedLink } from "./parser-scanner.js";
import { stripLink } from "./targets.js";

/** Most `style` attributes contain no link. The tokenizer is loaded only for text that matches. */
const MAY_HAVE_LINK = /url\(|@import|image-set\(|:\/\/|\\/i;
/** The functions whose string arguments are links. */
const LINK_FUNCTION = /^(?:url|(?:-webkit-)?image-set)$/i;

let tokens: typeof Tokens | undefined;

/** Loads the tokenizer synchronously, because it is first needed inside a callback for HTML. */
function loadTokenizer(): typeof Tokens {
  const loaded: typeof Tokens = tokens ?? createRequire(import.meta.url)("@csstools/css-tokenizer");
  tokens = loaded;
  return loaded;
}

/**
 * Returns a function to call with each token in order. It returns the token's link, or `""` if the
 * token is not a link. The URL of `@namespace` is only a name, so it is not a link.
 */
function linkReader(is: typeof Tokens): (token: Tokens.CSSToken) => string {
  const functions: string[] = [];
  let rule = "";
  let followsAtKeyword = false;
  return (token) => {
    if (is.isTokenWhiteSpaceOrComment(token)) return "";
    const isStringLink =
      (followsAtKeyword && rule === "import") || LINK_FUNCTION.test(functions.at(-1) ?? "");
    followsAtKeyword = is.isTokenAtKeyword(token);
    if (is.isTokenAtKeyword(token)) rule = token[4].value.toLowerCase();
    if (is.isTokenSemicolon(token) || is.isTokenOpenCurly(token)) rule = "";
    if (is.isTokenFunction(token) || is.isTokenOpenParen(token))
      functions.push(token[4]?.value ?? "");
    if (is.isTokenCloseParen(token)) functions.pop();
    if (rule === "namespace") return "";
    return is.isTokenURL(token) || (is.isTokenString(token) && isStringLink) ? token[4].value : "";
  };
}

/** Yields the links of a style sheet, and a boundary at the end of every other string or comment. */
export function* parseCSS(css: string): Generator<ParsedLink> {
  if (!MAY_HAVE_LINK.test(css)) return;
  const is = loadTokenizer();
  const stream = is.tokenizer({ css });
  const linkOf = linkReader(is);
  for (let token = stream.nextToken(); !is.isTokenEOF(token); token = stream.nextToken()) {
    const [, written, start, last] = token;
    const text = stripLink(linkOf(token));
    // A lone fragment, as in url(#mask), refers to the page that uses the style sheet.
    if (text !== "" && !text.startsWith("#")) yield { text, start, end: last + 1 };
    else if (is.isTokenString(token)) yield boundaryAt(last);
    else if (is.isTokenComment(token) && written.endsWith("*/")) yield boundaryAt(last - 1);
  }
}
