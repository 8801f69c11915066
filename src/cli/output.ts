/** Everything that the command writes goes through here. */
import { once } from "node:events";
import { maskUserinfo } from "../core/operations/redact.js";
import { NOTHING } from "../core/syntax/characters.js";
import { encode } from "../core/syntax/percent-coding.js";
import { skipPattern } from "../core/syntax/runs.js";

export const EXIT = { badLine: 1, wrongCall: 2 } as const;

/** What would break a line, steer a terminal or reorder the text on it. */
const CONTROLS = /[\p{Cc}\u2028\u2029\p{Bidi_Control}]/gu;

/** Writes control characters as their percent escapes, so that one input is always one line. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (character) => encode(character, NOTHING));
}

/** Masks the password of the reference, and those of any URLs inside it, as in a line of a log. */
export function maskPasswords(text: string): string {
  // Inner masks keep their length, so that only the reference's own moves what follows it.
  const ownEnd = skipPattern(text, 0, /\s*(?:[^:/?#]*:)?[/\\]*[^/?#]*/y);
  return maskUserinfo(text, (start, end) => "*".repeat(start <= ownEnd ? 3 : end - start));
}

/** JSON on one line, with the controls that JSON allows escaped as well. */
export function toJSONLine(value: object): string {
  return JSON.stringify(value).replace(
    CONTROLS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Resolves once the stream can take more. */
export async function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  if (text !== "" && !stream.write(text)) await once(stream, "drain");
}

const CLEAR_LINE = "\r\x1b[K";

/** Progress is shown on a terminal, and only while the results go elsewhere. */
const SHOWS_PROGRESS = process.stderr.isTTY && !process.stdout.isTTY;

/** Tells the user something that is not about one line. It takes the place of any progress shown. */
export function printNotice(message: string): void {
  const clear = SHOWS_PROGRESS ? CLEAR_LINE : "";
  process.stderr.write(`${clear}urikit: ${printable(message)}\n`);
}

/** A count of the lines done, for a long run whose results go elsewhere than the terminal. */
export class Progress {
  #due = performance.now() + 1000;
  #lines = 0;
  #isShown = false;

  advance(lines: number): void {
    this.#lines += lines;
    if (!SHOWS_PROGRESS || performance.now() < this.#due) return;
    process.stderr.write(`${CLEAR_LINE}${this.#lines.toLocaleString("en")} lines`);
    this.#due = performance.now() + 200;
    this.#isShown = true;
  }

  clear(): void {
    if (this.#isShown) process.stderr.write(CLEAR_LINE);
    this.#isShown = false;
  }
}
