/** Reads a template (RFC 6570 §2) into literals and expressions. */
import { checkCount } from "../core/syntax/arguments.js";
import {
  ALLOWED,
  type CharacterSet,
  ESCAPE,
  NOTHING,
  RESERVED,
  skip,
  UNRESERVED,
} from "../core/syntax/characters.js";
import { describeCharacter, syntaxError } from "../core/syntax/errors.js";
import { encode } from "../core/syntax/percent-coding.js";
import { skipPattern } from "../core/syntax/runs.js";

/** A column of the table in RFC 6570 appendix A. */
export interface Operator {
  /** As it is written in a template. */
  readonly symbol: string;
  readonly first: string;
  readonly separator: string;
  readonly named: boolean;
  readonly ifEmpty: string;
  readonly allowed: CharacterSet;
}

export interface Variable {
  readonly name: string;
  readonly explode: boolean;
  /** The prefix modifier, or `Infinity`. */
  readonly maxLength: number;
}

export interface Expression {
  readonly operator: Operator;
  readonly variables: readonly Variable[];
}

/** The position of a variable's value in an expansion. */
export interface ValueRange {
  readonly start: number;
  readonly end: number;
  readonly variable: Variable;
  readonly expression: Expression;
}

/** Options of `URITemplate` and `isValidTemplate`. */
export interface TemplateOptions {
  /**
   * Accepts the templates found in API descriptions, and matches the URIs that clients really send.
   * The default is `false`.
   *
   * - A variable's name may contain `-` and `$`, as in `{user-id}` and `{?$top}`.
   * - Literal text that a URI cannot contain, such as a space, is percent-encoded.
   * - `match` ignores query parameters that the template does not name, treats `+` in the query as
   *   a space, and accepts names and values with or without optional escapes.
   */
  readonly lenient?: boolean | undefined;
}

/** A literal is held as it is expanded. */
export type Part = string | Expression;

export const URI_CHARACTERS: CharacterSet = UNRESERVED | RESERVED | ESCAPE;

const SIMPLE: Operator = {
  symbol: "",
  first: "",
  separator: ",",
  named: false,
  ifEmpty: "",
  allowed: UNRESERVED,
};

const OPERATORS: Readonly<Record<string, Operator>> = {
  "+": { ...SIMPLE, symbol: "+", allowed: URI_CHARACTERS },
  "#": { ...SIMPLE, symbol: "#", first: "#", allowed: URI_CHARACTERS },
  ".": { ...SIMPLE, symbol: ".", first: ".", separator: "." },
  "/": { ...SIMPLE, symbol: "/", first: "/", separator: "/" },
  ";": { ...SIMPLE, symbol: ";", first: ";", separator: ";", named: true },
  "?": { ...SIMPLE, symbol: "?", first: "?", separator: "&", named: true, ifEmpty: "=" },
  "&": { ...SIMPLE, symbol: "&", first: "&", separator: "&", named: true, ifEmpty: "=" },
};

/** §2.1, with erratum 6937, which allows "'": every character that an IRI can hold. */
const LITERAL: CharacterSet = ALLOWED.query | RESERVED;

/** Each takes kilobytes once a template is compiled for matching. Real ones have a few dozen. */
export const MAX_VARIABLES = 2 ** 15;

/** How much of a name a message shows. */
const LONGEST_QUOTED = 40;

/** In a lenient template, a literal is all the text up to the next brace. */
const LENIENT_LITERAL = /[^{}]*/y;

/** The characters of a name, including the two that only a lenient template accepts. */
const NAME = /[\w.%$-]*/y;
const LENIENT_ONLY = /[$-]/;
/** Finds an empty name, a misplaced dot or an incomplete escape. */
const INVALID_IN_NAME = /^\.|^$|\.\.|\.$|%(?![\dA-Fa-f]{2})/;
const PREFIX_LENGTH = /[1-9]\d{0,3}(?!\d)/y;

function fail(offset: number, problem: string, remedy: string): never {
  throw syntaxError("invalid-template", null, offset, problem, remedy);
}

