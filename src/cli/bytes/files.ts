/**
 * Reads the raw bytes of a file or of standard input. Each chunk may overwrite the previous one, so
 * a caller must copy any bytes that it keeps.
 */
import {
  closeSync,
  createReadStream,
  fstatSync,
  openSync,
  readSync,
  type Stats,
  statSync,
} from "node:fs";
import { resolve as resolvePath } from "node:path";
import { getSystemErrorMap } from "node:util";
import type { Environment } from "../session/environment.js";
import { InputError } from "../session/errors.js";
import { readPipe } from "./pipes.js";

/**
 * Smaller chunks need more writes. With larger ones, the records of a chunk live long enough for the
 * garbage collector to copy them, which is slower too.
 */
const CHUNK_LENGTH = 16 * 1024;

/**
 * Reads a file synchronously, because a stream would wait for another thread at each chunk. Chunks
 * end at a line break where possible, so that the decoder does not have to join them.
 */
function* readRegularFile(file: string | 0): Generator<Buffer> {
  const descriptor = file === 0 ? 0 : openSync(file, "r");
  const buffer = Buffer.allocUnsafe(2 * CHUNK_LENGTH);
  try {
    for (let left = 0; ; ) {
      const length = left + readSync(descriptor, buffer, left, CHUNK_LENGTH, null);
      if (length === 0) return;
      const chunk = buffer.subarray(0, buffer.lastIndexOf("\n", length - 1) + 1 || length);
      yield chunk;
      left = buffer.copy(buffer, 0, chunk.length, length);
    }
  } finally {
    if (file !== 0) closeSync(descriptor);
  }
}

/** Rejects a call such as `-f a >> a`, in which the file would grow for as long as it is read. */
function rejectIfOutput(input: Stats, output: Stats | undefined): void {
  if (input.dev !== output?.dev || input.ino !== output.ino) return;
  throw new InputError("the input is also the output; write the results to another file");
}

/**
 * Yields the bytes of a file, or of standard input if the path is "-". It calls `onSlow` if they come
 * from a pipe that stays open; see {@link readPipe}.
 */
export async function* readRawBytes(
  path: string,
  { stdin, cwd, outputFile }: Environment,
  onSlow: () => void,
): AsyncGenerator<Buffer> {
  try {
    if (path === "-" && stdin) return yield* readPipe(stdin, onSlow);
    const file = path === "-" ? 0 : resolvePath(cwd, path);
    const stats = file === 0 ? fstatSync(file) : statSync(file);
    rejectIfOutput(stats, outputFile);
    if (stats.isFile() || stats.isDirectory()) yield* readRegularFile(file);
    else yield* readPipe(file === 0 ? process.stdin : createReadStream(file), onSlow);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const errno = error instanceof Error && "errno" in error ? Number(error.errno) : 0;
    throw new InputError(`cannot be read: ${getSystemErrorMap().get(errno)?.[1] ?? String(error)}`);
  }
}

/** Reports whether standard input is a terminal. It avoids `process.stdin`, which is slow to open. */
export function isOnTerminal({ stdin }: Environment): boolean {
  return Boolean(stdin ? stdin.isTTY : fstatSync(0).isCharacterDevice() && process.stdin.isTTY);
}
