/** Parses a template (RFC 6570 §2) into literals and expressions. */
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
import { skipPattern } from "../core/syntax/patterns.js";
import { encode } from "../core/syntax/percent-coding.js";

/** How an operator expands its variables. It is a column of the table in RFC 6570 appendix A. */
export interface Operator {
  /** The operator's character in a template, or `""` for a simple expression. */
  readonly symbol: string;
  /** The text before the first defined variable. */
  readonly first: string;
  readonly separator: string;
  /** Whether each value is written as `name=value`. */
  readonly named: boolean;
  /** The text after the name if the value is empty. */
  readonly ifEmpty: string;
  /** The characters that are not percent-encoded in a value. */
  readonly allowed: CharacterSet;
}

export interface Variable {
  readonly name: string;
  readonly explode: boolean;
  /** The length in a prefix modifier such as `{name:3}`, or `Infinity` if there is none. */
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

/** A literal or an expression. A literal is stored in its expanded, percent-encoded form. */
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

/** The characters of a literal: all that an IRI can contain (§2.1; erratum 6937 adds "'"). */
const LITERAL: CharacterSet = ALLOWED.query | RESERVED;

/** Each variable uses kilobytes when compiled for matching. Real templates have a few dozen. */
export const MAX_VARIABLES = 2 ** 15;

/** The maximum length of a variable's name in an error message. */
const LONGEST_QUOTED = 40;

/** In a lenient template, a literal is all the text up to the next brace. */
const LENIENT_LITERAL = /[^{}]*/y;

/** The characters of a name, including the two that only a lenient template accepts. */
const NAME = /[\w.%$-]*/y;
const LENIENT_ONLY = /[$-]/;
/** Finds an empty name, a misplaced dot or an incomplete escape. */
const INVALID_IN_NAME = /^\.|^$|\.\.|\.$|%(?![\dA-Fa-f]{2})/;
const PREFIX_LENGTH = /[1-9]\d{0,3}(?!\d)/y;

function fail(offset: number, problem: string, suggestion: string): never {
  throw syntaxError("invalid-template", null, offset, problem, suggestion);
}

function failInExpression(text: string, open: number, at: number): never {
  if (at >= text.length) fail(open, 'the "{" is never closed', 'add "}"');
  const problem = `${describeCharacter(text, at)} is not allowed here in an expression`;
  fail(at, problem, 'write names of letters, digits, "_" and inner dots, as in {?a,b*,c.d:3}');
}

/**
 * Parses the variable at `start`, and returns it with the offset after it. `open` is the offset of
 * the expression's "{".
 */
function parseVariable(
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
    const suggestion = "accept it with the option lenient";
    throw syntaxError(
      "invalid-template",
      null,
      start + nonstandard,
      problem,
      suggestion,
      "lenient",
    );
  }
  if (invalid >= 0) failInExpression(text, open, start + invalid);
  // Using a string as a property key interns it, which makes later lookups with it faster.
  const [name = candidate] = Object.keys({ [candidate]: null });
  const at = start + candidate.length;
  const explode = text[at] === "*";
  if (text[at] !== ":")
    return [{ name, explode, maxLength: Number.POSITIVE_INFINITY }, explode ? at + 1 : at];
  const end = skipPattern(text, at + 1, PREFIX_LENGTH);
  if (end === at + 1) fail(end, "the prefix has no valid length", "write a number from 1 to 9999");
  return [{ name, explode, maxLength: Number(text.slice(at + 1, end)) }, end];
}

function parseExpression(
  text: string,
  open: number,
  options?: TemplateOptions,
): [Expression, number] {
  const operator = OPERATORS[text.charAt(open + 1)];
  const variables: Variable[] = [];
  let at = operator ? open + 1 : open;
  do {
    const [variable, end] = parseVariable(text, open, at + 1, options);
    checkCount(variables.push(variable), "variables", MAX_VARIABLES);
    at = end;
  } while (text[at] === ",");
  if (text[at] !== "}") failInExpression(text, open, at);
  return [{ operator: operator ?? SIMPLE, variables }, at + 1];
}

/** Parses a template and yields its parts one at a time. Throws at the first syntax error. */
export function* parseTemplate(text: string, options?: TemplateOptions): Generator<Part> {
  let count = 0;
  for (let at = 0; at < text.length; ) {
    if (text[at] === "{") {
      const [expression, end] = parseExpression(text, at, options);
      count += expression.variables.length;
      checkCount(count, "variables", MAX_VARIABLES);
      yield expression;
      at = end;
      continue;
    }
    const end = options?.lenient ? skipPattern(text, at, LENIENT_LITERAL) : skip(text, at, LITERAL);
    if (end === at) {
      const [character = ""] = text.slice(at);
      const suggestion = `write it as ${encode(character, NOTHING, null, at)}`;
      fail(at, `${describeCharacter(text, at)} is not allowed in a template`, suggestion);
    }
    yield encode(text.slice(at, end), URI_CHARACTERS, null, at);
    at = end;
  }
}

export function variablesOf(parts: readonly Part[]): Variable[] {
  return parts.flatMap((part) => (typeof part === "string" ? [] : part.variables));
}

/** Returns the phrase that names a variable in an error message. */
export function describeVariable(variable: Variable): string {
  return `the variable "${variable.name.slice(0, LONGEST_QUOTED)}"`;
}

/** Reports whether an expression is `{?…}` or `{&…}`. Only their variables are optional. */
export function isQuery({ operator }: Expression): boolean {
  return operator.separator === "&";
}

/** Reports whether an expression is `{+…}`, whose values may contain any delimiter. */
export function isReserved({ operator }: Expression): boolean {
  return operator.symbol === "+";
}

/** Returns the text of an expression, such as `{?a,b*}`, or `""` if there are no variables. */
export function writeExpression(symbol: string, variables: readonly Variable[]): string {
  const specs = variables.map(({ name, explode, maxLength }) => {
    if (explode) return `${name}*`;
    return Number.isFinite(maxLength) ? `${name}:${maxLength}` : name;
  });
  return specs.length === 0 ? "" : `{${symbol}${specs.join(",")}}`;
}
