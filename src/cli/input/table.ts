/** Reads one column of a CSV or TSV export. Loaded only when there is one. */
import { CsvError, type Options, parse } from "csv-parse/sync";
import { before } from "../../core/syntax/boundaries.js";
import type { Row } from "./cells.js";
import { findDelimiter } from "./delimiter.js";
import { type Batch, type Entry, entryOf, tooLong, unreadable } from "./entry.js";
import { findLayout, type Layout } from "./layout.js";
import type { Block } from "./lines.js";

const SAMPLE_LINES = 500;

/** A quoted cell that runs over more lines than fit in this is taken for a quote left open. */
const LONGEST_QUOTE = 2 ** 20;

/** A row of totals, or the end of a Markdown code block that the table was pasted from. */
const FOOTER = /^(?:(?:grand )?totals?:?|```)$/i;

const DIALECT: Options = {
  record_delimiter: "\n",
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
};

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
  // The sample may end inside a quoted cell.
  const options = { ...DIALECT, skip_records_with_error: true, to: SAMPLE_LINES };
  const rowsFor = (delimiter: string): Row[] =>
    parse(text, { ...options, delimiter }).map((row) => row.map((cell) => cleanCell(cell).trim()));
  const delimiter = declared ?? findDelimiter(rowsFor);
  return [delimiter, findLayout(rowsFor(delimiter), wanted)];
}

/** The entry for a row's cell, placed where the cell stands in the file. */
function entryIn(cells: Row, raw: string, line: number, layout: Layout): Entry | null {
  const cell = cleanCell(cells[layout.column] ?? "");
  if (cell.trim() === layout.heading) return null; // Exports that were joined repeat their header.
  if (layout.holdsURLs && FOOTER.test(cell.trim())) return null;
  if (layout.isEven && cells.slice(layout.width).some((extra) => extra.trim() !== "")) {
    return unreadable(line, "the row has too many cells; quote a cell that holds the delimiter");
  }
  const find = (text: string, from: number): number =>
    Math.max(raw.indexOf(before(text, '"'), from), from);
  let at = 0;
  for (const earlier of cells.slice(0, layout.column)) at = find(earlier, at) + earlier.length + 1;
  const linesBefore = raw.slice(0, find(cell, at)).split("\n");
  return entryOf(cell, line + linesBefore.length - 1, [...(linesBefore.at(-1) ?? "")].length + 1);
}

/** Takes whole lines, and gives the entries of the rows that they complete. */
class TableReader {
  readonly #delimiter: string;
  readonly #layout: Layout;
  /** The text not yet made into rows, which starts at line `#line`. */
  #pending = "";
  #line = 1;
  #rows = 0;

  constructor(delimiter: string, layout: Layout) {
    this.#delimiter = delimiter;
    this.#layout = layout;
  }

  /** A row may run over lines only if its quotes are in order. A stray one would take in other rows. */
  #checkQuotes(raw: string): void {
    parse(raw, { ...DIALECT, delimiter: this.#delimiter, relax_quotes: false, rtrim: true });
  }

  #consume(raw: string): void {
    this.#pending = this.#pending.slice(raw.length);
    this.#line += countLines(raw);
    this.#rows++;
  }

  /** Reads rows up to the end of the text, or to a quote that is still open or stray. */
  #readRows(items: Batch["items"]): "done" | "open" | "stray" {
    const take = (cells: Row, lines: number): null => {
      let end = 0;
      for (let count = 0; count < lines; count++) end = this.#pending.indexOf("\n", end) + 1;
      const raw = this.#pending.slice(0, end);
      if (lines > 1) this.#checkQuotes(raw);
      const entry =
        this.#rows < this.#layout.firstRow ? null : entryIn(cells, raw, this.#line, this.#layout);
      if (entry) items.push(entry);
      this.#consume(raw);
      return null;
    };
    const linesBefore = this.#line - 1;
    try {
      parse(this.#pending, {
        ...DIALECT,
        delimiter: this.#delimiter,
        on_record: (cells, { lines }) => take(cells, linesBefore + lines - this.#line + 1),
      });
      return "done";
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      return error.code === "CSV_QUOTE_NOT_CLOSED" ? "open" : "stray";
    }
  }

  /** `isLast` says that no later text can close a quote. */
  read(block: Block, isLast: boolean): Batch {
    const items: Batch["items"] = [];
    const firstLine = this.#line;
    this.#pending += block ?? "";
    for (let state = this.#readRows(items); state !== "done"; state = this.#readRows(items)) {
      const mayClose = !isLast && block !== null && this.#pending.length < LONGEST_QUOTE;
      if (state === "open" && mayClose) break;
      items.push(unreadable(this.#line, "the row has a quote that is not closed"));
      this.#consume(`${before(this.#pending, "\n")}\n`);
    }
    if (block === null) {
      items.push(tooLong(this.#line));
      this.#consume("\n");
    }
    return { items, lines: this.#line - firstLine };
  }
}

/** The entries of the column that `wanted` names or numbers, or else of the one that holds URLs. */
export async function* readTable(
  blocks: AsyncGenerator<Block>,
  wanted: string | undefined,
): AsyncGenerator<Batch> {
  const start: Block[] = [];
  let sample = "";
  let lines = 0;
  while (lines < SAMPLE_LINES) {
    const { done, value } = await blocks.next();
    if (done) break;
    start.push(value);
    sample += value ?? "\n";
    lines += countLines(value ?? "\n");
  }
  if (lines < SAMPLE_LINES && !/[^\s,;"]/.test(sample) && !start.includes(null)) return;

  const reader = new TableReader(...inspect(sample, wanted));
  for (const block of start.splice(0)) yield reader.read(block, false);
  for await (const block of blocks) yield reader.read(block, false);
  yield reader.read("", true);
}
