/** Where inputs come from: arguments, files and standard input. */
import { createReadStream } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { maskPassword } from "../../syntax/password.js";
import { printNotice } from "../output.js";
import { Decoder } from "./decoder.js";
import { type Entry, InputError, unreadable } from "./entry.js";
import { readList, splitLines } from "./lines.js";

export interface InputOptions {
  readonly file?: readonly string[];
  readonly column?: string;
  readonly encoding?: string;
}

export interface Source {
  readonly name: string;
  /** Nothing is opened before this is iterated. */
  readonly batches: AsyncIterable<Entry[]> | Iterable<Entry[]>;
}

async function* readBytes(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (error) {
    const errno = error instanceof Error && "errno" in error ? Number(error.errno) : 0;
    throw new InputError(`cannot be read: ${getSystemErrorMap().get(errno)?.[1] ?? String(error)}`);
  }
}

async function* readFile(
  path: string,
  name: string,
  options: InputOptions,
): AsyncGenerator<Entry[]> {
  const decoder = new Decoder(options.encoding, () =>
    printNotice(`${name}: not UTF-8, so read as Windows-1252; if that is wrong, give --encoding`),
  );
  const lines = splitLines(decoder.decode(readBytes(path)));
  const isTable = options.column !== undefined || /\.[ct]sv$/i.test(path);
  const batches = isTable
    ? (await import("./table.js")).readTable(lines, options.column)
    : readList(lines);
  for await (const batch of batches) {
    const { declared } = decoder;
    // A decoder writes U+FFFD for bytes that make no sense, and that must not pass for the URL.
    const checked = (entry: Entry): Entry =>
      entry.text.includes("\ufffd")
        ? unreadable(entry.line, `the line is not valid ${declared}`)
        : entry;
    yield declared === null ? batch : batch.map(checked);
  }
}

function checkEncoding(label: string): void {
  try {
    new TextDecoder(label);
  } catch {
    throw new Error(`--encoding: "${label}" is not known; try utf-8, utf-16le or windows-1252`);
  }
}

/** The arguments, then each file. With neither, standard input. */
export function sourcesOf(texts: readonly string[], options: InputOptions): Source[] {
  if (options.encoding !== undefined) checkEncoding(options.encoding);
  const paths = options.file ?? (texts.length > 0 ? [] : ["-"]);
  if (paths.length === 0 && options.column !== undefined) {
    throw new Error("--column is for a table in a file or on standard input, not for arguments");
  }
  const given = texts.map((text, index) => ({ text, line: index + 1, column: 1, problem: null }));
  return [
    { name: "argument", batches: [given] },
    ...paths.map((path) => {
      const name = path === "-" ? "stdin" : maskPassword(path);
      return { name, batches: readFile(path, name, options) };
    }),
  ];
}
