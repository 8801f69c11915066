/** Where inputs come from: arguments, files and standard input. */
import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { before } from "../../core/syntax/boundaries.js";
import { maskPasswords, printNotice } from "../output.js";
import { Decoder } from "./decoder.js";
import { type Batch, type Entry, InputError, unreadable } from "./entry.js";
import { readList, splitBlocks } from "./lines.js";

export interface InputOptions {
  readonly file?: readonly string[];
  readonly column?: string;
  readonly encoding?: string;
}

export interface Source {
  readonly name: string;
  /** Nothing is opened before this is iterated. */
  readonly batches: AsyncIterable<Batch> | Iterable<Batch>;
}

/** A file on disk is read directly: a stream would wait for another thread at each chunk. */
function* readRegularFile(path: string): Generator<Buffer> {
  const descriptor = path === "-" ? 0 : openSync(path, "r");
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(65536);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    if (path !== "-") closeSync(descriptor);
  }
}

async function* readBytes(path: string): AsyncGenerator<Buffer> {
  try {
    const stats = path === "-" ? fstatSync(0) : statSync(path);
    if (stats.isFile() || stats.isDirectory()) yield* readRegularFile(path);
    else yield* path === "-" ? process.stdin : createReadStream(path);
  } catch (error) {
    const errno = error instanceof Error && "errno" in error ? Number(error.errno) : 0;
    throw new InputError(`cannot be read: ${getSystemErrorMap().get(errno)?.[1] ?? String(error)}`);
  }
}

/** A decoder writes U+FFFD for bytes that make no sense, and that must not pass for the URL. */
function refuseDamaged(item: Entry | string, encoding: string): Entry | string {
  if (typeof item === "string" || !item.text.includes("\ufffd")) return item;
  const column = item.column + [...before(item.text, "\ufffd")].length;
  return { ...unreadable(item.line, `the line is not valid ${encoding}`), column };
}

async function* readFile(
  path: string,
  name: string,
  options: InputOptions,
  unchanged?: RegExp,
): AsyncGenerator<Batch> {
  const decoder = new Decoder(options.encoding, () =>
    printNotice(`${name}: not UTF-8, so read as Windows-1252; if that is wrong, give --encoding`),
  );
  const blocks = splitBlocks(decoder.decode(readBytes(path)));
  const isTable = options.column !== undefined || /\.[ct]sv$/i.test(path);
  const batches = isTable
    ? (await import("./table.js")).readTable(blocks, options.column)
    : readList(blocks, unchanged);
  for await (const { items, lines } of batches) {
    const { declared } = decoder;
    yield { items: declared ? items.map((item) => refuseDamaged(item, declared)) : items, lines };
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
export function sourcesOf(
  texts: readonly string[],
  options: InputOptions,
  unchanged?: RegExp,
): Source[] {
  if (options.encoding !== undefined) checkEncoding(options.encoding);
  const paths = options.file ?? (texts.length > 0 ? [] : ["-"]);
  if (paths.length === 0 && options.column !== undefined) {
    throw new Error("--column is for a table in a file or on standard input, not for arguments");
  }
  const given = texts.map((text, index) => ({ text, line: index + 1, column: 1, problem: null }));
  return [
    { name: "argument", batches: [{ items: given, lines: given.length }] },
    ...paths.map((path) => {
      const name = path === "-" ? "stdin" : maskPasswords(path);
      return { name, batches: readFile(path, name, options, unchanged) };
    }),
  ];
}
