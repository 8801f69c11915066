import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";

export const MAIN = resolve(import.meta.dirname, "../../dist/node/cli/main.js");

/** Runs the built command in a new folder that holds `files`. `input` may be a list of chunks. */
export async function urikit(args, { input = "", files = {}, nodeFlags = [], read = text } = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "urikit-"));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
    const child = spawn(process.execPath, [...nodeFlags, MAIN, ...args], { cwd });
    child.stdin.on("error", () => {}); // The command need not read it all.
    Readable.from(input).pipe(child.stdin);
    const [stdout, stderr, [status]] = await Promise.all([
      read(child.stdout),
      text(child.stderr),
      once(child, "close"),
    ]);
    return { stdout, stderr, status };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