function failInExpression(text: string, open: number, at: number): never {
  if (at >= text.length) fail(open, 'the "{" is never closed', 'add "}"');
  const problem = `${describeCharacter(text, at)} is not allowed here in an expression`;
  fail(at, problem, 'write names of letters, digits, "_" and inner dots, as in {?a,b*,c.d:3}');
}

/** The variable at `start` of the expression that opens at `open`, and the offset after it. */
function readVariable(
  text: string,
  open: number,
  start: number,
  options?: TemplateOptions,
): [Variable, number] {
  const candidate = text.slice(start, skipPattern(text, start, NAME));
  const nonstandard = options?.lenient ? -1 : candidate.search(LENIENT_ONLY);
  const invalid = candidate.search(INVALID_IN_NAME);
  if (nonstandard >= 0 && (invalid < 0 || nonstandard < invalid)) {
    const problem = `RFC 6570 allows no "${candidate[nonstandard]}" in a name`;
    fail(start + nonstandard, problem, "accept it with the option lenient");
  }
  if (invalid >= 0) failInExpression(text, open, start + invalid);
  // A string that has been a property key is interned, which makes it faster to look up.
  const [name = candidate] = Object.keys({ [candidate]: null });
  const at = start + candidate.length;
  const explode = text[at] === "*";
  if (text[at] !== ":")
    return [{ name, explode, maxLength: Number.POSITIVE_INFINITY }, explode ? at + 1 : at];
  const end = skipPattern(text, at + 1, PREFIX_LENGTH);
  if (end === at + 1) fail(end, "the prefix has no valid length", "write a number from 1 to 9999");
  return [{ name, explode, maxLength: Number(text.slice(at + 1, end)) }, end];
}

function readExpression(
  text: string,
  open: number,
  options?: TemplateOptions,
): [Expression, number] {
  const operator = OPERATORS[text.charAt(open + 1)];
  const variables: Variable[] = [];
  let at = operator ? open + 1 : open;
  do {
    const [variable, end] = readVariable(text, open, at + 1, options);
    checkCount(variables.push(variable), "variables", MAX_VARIABLES);
    at = end;
  } while (text[at] === ",");
  if (text[at] !== "}") failInExpression(text, open, at);
  return [{ operator: operator ?? SIMPLE, variables }, at + 1];
}

/** The parts of a template, one at a time. Throws at its first fault. */
export function* readTemplate(text: string, options?: TemplateOptions): Generator<Part> {
  let count = 0;
  for (let at = 0; at < text.length; ) {
    if (text[at] === "{") {
      const [expression, end] = readExpression(text, at, options);
      count += expression.variables.length;
      checkCount(count, "variables", MAX_VARIABLES);
      yield expression;
      at = end;
      continue;
    }
    const end = options?.lenient ? skipPattern(text, at, LENIENT_LITERAL) : skip(text, at, LITERAL);
    if (end === at) {
      const [character = ""] = text.slice(at);
      const remedy = `write it as ${encode(character, NOTHING, null, at)}`;
      fail(at, `${describeCharacter(text, at)} is not allowed in a template`, remedy);
    }
    yield encode(text.slice(at, end), URI_CHARACTERS, null, at);
    at = end;
  }
}

export function variablesOf(parts: readonly Part[]): Variable[] {
  return parts.flatMap((part) => (typeof part === "string" ? [] : part.variables));
}

export function nameOf(variable: Variable): string {
  return `the variable "${variable.name.slice(0, LONGEST_QUOTED)}"`;
}

/** Whether an expression writes query parameters, which are the only ones that may be left out. */
export function isQuery({ operator }: Expression): boolean {
  return operator.separator === "&";
}

/** Whether an expression is `{+…}`, whose values may hold delimiters wherever it stands. */
export function isReserved({ operator }: Expression): boolean {
  return operator.symbol === "+";
}

/** An expression as a template has it, or `""` for no variables. */
export function writeExpression(symbol: string, variables: readonly Variable[]): string {
  const specs = variables.map(({ name, explode, maxLength }) => {
    if (explode) return `${name}*`;
    return Number.isFinite(maxLength) ? `${name}:${maxLength}` : name;
  });
  return specs.length === 0 ? "" : `{${symbol}${specs.join(",")}}`;
}
