import { fstatSync, type Stats, writeFileSync, writeSync } from "node:fs";
import { type Readable, Writable } from "node:stream";

type MaybeTerminal = { readonly isTTY?: boolean; readonly columns?: number };

/** All that the command knows of the world, so that it can run inside another program. */
export interface Environment {
  /** `null` for the process's own, which is opened only if it is read. */
  readonly stdin: (Readable & MaybeTerminal) | null;
  readonly stdout: Writable & MaybeTerminal;
  readonly stderr: Writable & MaybeTerminal;
  /** The file that `stdout` writes to, if it is one. */
  readonly outputFile?: Stats;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The folder that the names of files are relative to. */
  readonly cwd: string;
}

/** Node's own stream for a file copies each text into a new buffer, which a long run then has to collect. */
function fileWriter(descriptor: number): Writable {
  return new Writable({
    decodeStrings: false,
    write(text: string, encoding, done) {
      try {
        const written = writeSync(descriptor, text, null, encoding);
        // A write that falls short, as on a full disk, gives its cause only when the rest is tried.
        if (written < Buffer.byteLength(text, encoding))
          writeFileSync(descriptor, Buffer.from(text, encoding).subarray(written));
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
