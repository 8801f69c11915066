import { checkString, wrongType } from "../core/syntax/arguments.js";
import { URIKitError } from "../core/syntax/errors.js";
import { textOf, type URIInput } from "../core/syntax/input.js";
import { expand } from "./expand.js";
import { Matcher } from "./match.js";
import { type Part, readTemplate, variablesOf } from "./syntax.js";
import type { TemplateMatch, Values, VariableName } from "./types.js";

/**
 * A URI template (RFC 6570, level 4), compiled once. A literal one gives the names of its
 * variables to the type checker.
 *
 * @example
 * const template = new URITemplate("/users/{id}{?fields*}");
 * template.expand({ id: 7, fields: ["a", "b"] }); // "/users/7?fields=a&fields=b"
 * template.match("/users/7?fields=a"); // { id: "7", fields: ["a"] }
 */
export class URITemplate<
  Text extends string = string,
  // Derived here and not in the members, so that any template is also a plain `URITemplate`.
  Name extends string = VariableName<Text>,
  Match = TemplateMatch<Text>,
> {
  /** The names of the variables, each once, in the order in which they first appear. */
  readonly variables: readonly Name[];
  readonly #text: string;
  readonly #parts: readonly Part[];
  #matcher: Matcher | undefined;

  /** @throws URISyntaxError with the offset of the first fault. */
  constructor(text: Text) {
    this.#text = checkString(text, "a template");
    this.#parts = [...readTemplate(text)];
    // The casts here and in `match` join what is read at run time to what the types read of `Text`.
    const names = new Set(variablesOf(this.#parts).map(({ name }) => name));
    this.variables = [...names] as Name[];
  }

  /**
   * The URI for these values. Only an object's own properties count.
   *
   * @throws URIKitError for a list or map under a prefix modifier, or for a lone surrogate.
   */
  expand(variables?: Values<Name>): string {
    if (
      variables !== undefined &&
      (typeof variables !== "object" || !variables || Symbol.iterator in variables)
    ) {
      throw wrongType("the variables", "a plain object", variables);
    }
    return expand(this.#parts, variables ?? {});
  }

  /**
   * The decoded variables that expand to `uri`, or `null`. Query parameters may be missing or in
   * any order. Where there is a choice, each variable from the left ends before the first
   * delimiter at which the rest can match. Time is linear in the URI.
   */
  match(uri: URIInput): Match | null {
    this.#matcher ??= new Matcher(this.#parts);
    return this.#matcher.match(textOf(uri)) as Match | null;
  }

  /** The template as it was written. */
  toString(): string {
    return this.#text;
  }

  toJSON(): string {
    return this.#text;
  }
}

/** Whether `text` is a template by RFC 6570, without the operators that it reserves. Never throws. */
export function isValidTemplate(text: unknown): boolean {
  if (typeof text !== "string") return false;
  try {
    for (const _ of readTemplate(checkString(text, "a template")));
    return true;
  } catch (error) {
    if (error instanceof URIKitError) return false;
    throw error;
  }
}
