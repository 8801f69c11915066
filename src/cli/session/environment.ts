import { fstatSync, type Stats, writeFileSync, writeSync } from "node:fs";
import { type Readable, Writable } from "node:stream";

type MaybeTerminal = { readonly isTTY?: boolean; readonly columns?: number };

/** The streams and settings of the process. Tests pass their own, to run the command in-process. */
export interface Environment {
  /** `null` means the standard input of the process, which is opened only if it is read. */
  readonly stdin: (Readable & MaybeTerminal) | null;
  readonly stdout: Writable & MaybeTerminal;
  readonly stderr: Writable & MaybeTerminal;
  /** The file that `stdout` writes to, if it writes to a regular file. */
  readonly outputFile?: Stats;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The folder that file names are relative to. */
  readonly cwd: string;
}

function writeString(descriptor: number, text: string, encoding: BufferEncoding): void {
  const written = writeSync(descriptor, text, null, encoding);
  // After a partial write, as on a full disk, only writing the rest reports the error.
  if (written < Buffer.byteLength(text, encoding))
    writeFileSync(descriptor, Buffer.from(text, encoding).subarray(written));
}

/** Writes straight to a file. Node's own stream first copies each string, which creates garbage. */
function fileWriter(descriptor: number): Writable {
  return new Writable({
    decodeStrings: false,
    write(data: string | Buffer, encoding, done) {
      try {
        if (typeof data === "string") writeString(descriptor, data, encoding);
        else writeFileSync(descriptor, data);
        done();
      } catch (error) {
        done(error instanceof Error ? error : new Error(String(error)));
      }
    },
  });
}

export function processEnvironment(): Environment {
  const common = { stdin: null, stderr: process.stderr, env: process.env, cwd: "." };
  const output = fstatSync(1);
  return output.isFile()
    ? { ...common, stdout: fileWriter(1), outputFile: output }
    : { ...common, stdout: process.stdout };
}
