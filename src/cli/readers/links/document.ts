/** Reads the links of a document, by the scanner for its format. */

import type { Format, Plan } from "../../detection/plan.js";
import { cellsOf } from "../../text/cells.js";
import { NO_DELIMITER } from "../../text/rows.js";
import type { Input } from "../../text/source.js";
import { type Entry, type InputRecord, type Records, verbatim } from "../record.js";
import { readRows } from "../table.js";
import { JSONScanner } from "./json.js";
import { type LinkOptions, Links, type Scanner } from "./links.js";
import { mailFilter } from "./mail.js";
import { ParsedScanner } from "./parsed.js";
import { hasScheme } from "./targets.js";
import { TextScanner } from "./text.js";
import { ValueScanner } from "./values.js";

/** A link that has come only in part when the source breaks off must not be printed. */
const LONGEST_HELD = 2 ** 13;
const ENDS_WORD = /[\s"<>]/;
/** Targets on a long base can be far longer than the document, so only so much is made of them at a time. */
const LONGEST_BATCH = 2 ** 20;

/** Markdown and CSS have no base of their own, and their relative links mean little without one. */
async function parsedScanner(format: "markdown" | "css", links: Links): Promise<Scanner> {
  const { base } = links.options;
  const add = (link: string): boolean => {
    if (base === null && !hasScheme(link)) {
      links.leftOut++;
      return false;
    }
    if (format === "markdown" && base !== null) links.addReference(link, base);
    else links.addOnBase(link, { url: base });
    return true;
  };
  return format === "css"
    ? new ParsedScanner(links, { name: "CSS", parse: (await import("./css.js")).parseCSS, add })
    : new ParsedScanner(links, {
        name: "Markdown",
        parse: (await import("./markdown.js")).parseMarkdown,
        add,
      });
}

/** Each parser is loaded only for its own format. */
async function scannerFor(format: Format, links: Links): Promise<Scanner> {
  if (format === "html" || format === "xml")
    return new (await import("./markup.js")).MarkupScanner(links, format, links.options.base);
  if (format === "markdown" || format === "css") return parsedScanner(format, links);
  if (format === "json" || format === "jsonl") return new JSONScanner(links);
  return new TextScanner(links, mailFilter(links));
}

/** The chunks, cut between words where they can be. The last word is lost if the source breaks off. */
async function* withWholeWords(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let held = "";
  for await (const chunk of chunks) {
    const text = held + chunk;
    let end = text.length;
    const floor = Math.max(end - LONGEST_HELD, 0);
    while (end > floor && !ENDS_WORD.test(text.charAt(end - 1))) end--;
    held = text.slice(end);
    yield text.slice(0, end);
  }
  yield held;
}

/** Scans a document, and pauses whenever there may be links to take. */
async function* scanChunks({ text }: Input, plan: Plan, links: Links): AsyncGenerator<void> {
  const scanner = await scannerFor(plan.from, links);
  try {
    for await (const chunk of withWholeWords(text.chunks())) yield scanner.write(chunk);
  } finally {
    yield scanner.cut();
  }
}

/** The same for a table or list, whose cells are each a value, since a comma ends no link. */
async function* scanCells({ text }: Input, plan: Plan, links: Links): AsyncGenerator<void> {
  const values = new ValueScanner(links);
  let awaitsHeader = plan.header ?? false;
  for await (const rows of readRows(text.chunks(), { delimiter: plan.delimiter ?? NO_DELIMITER })) {
    if (!Array.isArray(rows)) {
      yield values.write(rows.text);
      continue;
    }
    values.cutAsText();
    for (const row of rows) {
      for (const cell of awaitsHeader ? [] : cellsOf(row)) {
        values.write(cell);
        values.cut();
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
    if (length < LONGEST_BATCH) continue;
    yield [verbatim("", batch)];
    [batch, length] = [[], 0];
  }
  yield [verbatim("", batch)];
}

export async function* readDocument(input: Input, plan: Plan, options: LinkOptions): Records {
  const links = new Links(options);
  links.line += input.text.skippedLines;
  const scan = plan.from === "table" || plan.from === "list" ? scanCells : scanChunks;
  for await (const _ of scan(input, plan, links)) yield* batchesOf(links.take());
  for (const notice of links.notices) input.notice(notice);
  if (links.hasUnresolved) options.onRelative();
  if (links.leftOut === 0) return;
  const count = links.leftOut === 1 ? "1 relative link is" : `${links.leftOut} relative links are`;
  input.notice(`${count} left out; give --base to get ${links.leftOut === 1 ? "it" : "them"}`);
}
