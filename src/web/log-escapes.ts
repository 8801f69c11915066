/**
 * Colour codes and JSON escapes can hide a URL's delimiters: `https:\/\/h\/?a=1\u0026token=x`. So
 * `redactText` searches an unescaped copy of the text, and masks the same places in the original.
 */
import { MASK } from "../core/operations/redact.js";
import type { Range } from "../core/syntax/boundaries.js";
import { Splicer } from "../core/syntax/text-writer.js";

/**
 * A terminal's control sequence, such as `ESC[1;32m` or `ESC(B`. JSON writes the ESC as `\u001b`.
 * Unlike the pattern in `marks.ts`, it ends only in a letter, so it never hides the "@" of a userinfo.
 */
const COLOUR_CODE =
  "(?:\\x1b|(?<!\\\\)\\\\+u001[bB])(?:\\[[0-?]{0,64}[A-Za-z]|\\(B)|\\x9b[0-?]{0,64}[A-Za-z]";
/** A JSON escape of an ASCII character. It has more backslashes if the JSON is inside a JSON string. */
const JSON_ESCAPE = "(?<!\\\\)\\\\+(?:([/nrt])|u00([0-7][\\dA-Fa-f]))";

const ANY_COLOUR_CODE = /* @__PURE__ */ new RegExp(COLOUR_CODE);
const ESCAPE = /* @__PURE__ */ new RegExp(`${COLOUR_CODE}|${JSON_ESCAPE}`, "g");

/** Masks can make the text longer than `MAX_LENGTH`, and logging must not fail because of that. */
const NO_LIMIT = Number.POSITIVE_INFINITY;

/** What a colour code is replaced with: nothing, or a space that separates the text around it. */
export type ColourReplacement = "" | " ";

export function hasColourCode(text: string): boolean {
  return ANY_COLOUR_CODE.test(text);
}

function nextEscape(text: string, from: number): RegExpExecArray | null {
  ESCAPE.lastIndex = from;
  return ESCAPE.exec(text);
}

function endOf(match: RegExpExecArray): number {
  return match.index + match[0].length;
}

/** Returns the character that a JSON escape is searched as, or `null` for a colour code. */
function characterOf({ 1: letter, 2: hex }: RegExpExecArray): string | null {
  if (hex !== undefined) return String.fromCharCode(Number.parseInt(hex, 16));
  if (letter === undefined) return null;
  // Like "&", a `\n` ends a value and starts a parameter. It does not end a userinfo, which may be a
  // Windows account such as `CORP\nick:secret`.
  return letter === "/" ? "/" : "&";
}

/** Returns the copy of the text in which secrets are searched. */
export function unescapeLog(text: string, colour: ColourReplacement): string {
  let match = nextEscape(text, 0);
  if (match === null) return text;
  const output = new Splicer(text, 0, NO_LIMIT);
  for (; match !== null; match = nextEscape(text, endOf(match))) {
    output.replace(match.index, endOf(match), characterOf(match) ?? colour);
  }
  return output.end();
}

/** Masks ranges of the unescaped copy in the original text. The ranges must come from left to right. */
export class LogMasker {
  private readonly text: string;
  private readonly colour: ColourReplacement;
  private readonly output: Splicer;
  /** The first escape that has not been passed yet. */
  private escape: RegExpExecArray | null;
  /** How much longer the original is than the copy, up to that escape. */
  private shift = 0;

  constructor(text: string, colour: ColourReplacement) {
    this.text = text;
    this.colour = colour;
    this.output = new Splicer(text, 0, NO_LIMIT);
    this.escape = nextEscape(text, 0);
  }

  /** Replaces the range with `***`. Colour codes inside it are kept, and follow the mask. */
  mask({ start, end }: Range): void {
    const { text, output } = this;
    while (this.escape !== null && this.endInCopy(this.escape) <= start) this.pass(this.escape);
    let from = start + this.shift;
    // A mask right after a backslash would make an invalid JSON escape.
    while (from > output.copied && text[from - 1] === "\\") from--;
    output.replace(from, from, MASK);
    while (this.escape !== null && this.escape.index - this.shift < end) {
      if (characterOf(this.escape) === null) output.write(this.escape[0]);
      this.pass(this.escape);
    }
    output.copied = end + this.shift;
  }

  /** Returns the masked text. */
  end(): string {
    return this.output.end();
  }

  private endInCopy(match: RegExpExecArray): number {
    return match.index - this.shift + (characterOf(match) ?? this.colour).length;
  }

  private pass(match: RegExpExecArray): void {
    this.shift = endOf(match) - this.endInCopy(match);
    this.escape = nextEscape(this.text, endOf(match));
  }
}
