/**
 * The bytes of a file or of standard input, as they are stored. The next chunk may overwrite the
 * last, so what is to be kept has to be copied.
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

/** Each chunk costs a write, but the records of a larger one live long enough to be copied by the collector. */
const CHUNK_LENGTH = 16 * 1024;

/**
 * A file on disk is read directly: a stream would wait for another thread at each chunk. A chunk
 * ends with a line if it can, which spares the decoder from joining it to the next.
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

/** A file that takes the results would grow for as long as it is read. */
function refuseOutput(input: Stats, output: Stats | undefined): void {
  if (input.dev !== output?.dev || input.ino !== output.ino) return;
  throw new InputError("the input is also the output; write the results to another file");
}

/** `onSlow` is called if the bytes come from a writer that takes its time. See {@link readPipe}. */
export async function* readStored(
  path: string,
  { stdin, cwd, outputFile }: Environment,
  onSlow: () => void,
): AsyncGenerator<Buffer> {
  try {
    if (path === "-" && stdin) return yield* readPipe(stdin, onSlow);
    const file = path === "-" ? 0 : resolvePath(cwd, path);
    const stats = file === 0 ? fstatSync(file) : statSync(file);
    refuseOutput(stats, outputFile);
    if (stats.isFile() || stats.isDirectory()) yield* readRegularFile(file);
    else yield* readPipe(file === 0 ? process.stdin : createReadStream(file), onSlow);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const errno = error instanceof Error && "errno" in error ? Number(error.errno) : 0;
    throw new InputError(`cannot be read: ${getSystemErrorMap().get(errno)?.[1] ?? String(error)}`);
  }
}

/** Whether standard input is a terminal. Opening it to ask takes time, so a file or pipe is not. */
export function isOnTerminal({ stdin }: Environment): boolean {
  return Boolean(stdin ? stdin.isTTY : fstatSync(0).isCharacterDevice() && process.stdin.isTTY);
}
