import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Readable, Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { runProgram } from "../../dist/esm/cli/program.js";

export const MAIN = resolve(import.meta.dirname, "../../dist/node/cli/main.js");

async function inFolderWith(files, action) {
  const cwd = mkdtempSync(join(tmpdir(), "urikit-"));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    return await action(cwd);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Returns a stream that stores what is written to it, as `text` and as a list of `chunks`. */
export function collector(isTTY = false) {
  const write = (chunk, _encoding, done) => {
    stream.text += chunk;
    stream.chunks.push(Buffer.from(chunk));
    done();
  };
  const stream = Object.assign(new Writable({ write }), { isTTY, text: "", chunks: [] });
  return stream;
}

async function* bytesOf(input) {
  for await (const chunk of typeof input === "string" ? [input] : input) yield Buffer.from(chunk);
}

/**
 * Runs the command in this process, in a new folder that contains `files`. `input` may be a list of
 * chunks, and `terminals` names the streams that pretend to be a terminal.
 */
export function urikit(
  args,
  { input = "", files = {}, terminals = [], env = {}, ...streams } = {},
) {
  return inFolderWith(files, async (cwd) => {
    const stdin = Object.assign(Readable.from(bytesOf(input)), {
      isTTY: terminals.includes("stdin"),
    });
    const {
      stdout = collector(terminals.includes("stdout")),
      stderr = collector(terminals.includes("stderr")),
    } = streams;
    const status = await runProgram(args, { stdin, stdout, stderr, env, cwd });
    return { stdout: stdout.text, stderr: stderr.text, status };
  });
}

/** Runs the command in a child process, for tests of memory, loading and real pipes. */
export function urikitProcess(args, { input = "", files = {}, nodeFlags = [], read = text } = {}) {
  return inFolderWith(files, async (cwd) => {
    const child = spawn(process.execPath, [...nodeFlags, MAIN, ...args], { cwd });
    child.stdin.on("error", () => {}); // The command may exit before it has read everything.
    Readable.from(input).pipe(child.stdin);
    const [stdout, stderr, [status]] = await Promise.all([
      read(child.stdout),
      text(child.stderr),
      once(child, "close"),
    ]);
    return { stdout, stderr, status };
  });
}
