/** Recognises formats by a file's extension, its first line or its content. */

import type { Format } from "./plan.js";

/** The first pattern that matches decides the format. */
type Signatures = readonly (readonly [Format, RegExp])[];

const EXTENSIONS: Signatures = [
  ["table", /^[ct]sv$/],
  ["jsonl", /^(?:jsonl|ndjson|jl)$/],
  ["m3u", /^m3u8?$/],
  ["json", /^(?:json|har)$/],
  ["xml", /^(?:xml|xhtml?|rss|atom|rdf|owl|opml|svg)$/],
  ["html", /^s?html?$/],
  ["markdown", /^(?:md|mdx|markdown)$/],
  ["css", /^css$/],
];

/** `<www.example.com>` is an address and not a tag. `[1]: …` is a Markdown definition and not an array. */
const FIRST_LINES: Signatures = [
  ["xml", /^<(?:\?xml|urlset|sitemapindex|rss|feed|rdf:|opml|svg)/i],
  ["html", /^<(?:[?!/]|(?!www\.)[a-z][\w:.-]*(?:[\s>]|\/>|$))/i],
  ["json", /^(?:[[{]$|\{\s*["}]|\[\s*(?:["{[\]]|(?:-?\d+|true|false|null)\s*(?:,|\](?!:))))/],
];

/** Markdown has `[text](a.md)` or `[label]: a.md`, and CSS has `@import` or `property: url(…)`. */
const CONTENTS: Signatures = [
  [
    "markdown",
    /(?<![\w\])])\[[^[\]\n]+\]\([^\s()./#]*[./#][^\s()]*[\s)]|^\[[^[\]\n]+\]: [^\s./]*[./]\S*$/m,
  ],
  ["css", /^@import\s*(?:url\(|["'])|[{;]\s*[a-z-]+\s*:[^;{}()]{0,80}\burl\(/im],
];

/** A declaration, an end tag, an empty element or an attribute. A lone `<word>` is not enough. */
const MARKUP = /^\s*<[?!]|<\/\w|<[\w:-]+(?:\/>|\s+[\w:-]+=|\s+\/>)/;

function match(signatures: Signatures, text: string): Format | undefined {
  return signatures.find(([, pattern]) => pattern.test(text))?.[0];
}

export function formatOfExtension(extension: string): Format | undefined {
  return match(EXTENSIONS, extension);
}

/** Returns `xml`, `html` or `json` if a first line looks like the start of such a document. */
export function formatOfFirstLine(line: string): Format | undefined {
  return match(FIRST_LINES, line);
}

/** Returns `markdown` or `css` if the text contains a link in that syntax. */
export function formatOfContent(text: string): Format | undefined {
  return match(CONTENTS, text);
}

/** Reports whether text is certainly HTML or XML. */
export function hasMarkup(text: string): boolean {
  return MARKUP.test(text);
}
