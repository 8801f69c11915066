/** Chooses how to find the links of a source, by its name or by how it starts. */

import { Lines } from "../input/lines.js";
import type { Source } from "../input/source.js";
import { GUESS_SAMPLE_LINES, JSON_START } from "../records/formats.js";
import { isHeadedTable } from "../records/layout.js";
import type { Batch, Entry } from "../records/record.js";
import { sampleTable } from "../records/sample.js";
import { readCellsAsText } from "../records/table.js";
import { type LinkOptions, MarkupScanner } from "./markup.js";
import { JSONScanner, Links, type Scanner, TextScanner } from "./scanners.js";

/** Enough of the start to know the format by. */
const TELLING_LENGTH = 256;

/** A first "<", unless it only wraps a link, or the number that starts a line of syslog. */
const MARKUP_START = /^\s*<(?![a-z][\w+.-]*:\/\/|www\.|\d)/i;
const XML_START = /^\s*<(?:\?xml|urlset|sitemapindex|rss|feed|rdf:|opml|svg)/i;

async function scannerFor(
  start: string,
  extension: string,
  links: Links,
  options: LinkOptions,
): Promise<Scanner> {
  const isXML = /^(?:xml|rss|atom|opml|svg)$/.test(extension) || XML_START.test(start);
  // Markdown and the log of a chat often start so, and would lose their <https://…> to the parser.
  const isMarkup =
    /^[sx]?html?$/.test(extension) ||
    (MARKUP_START.test(start) && !/^(?:md|markdown|log)$/.test(extension));
  if (isXML || isMarkup)
    return new MarkupScanner((await import("htmlparser2")).Parser, links, options, isXML);
  const isJSON = /^(?:jsonl?|ndjson|jl|har)$/.test(extension) || JSON_START.test(start);
  return isJSON ? new JSONScanner(links) : new TextScanner(links);
}

/** The text of a source. That of a table has spaces between its cells, since a comma ends no link. */
async function* textOfSource(source: Source): AsyncGenerator<string> {
  const texts = source.texts();
  let start = "";
  while (!/\w.*[\r\n]/.test(start.slice(0, TELLING_LENGTH)) && start.length < TELLING_LENGTH) {
    const { done, value } = await texts.next();
    if (done) break;
    start += value;
  }
  async function* all(): AsyncGenerator<string> {
    yield start;
    yield* texts;
  }
  const { isNamedTable } = source;
  const mayBeTable =
    !source.isTerminal && /^[^<[{].*[,;\t]/s.test(start.trimStart().slice(0, 4096));
  const sample =
    isNamedTable || mayBeTable
      ? sampleTable(
          start
            .slice(0, 65536)
            .split(/(?<=\n)/, GUESS_SAMPLE_LINES)
            .join(""),
        )
      : null;
  if (sample && (isNamedTable || isHeadedTable(sample, "url")))
    yield* readCellsAsText(new Lines(all()), sample);
  else yield* all();
}

export async function* extractFromSource(
  source: Source,
  options: LinkOptions,
): AsyncGenerator<Batch> {
  const links = new Links();
  let scanner: Scanner | undefined;
  for await (const text of textOfSource(source)) {
    scanner ??= await scannerFor(text, source.extension, links, options);
    scanner.write(text);
    yield { entries: links.entries.splice(0) };
  }
  scanner?.cut();
  yield { entries: links.entries };
}

export async function extractFromArguments(
  given: readonly Entry[],
  options: LinkOptions,
): Promise<Entry[]> {
  const links = new Links();
  for (const entry of given) {
    links.line = entry.line;
    if (entry.problem !== null) links.entries.push(entry);
    const scanner = await scannerFor(entry.text, "", links, options);
    scanner.write(entry.text);
    scanner.cut();
  }
  return links.entries;
}
