/** Inputs that are given as arguments. */
import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { resolve as resolvePath } from "node:path";
import type { Environment } from "../session/environment.js";
import type { Session } from "../session/session.js";
import { type Entry, unreadable } from "./record.js";

export const NOT_UTF8 = "has bytes that are not UTF-8";

/** Node writes U+FFFD for such bytes. Linux can tell whether one was meant; elsewhere none is. */
export function isDamagedArgument(text: string): boolean {
  if (!text.includes("\ufffd")) return false;
  try {
    const raw = readFileSync("/proc/self/cmdline", "latin1")
      .split("\0")
      .map((each) => Buffer.from(each, "latin1"));
    return !raw.some((bytes) => isUtf8(bytes) && bytes.toString().endsWith(text));
  } catch {
    return true;
  }
}

function isFileName(text: string, { cwd }: Environment): boolean {
  try {
    return !text.includes("://") && statSync(resolvePath(cwd, text)).isFile();
  } catch {
    return false;
  }
}

/** The entries of arguments, which are taken exactly as they were typed. */
export function readArguments(texts: readonly string[], session: Session): Entry[] {
  const file = texts.find((text) => isFileName(text, session.environment));
  if (file !== undefined) {
    session.notice(
      `${file} is a file, but is taken as an input itself; to read it, put --file before it`,
      "file name",
    );
  }
  return texts.map((text, index) =>
    isDamagedArgument(text)
      ? unreadable(
          index + 1,
          `the argument ${NOT_UTF8}; percent-encode them`,
          text.slice(0, text.indexOf("\ufffd")),
        )
      : { text, line: index + 1, prefix: "", problem: null },
  );
}
