/** Reads one column of a CSV or TSV export. Loaded only when there is one. */
import { CsvError, type Options, parse } from "csv-parse";
import { parse as parseAll } from "csv-parse/sync";
import { before } from "../../syntax/components.js";
import { MAX_LENGTH } from "../../syntax/limits.js";
import { type Batch, type Entry, entryOf, InputError, tooLong, unreadable } from "./entry.js";
import { findLayout, type Layout, type Row, scoreDelimiter } from "./layout.js";
import type { Block } from "./lines.js";

const SAMPLE_LINES = 500;

/** In order of preference: a comma is the likeliest to be part of a cell, as in `1,5`. */
const DELIMITERS = ["\t", ";", ","];
/** For a table of one column. A noncharacter is in no text. */
const NO_DELIMITER = "\uffff";

/** A row of totals, or the end of a Markdown code block that the table was pasted from. */
const FOOTER = /^(?:(?:grand )?totals?:?|```)$/i;

function optionsFor(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    max_record_size: MAX_LENGTH,
  };
}

function countLines(text: string): number {
  return text.split("\n").length - 1;
}

/** csv-parse leaves the quotes on a cell that has a space after the closing one. */
function cleanCell(cell: string): string {
  return /^"([^"]*)"\s+$/.exec(cell)?.[1] ?? cell;
}

/** The delimiter and the layout, from the first lines. Excel may declare the former as `sep=;`. */
function inspect(sample: string, wanted: string | undefined): [string, Layout] {
  const declared = /^"?sep=(.)"? *\n/i.exec(sample)?.[1];
  const text = declared ? sample.slice(sample.indexOf("\n")) : sample;
  const rowsFor = (delimiter: string): Row[] =>
    // The sample may end inside a quoted cell.
    parseAll(text, {
      ...optionsFor(delimiter),
      skip_records_with_error: true,
      to: SAMPLE_LINES,
    }).map((row) => row.map((cell) => cleanCell(cell).trim()));
  const [best] = DELIMITERS.map((delimiter) => ({
    delimiter,
    score: scoreDelimiter(rowsFor(delimiter)),
  }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const delimiter = declared ?? best?.delimiter ?? NO_DELIMITER;
  return [delimiter, findLayout(rowsFor(delimiter), wanted)];
}

/** The entry for a row's cell, placed where the cell stands in the file. */
function entryIn(cells: Row, raw: string, line: number, layout: Layout): Entry | null {
  const cell = cleanCell(cells[layout.column] ?? "");
  if (cell.trim() === layout.heading) return null; // Exports that were joined repeat their header.
  if (layout.holdsURLs && FOOTER.test(cell.trim())) return null;
  if (cells.slice(layout.width).some((extra) => extra.trim() !== "")) {
    return unreadable(
      line,
      "the row has more cells than the header; quote a cell that holds the delimiter",
    );
  }
  const find = (text: string, from: number): number =>
    Math.max(raw.indexOf(before(text, '"'), from), from);
  let at = 0;
  for (const earlier of cells.slice(0, layout.column)) at = find(earlier, at) + earlier.length + 1;
  const linesBefore = raw.slice(0, find(cell, at)).split("\n");
  return entryOf(cell, line + linesBefore.length - 1, [...(linesBefore.at(-1) ?? "")].length + 1);
}

/** Feeds lines to the parser, and collects the entries of the rows that they complete. */
class TableReader {
  readonly #parser: ReturnType<typeof parse>;
  #entries: Entry[] = [];
  #rows = 0;
  #linesFed = 0;
  #rowStart = 1;

  constructor(delimiter: string, layout: Layout) {
    this.#parser = parse({ ...optionsFor(delimiter), raw: true });
    this.#parser.on("error", () => {}); // The callbacks of `write` and `end` get the error too.
    this.#parser.on("data", ({ record, raw }: { record: string[]; raw: string }) => {
      const entry =
        this.#rows++ < layout.firstRow ? null : entryIn(record, raw, this.#rowStart, layout);
      if (entry) this.#entries.push(entry);
      this.#rowStart += countLines(raw);
    });
  }

  /** Takes the next block, or nothing at the end. */
  async read(block?: Block): Promise<Batch> {
    const lines = block === undefined ? 0 : countLines(block ?? "\n");
    this.#linesFed += lines;
    const error = await new Promise<unknown>((resolve) => {
      if (block === undefined) this.#parser.end(resolve);
      else this.#parser.write(block ?? "\n", resolve);
    });
    if (error instanceof CsvError) {
      throw new InputError(
        `the row at line ${this.#rowStart} never ends; look for a quote that is not closed`,
      );
    }
    if (block === null) this.#entries.push(tooLong(this.#linesFed));
    return { items: this.#entries.splice(0), lines };
  }
}

/** The entries of the column that `wanted` names or numbers, or else of the one that holds URLs. */
export async function* readTable(
  blocks: AsyncGenerator<Block>,
  wanted: string | undefined,
): AsyncGenerator<Batch> {
  const start: Block[] = [];
  let sample = "";
  for (let lines = 0; lines < SAMPLE_LINES; ) {
    const { done, value } = await blocks.next();
    if (done) break;
    start.push(value);
    sample += value ?? "\n";
    lines += countLines(value ?? "\n");
  }
  const isEmpty = countLines(sample) < SAMPLE_LINES && !/[^\s,;"]/.test(sample);
  if (isEmpty && !start.includes(null)) return;

  const reader = new TableReader(...inspect(sample, wanted));
  for (const block of start.splice(0)) yield await reader.read(block);
  for await (const block of blocks) yield await reader.read(block);
  yield await reader.read();
}
