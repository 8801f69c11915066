/**
 * The bytes of a file or of standard input, unpacked if they are gzip. The next chunk may overwrite
 * the last, so what is to be kept has to be copied.
 */
import { isAscii } from "node:buffer";
import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from "node:fs";
import { resolve as resolvePath } from "node:path";
import { getSystemErrorMap } from "node:util";
import { InputError } from "../records/record.js";
import type { Surroundings } from "../session.js";

/**
 * Each chunk costs time, but so does a string past 128 kB, for which the engine maps memory of its own.
 * Text that is not ASCII takes two bytes a character, and grows when it is escaped.
 */
const CHUNK_LENGTH = 32 * 1024;
const ASCII_CHUNK_LENGTH = 96 * 1024;

/**
 * A file on disk is read directly: a stream would wait for another thread at each chunk. A chunk
 * ends with a line if it can, which spares the decoder from joining it to the next.
 */
function* readRegularFile(file: string | 0): Generator<Buffer> {
  const descriptor = file === 0 ? 0 : openSync(file, "r");
  const buffer = Buffer.allocUnsafe(2 * ASCII_CHUNK_LENGTH);
  try {
    for (let left = 0, wanted = ASCII_CHUNK_LENGTH; ; ) {
      const length = left + readSync(descriptor, buffer, left, wanted, null);
      if (length === 0) return;
      const chunk = buffer.subarray(0, buffer.lastIndexOf("\n", length - 1) + 1 || length);
      yield chunk;
      wanted = isAscii(chunk) ? ASCII_CHUNK_LENGTH : CHUNK_LENGTH;
      left = buffer.copy(buffer, 0, chunk.length, length);
    }
  } finally {
    if (file !== 0) closeSync(descriptor);
  }
}

async function* readStored(path: string, { stdin, cwd }: Surroundings): AsyncGenerator<Buffer> {
  try {
    if (path === "-" && stdin) return yield* stdin;
    const file = path === "-" ? 0 : resolvePath(cwd, path);
    const stats = file === 0 ? fstatSync(file) : statSync(file);
    if (stats.isFile() || stats.isDirectory()) yield* readRegularFile(file);
    else yield* file === 0 ? process.stdin : createReadStream(file);
  } catch (error) {
    const errno = error instanceof Error && "errno" in error ? Number(error.errno) : 0;
    throw new InputError(`cannot be read: ${getSystemErrorMap().get(errno)?.[1] ?? String(error)}`);
  }
}

/** Whether standard input is a terminal. Opening it to ask takes time, so a file or pipe is not. */
export function isOnTerminal({ stdin }: Surroundings): boolean {
  return Boolean(stdin ? stdin.isTTY : fstatSync(0).isCharacterDevice() && process.stdin.isTTY);
}

/** The first chunks joined, once `isEnough` says so or there are no more, and then the others. */
export async function* withStart(
  chunks: AsyncIterable<Buffer>,
  isEnough: (start: Buffer) => boolean,
): AsyncGenerator<Buffer> {
  let start: Buffer | null = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (start === null) {
      yield chunk;
      continue;
    }
    start = Buffer.concat([start, chunk]);
    if (!isEnough(start)) continue;
    yield start;
    start = null;
  }
  if (start !== null) yield start;
}

async function* unpack(first: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const [{ createGunzip }, { pipeline }] = await Promise.all([
    import("node:zlib"),
    import("node:stream"),
  ]);
  async function* packed(): AsyncGenerator<Buffer> {
    yield first;
    for await (const chunk of rest) yield Buffer.from(chunk); // The stream reads ahead.
  }
  try {
    // An error also ends the iteration, where it is caught.
    yield* pipeline(packed, createGunzip({ chunkSize: 2 * CHUNK_LENGTH }), () => {});
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    throw new InputError(`the gzip file is damaged or cut short (${error.message}); get it again`);
  }
}

export async function* readBytes(path: string, surroundings: Surroundings): AsyncGenerator<Buffer> {
  const chunks = withStart(
    readStored(path, surroundings),
    (start) => start.length > 1 || start[0] !== 0x1f,
  );
  try {
    const { value: first = Buffer.alloc(0) } = await chunks.next();
    if (first.toString("hex", 0, 2) === "1f8b") return yield* unpack(first, chunks);
    yield first;
    yield* chunks;
  } finally {
    await chunks.return(undefined);
  }
}
