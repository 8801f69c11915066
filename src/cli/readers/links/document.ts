/**
 * Reads the links of a document for `extract`. This is the entry point of the folder.
 *
 * A scanner receives text in pieces. It adds the links that its own format marks to the
 * `LinkCollector`, and passes the remaining text on to a simpler scanner:
 *
 *     Format          Scanner         Passes text on to
 *     HTML, XML       MarkupScanner   JSONScanner    <script>
 *                                     ParserScanner  <style> and style="…"
 *                                     MarkupScanner  the HTML inside an entry of a feed
 *                                     LinkElement    <loc> and <link> in XML
 *                                     ValueScanner   all other text
 *     Markdown, CSS   ParserScanner   TextScanner    the text between the parser's links
 *     JSON            JSONScanner     ValueScanner   each decoded string
 *     table, list     ValueScanner    TextScanner    a value that is not exactly one link
 *     text            TextScanner     (calls `findURLs`)
 *
 * For example, take `<a href="b">x</a><script>say("see https:\/\/c.test\/.")</script>`:
 *
 * 1. `MarkupScanner` gets the tags from a `TagReader`. It adds the link `b`, and writes the text of
 *    the script to a `JSONScanner`.
 * 2. `JSONScanner` decodes the string, and writes `see https://c.test/.` to a `ValueScanner`.
 * 3. That value contains other text besides the link, so `ValueScanner` writes it to a `TextScanner`.
 * 4. `TextScanner` adds `https://c.test/`, without the full stop.
 * 5. `readDocument` takes both links from the collector, which resolves `b` against the base.
 *
 * Only XML can contain a second `MarkupScanner`, and that one reads HTML, so the depth is bounded.
 */

import type { Format, Plan } from "../../detection/plan.js";
import { cellsOf } from "../../text/cells.js";
import { NO_DELIMITER } from "../../text/dialect.js";
import type { Input } from "../../text/source.js";
import { type Entry, type InputRecord, type Records, verbatim } from "../record.js";
import { readRows } from "../table.js";
import { LinkCollector, type LinkOptions, type Scanner } from "./collector.js";
import { JSONScanner } from "./json.js";
import { mailFilter } from "./mail.js";
import { ParserScanner } from "./parser-scanner.js";
import { hasScheme } from "./targets.js";
import { TextScanner } from "./text.js";
import { ValueScanner } from "./values.js";

/** The longest unfinished word that is kept until the next chunk arrives. */
const MAX_PENDING_LENGTH = 2 ** 13;
const ENDS_WORD = /[\s"<>]/;
/** With a long base, resolved links can be far longer than the document, so they come in batches. */
const MAX_BATCH_LENGTH = 2 ** 20;

/** Markdown and CSS cannot declare a base, so their relative links are left out without `--base`. */
async function parserScannerFor(
  format: "markdown" | "css",
  links: LinkCollector,
): Promise<Scanner> {
  const base = { url: links.options.base };
  const add = (link: string): boolean => {
    if (base.url === null && !hasScheme(link)) {
      links.omittedCount++;
      return false;
    }
    if (format === "markdown") links.addReference(link, base);
    else links.addBrowserLink(link, base);
    return true;
  };
  return format === "css"
    ? new ParserScanner(links, { name: "CSS", parse: (await import("./css.js")).parseCSS, add })
    : new ParserScanner(links, {
        name: "Markdown",
        parse: (await import("./markdown.js")).parseMarkdown,
        add,
      });
}

/** Returns the outermost scanner for a format. A parser is loaded only when its format is read. */
async function scannerFor(format: Format, links: LinkCollector): Promise<Scanner> {
  if (format === "html" || format === "xml")
    return new (await import("./markup.js")).MarkupScanner(links, format, links.options.base);
  if (format === "markdown" || format === "css") return parserScannerFor(format, links);
  if (format === "json" || format === "jsonl") return new JSONScanner(links);
  return new TextScanner(links, mailFilter(links));
}

/**
 * Yields the text in chunks that end between words. If reading fails, the unfinished last word is
 * dropped, so that a truncated link is never printed.
 */
async function* withWholeWords(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let pending = "";
  for await (const chunk of chunks) {
    const text = pending + chunk;
    let end = text.length;
    const floor = Math.max(end - MAX_PENDING_LENGTH, 0);
    while (end > floor && !ENDS_WORD.test(text.charAt(end - 1))) end--;
    pending = text.slice(end);
    yield text.slice(0, end);
  }
  yield pending;
}

/** Scans a document, and yields whenever the collector may have new links. */
async function* scanChunks(
  { text }: Input,
  plan: Plan,
  links: LinkCollector,
): AsyncGenerator<void> {
  const scanner = await scannerFor(plan.from, links);
  try {
    for await (const chunk of withWholeWords(text.chunks())) yield scanner.write(chunk);
  } finally {
    yield scanner.flush();
  }
}

/** Scans a table or list cell by cell. In plain text, a link would continue past a comma. */
async function* scanCells({ text }: Input, plan: Plan, links: LinkCollector): AsyncGenerator<void> {
  const values = new ValueScanner(links);
  let awaitsHeader = plan.header ?? false;
  for await (const rows of readRows(text.chunks(), { delimiter: plan.delimiter ?? NO_DELIMITER })) {
    if (!Array.isArray(rows)) {
      yield values.write(rows.text);
      continue;
    }
    values.flushAsText();
    for (const row of rows) {
      for (const cell of awaitsHeader ? [] : cellsOf(row)) {
        values.write(cell);
        values.flush();
      }
      awaitsHeader &&= row.text.trim() === "";
      links.line++;
    }
    yield;
  }
}

function* batchesOf(entries: Iterable<Entry>): Generator<InputRecord[]> {
  let batch: Entry[] = [];
  let length = 0;
  for (const entry of entries) {
    batch.push(entry);
    length += entry.text.length;
    if (length < MAX_BATCH_LENGTH) continue;
    yield [verbatim("", batch)];
    [batch, length] = [[], 0];
  }
  yield [verbatim("", batch)];
}

export async function* readDocument(input: Input, plan: Plan, options: LinkOptions): Records {
  const links = new LinkCollector(options);
  links.line += input.text.skippedLines;
  const scan = plan.from === "table" || plan.from === "list" ? scanCells : scanChunks;
  for await (const _ of scan(input, plan, links)) yield* batchesOf(links.drain());
  for (const notice of links.notices) input.notice(notice);
  if (links.hasUnresolved) options.onRelative();
  if (links.omittedCount === 0) return;
  const count =
    links.omittedCount === 1 ? "1 relative link is" : `${links.omittedCount} relative links are`;
  input.notice(`${count} left out; use --base to get ${links.omittedCount === 1 ? "it" : "them"}`);
}
