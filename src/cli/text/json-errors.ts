/**
 * Finds the first syntax error in a line of JSON (RFC 8259). The messages of `JSON.parse` are not
 * used, because they differ between versions of Node and quote the input, which may contain a secret.
 */

import { skipPattern } from "../../core/syntax/patterns.js";

export interface JSONError {
  readonly offset: number;
  readonly cause: string;
}

/** What the grammar allows next. The `first` states also allow the container to end. */
type Expected = "value" | "first value" | "key" | "first key" | "colon" | "comma";

const WHITE_SPACE = /[ \t\r\n]*/y;
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
/** A token that is not a string or punctuation. It is matched whole, and then checked. */
const WORD = /[\w.+-]*/y;
const NUMBER_OR_LITERAL = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)$/;

const TRUNCATED = "the line ends before the JSON object does; each object must be on one line";

/** Values that other languages print. Only these fixed words are ever quoted in a message. */
const FOREIGN_VALUES = new Map([
  ["NaN", "null"],
  ["nan", "null"],
  ["Infinity", "null"],
  ["-Infinity", "null"],
  ["inf", "null"],
  ["-inf", "null"],
  ["undefined", "null"],
  ["None", "null"],
  ["True", "true"],
  ["False", "false"],
]);

/** Returns the offset after the string that starts at `start`, or the error in the string. */
function skipString(text: string, start: number): number | JSONError {
  for (let at = start + 1; ; ) {
    const offset = skipPattern(text, at, PLAIN_CHARACTERS);
    if (offset === text.length) return { offset: start, cause: "the JSON string is not closed" };
    if (text[offset] === '"') return offset + 1;
    if (text[offset] !== "\\")
      return { offset, cause: "a tab or other control character must be escaped in a JSON string" };
    at = skipPattern(text, offset, ESCAPE);
    if (at === offset)
      return { offset, cause: "the escape is not valid in JSON; write a backslash as \\\\" };
  }
}

/** Returns the offset after the string, number or literal that starts at `offset`, or its error. */
function skipScalar(text: string, offset: number): number | JSONError {
  if (text[offset] === '"') return skipString(text, offset);
  const word = text.slice(offset, skipPattern(text, offset, WORD));
  if (NUMBER_OR_LITERAL.test(word)) return offset + word.length;
  const replacement = FOREIGN_VALUES.get(word);
  if (replacement) return { offset, cause: `${word} is not valid JSON; write ${replacement}` };
  if (offset + word.length === text.length) return { offset: text.length, cause: TRUNCATED };
  if (/^[\d.+-]/.test(word)) return { offset, cause: "the number is not valid JSON" };
  const cause = word ? "a JSON string must be in double quotes" : "a JSON value is missing";
  return { offset, cause };
}

/** Returns the cause for a character that is an error wherever it appears outside a string. */
function describeForeignSyntax(text: string, at: number): string | undefined {
  if (/['‘’“”]/.test(text.charAt(at))) return "a JSON string must be in straight double quotes";
  return /^(?:\/[/*]|#)/.test(text.slice(at, at + 2)) ? "JSON has no comments" : undefined;
}

/** Checks the tokens of one object. It keeps its own stack, so deep nesting cannot overflow the engine's. */
class Checker {
  readonly #text: string;
  /** For each open container, 1 if it is an object and 0 if it is an array. */
  readonly #isObject: Uint8Array;
  #depth = 0;
  #expected: Expected = "value";
  #lastComma = 0;

  constructor(text: string) {
    this.#text = text;
    this.#isObject = new Uint8Array(text.length);
  }

  check(): JSONError {
    const text = this.#text;
    let offset = 0;
    do {
      if (offset === text.length) return { offset, cause: TRUNCATED };
      const cause = describeForeignSyntax(text, offset);
      const end = cause === undefined ? this.#skipToken(offset) : { offset, cause };
      if (typeof end !== "number") return end;
      offset = skipPattern(text, end, WHITE_SPACE);
    } while (this.#depth > 0);
    return { offset, cause: "text follows the JSON object; a line must contain one object only" };
  }

  /** Returns the offset after the token at `offset`, or the error if the token is not allowed there. */
  #skipToken(offset: number): number | JSONError {
    const character = this.#text[offset];
    const isInObject = this.#isObject[this.#depth - 1] === 1;
    const closer = isInObject ? "}" : "]";
    const expected = this.#expected;
    if (character === closer && expected === (isInObject ? "key" : "value"))
      return { offset: this.#lastComma, cause: `JSON allows no comma before "${closer}"` };
    if (character === closer && expected !== "value" && expected !== "colon") {
      this.#depth--;
      return this.#advance(offset + 1, "comma");
    }
    switch (expected) {
      case "comma":
        if (character !== ",") return { offset, cause: `JSON needs a comma or "${closer}" here` };
        this.#lastComma = offset;
        return this.#advance(offset + 1, isInObject ? "key" : "value");
      case "colon":
        if (character !== ":") return { offset, cause: "JSON needs a colon after the key" };
        return this.#advance(offset + 1, "value");
      case "key":
      case "first key":
        if (character !== '"') return { offset, cause: "a JSON key must be in double quotes" };
        return this.#advance(skipString(this.#text, offset), "colon");
      default:
        if (character !== "{" && character !== "[")
          return this.#advance(skipScalar(this.#text, offset), "comma");
        this.#isObject[this.#depth++] = Number(character === "{");
        return this.#advance(offset + 1, character === "{" ? "first key" : "first value");
    }
  }

  #advance(end: number | JSONError, next: Expected): number | JSONError {
    this.#expected = next;
    return end;
  }
}

/** Returns why a line is not a JSON object. The line must be trimmed, and must not be a valid object. */
export function diagnoseObject(line: string): JSONError {
  if (!line.startsWith("{")) return { offset: 0, cause: "the line is not a JSON object" };
  return new Checker(line).check();
}
