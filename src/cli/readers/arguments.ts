/** Reads the inputs that are given as arguments. */
import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { resolve as resolvePath } from "node:path";
import type { Environment } from "../session/environment.js";
import type { Session } from "../session/session.js";
import { type Entry, unreadable } from "./record.js";

export const NOT_UTF8 = "has bytes that are not UTF-8";

/**
 * Reports whether an argument had bytes that are not UTF-8, which Node replaces with U+FFFD. On Linux,
 * the raw command line shows whether the user typed U+FFFD. Elsewhere, every U+FFFD counts as damage.
 */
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

/** Returns an entry for each argument. Arguments are not trimmed, and have no comments. */
export function readArguments(texts: readonly string[], session: Session): Entry[] {
  const file = texts.find((text) => isFileName(text, session.environment));
  if (file !== undefined) {
    session.notice(
      `${file} is a file, but its name is used as the input; to read the file, put --file before it`,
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
