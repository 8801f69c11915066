/** Reads one column of a CSV or TSV export. Loaded only when there is one. */
import { CsvError, type Options, parse } from "csv-parse";
import { parse as parseAll } from "csv-parse/sync";
import { MAX_LENGTH } from "../../syntax/limits.js";
import { type Entry, entryOf, InputError, tooLong, unreadable } from "./entry.js";
import { findLayout, type Layout, type Row, scoreDelimiter } from "./layout.js";
import type { Line } from "./lines.js";

const SAMPLE_LINES = 500;

/** In order of preference: a comma is the likeliest to be part of a cell, as in `1,5`. */
const DELIMITERS = ["\t", ";", ","];
/** For a table of one column. A noncharacter is in no text. */
const NO_DELIMITER = "\uffff";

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

/** csv-parse leaves the quotes on a cell that has a space after the closing one. */
function cleanCell(cell: string): string {
  return /^"([^"]*)"\s+$/.exec(cell)?.[1] ?? cell;
}

function joinLines(lines: readonly Line[]): string {
  return `${lines.join("\n")}\n`;
}

/** The delimiter and the layout, from the first lines. Excel may declare the former as `sep=;`. */
function inspect(sample: readonly Line[], wanted: string | undefined): [string, Layout] {
  const declared = /^"?sep=(.)"?\s*$/i.exec(sample[0] ?? "")?.[1];
  const text = joinLines(declared ? ["", ...sample.slice(1)] : sample);
  const rowsFor = (delimiter: string): Row[] =>
    // The sample may end inside a quoted cell.
    parseAll(text, { ...optionsFor(delimiter), skip_records_with_error: true }).map((row) =>
      row.map((cell) => cleanCell(cell).trim()),
    );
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
  if (cells.slice(layout.width).some((extra) => extra.trim() !== "")) {
    return unreadable(
      line,
      "the row has more cells than the header; quote a cell that holds the delimiter",
    );
  }
  const find = (text: string, from: number): number =>
    Math.max(raw.indexOf(text.split('"', 1)[0] ?? "", from), from);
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
      this.#rowStart += raw.split("\n").length - 1;
    });
  }

  /** Takes the next lines, or `null` at the end. */
  async read(lines: readonly Line[] | null): Promise<Entry[]> {
    for (const line of lines ?? []) {
      this.#linesFed++;
      if (line === null) this.#entries.push(tooLong(this.#linesFed));
    }
    const error = await new Promise<unknown>((resolve) => {
      if (lines) this.#parser.write(joinLines(lines), resolve);
      else this.#parser.end(resolve);
    });
    if (error instanceof CsvError) {
      throw new InputError(
        `the row at line ${this.#rowStart} never ends; look for a quote that is not closed`,
      );
    }
    return this.#entries.splice(0).sort((a, b) => a.line - b.line);
  }
}

/** The entries of the column that `wanted` names or numbers, or else of the one that holds URLs. */
export async function* readTable(
  batches: AsyncIterable<Line[]>,
  wanted: string | undefined,
): AsyncGenerator<Entry[]> {
  let sample: Line[] = [];
  let reader: TableReader | undefined;
  const isBlank = (): boolean => !sample.some((line) => line === null || /[^\s,;"]/.test(line));
  const start = (): TableReader =>
    new TableReader(...inspect(sample.slice(0, SAMPLE_LINES), wanted));

  for await (const lines of batches) {
    if (reader) {
      yield await reader.read(lines);
      continue;
    }
    sample = sample.concat(lines);
    if (sample.length < SAMPLE_LINES) continue;
    reader = start();
    yield await reader.read(sample.splice(0));
  }
  if (!reader) {
    if (isBlank()) return;
    reader = start();
    yield await reader.read(sample);
  }
  yield await reader.read(null);
}
