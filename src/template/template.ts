import { checkString, wrongType } from "../core/syntax/arguments.js";
import { URIKitError } from "../core/syntax/errors.js";
import { BRAND, checkOptions, isInput, textOf, type URIInput } from "../core/syntax/input.js";
import { expandChecked } from "./checked.js";
import { expand, type Variables } from "./expand.js";
import { LenientMatcher } from "./lenient.js";
import { Matcher } from "./match.js";
import {
  addValues,
  checkGivenValues,
  fillTemplate,
  needsOriginal,
  type PartialExpansion,
} from "./partial.js";
import { type Part, parseTemplate, type TemplateOptions, variablesOf } from "./syntax.js";
import type {
  Filled,
  Present,
  RequiredName,
  TemplateMatch,
  Values,
  ValuesLike,
  VariableName,
} from "./types.js";

function checkVariables(variables: Variables = {}): Variables {
  if (
    typeof variables === "object" &&
    variables &&
    !(Symbol.iterator in variables) &&
    !isInput(variables)
  )
    return variables;
  throw wrongType("the variables", "a plain object", variables);
}

/** The public properties from which a template can be compiled again. */
interface Source {
  readonly "~text": string;
  readonly "~lenient": boolean;
}

/** A parsed template. Its matcher is built when it is first needed. */
interface Compiled {
  readonly parts: readonly Part[];
  matcher: Matcher | LenientMatcher | undefined;
}

function compile(source: Source): Compiled {
  const parts = [...parseTemplate(source["~text"], { lenient: source["~lenient"] })];
  return { parts, matcher: undefined };
}

/**
 * The compiled form of each deep copy, such as lodash's `cloneDeep` makes. A copy has no private
 * fields, so it cannot store this itself.
 */
const compiledCopies = new WeakMap<Source, Compiled>();

function compileCopy(copy: Source): Compiled {
  const compiled = compiledCopies.get(copy) ?? compile(copy);
  compiledCopies.set(copy, compiled);
  return compiled;
}

/**
 * A parsed URI template (RFC 6570, level 4). If the text is a string literal, the type checker
 * knows the names of its variables.
 *
 * @example
 * const template = new URITemplate("/users/{id}{?fields*}");
 * template.expand({ id: 7, fields: ["a", "b"] }); // "/users/7?fields=a&fields=b"
 * template.match("/users/7?fields=a"); // { id: "7", fields: ["a"] }
 */
export class URITemplate<
  Text extends string = string,
  // These are type parameters, and are not derived in each member, so that every template can be
  // assigned to a plain `URITemplate`.
  Name extends string = VariableName<Text>,
  Match = TemplateMatch<Text>,
  Needed extends string = RequiredName<Text>,
> {
  /** The name of each variable, listed once, in order of first appearance. */
  readonly variables: readonly Name[];
  // These two are ordinary properties so that deep equality and `console.log` can see them.
  /** @internal */
  readonly "~text": string;
  /** @internal */
  readonly "~lenient": boolean;
  /**
   * @internal The template and values from which `partial` made this template. It is set only if
   * the origin must be checked against them once the remaining values are known.
   */
  declare "~original"?: PartialExpansion;
  readonly #compiled: Compiled;

  /**
   * Parses a template.
   *
   * @throws URISyntaxError with the offset of the first syntax error.
   */
  constructor(text: Text);
  /**
   * Parses a template.
   *
   * @throws URISyntaxError with the offset of the first syntax error.
   */
  constructor(text: Text, options?: TemplateOptions);
  constructor(text: Text, options?: TemplateOptions) {
    this["~text"] = checkString(text, "a template");
    this["~lenient"] = Boolean(checkOptions(options)?.lenient);
    this.#compiled = compile(this);
    // This cast and those in the match methods tell the type checker that the names found at run
    // time are the ones that the types extract from `Text`.
    const names = new Set(variablesOf(this["~compiled"].parts).map(({ name }) => name));
    this.variables = [...names] as Name[];
  }

  /**
   * Returns the URI for these values. Only the object's own properties are used.
   *
   * @throws URIKitError if a list or map has a prefix modifier, or if a value contains a lone
   * surrogate.
   * @throws TypeError if a value has an unsupported type, such as a `Date` or a nested list.
   */
  expand(variables?: Values<Name>): string;
  /**
   * Returns the URI for values whose type is an interface. It throws as the other overload does.
   */
  expand<Given extends ValuesLike<Given, Name>>(variables: Given): string;
  expand(variables?: Variables): string {
    return expand(this["~compiled"].parts, checkVariables(variables));
  }

  /**
   * Expands the template as {@link expand} does, with extra checks for untrusted values.
   *
   * @throws URIKitError if a variable outside `{?…}` and `{&…}` is undefined or empty, if a value
   * creates a `.` or `..` segment, or if a value of `{+…}` changes the scheme, host or port that
   * the template states.
   */
  expandChecked(variables: Values<Name> & Present<Needed>): string;
  /** Does the same for values whose type is an interface. It throws as the other overload does. */
  expandChecked<Given extends ValuesLike<Given, Name>>(variables: Given & Present<Needed>): string;
  expandChecked(variables: Variables): string {
    return this["~expandChecked"](checkVariables(variables));
  }

  /** @internal */
  private "~expandChecked"(variables: Variables): string {
    if (this["~original"]) {
      const { parts, values } = addValues(this["~original"], variables);
      expandChecked(parts, values);
    }
    return expandChecked(this["~compiled"].parts, variables);
  }

  /**
   * Fills in some variables, and returns the remaining template. A variable that is omitted or
   * `undefined` stays in the template. Expanding the result with the other values returns the same
   * URI as a single expansion, except for the order of query parameters.
   *
   * @throws URIKitError if {@link expandChecked} would reject a value, or if no template can
   * express the result, as when only one variable of `{a,b}` is given.
   * @example
   * new URITemplate("/e{/id}/r{?page}").partial({ id: 9 }).toString(); // "/e/9/r{?page}"
   */
  partial<Given extends ValuesLike<Given, Name>>(
    variables: Given,
  ): URITemplate<
    string,
    Exclude<Name, Filled<Given>>,
    Omit<Match, Filled<Given>>,
    Exclude<Needed, keyof Given>
  >;
  /**
   * Does the same, but the result is a plain `URITemplate`. It throws as the other overload does.
   */
  partial(variables: Values<Name>): URITemplate;
  partial(variables: Variables): unknown {
    const values = checkVariables(variables);
    const expansion = addValues(
      this["~original"] ?? { parts: this["~compiled"].parts, values: {} },
      values,
    );
    checkGivenValues(expansion.parts, expansion.values);
    const remaining = new URITemplate(fillTemplate(this["~compiled"].parts, values), {
      lenient: this["~lenient"],
    });
    if (needsOriginal(expansion)) remaining["~original"] = expansion;
    return remaining;
  }

  /**
   * Returns the decoded values that expand to `uri`, or `null` if there are none. Query parameters
   * may be missing or in any order. If several matches are possible, each variable, from left to
   * right, ends before the first delimiter at which the rest can match. The time is linear in the
   * length of the URI. A server should use {@link matchChecked} instead.
   *
   * @throws URIKitError if the URI is too long or contains a lone surrogate.
   */
  match(uri: URIInput): Match | null {
    return this["~match"](uri) as Match | null;
  }

  /**
   * Matches an untrusted URI as {@link match} does, but also returns `null` if
   * {@link expandChecked} would reject the values. A value can still contain a `/` that was decoded
   * from `%2F`.
   *
   * @throws URIKitError in the same cases as {@link match}.
   * @example
   * new URITemplate("/api/{id}").matchChecked("/api/%2e%2e"); // null
   */
  matchChecked(uri: URIInput): (Match & Present<Needed>) | null {
    const values = this["~match"](uri);
    try {
      if (values !== null) this["~expandChecked"](values);
    } catch (error) {
      if (error instanceof URIKitError) return null;
      throw error;
    }
    return values as (Match & Present<Needed>) | null;
  }

  /** @internal */
  private "~match"(uri: URIInput): Variables | null {
    const compiled = this["~compiled"];
    compiled.matcher ??= this["~lenient"]
      ? new LenientMatcher(compiled.parts)
      : new Matcher(compiled.parts);
    return compiled.matcher.match(textOf(uri));
  }

  /** @internal */
  private get "~compiled"(): Compiled {
    return #compiled in this ? this.#compiled : compileCopy(this);
  }

  /** @internal */
  get [BRAND](): string {
    return "URITemplate";
  }

  /** @internal Tells Vue not to wrap this value in a reactive proxy. */
  get __v_skip(): boolean {
    return true;
  }

  /** Returns the template as it was written. */
  toString(): string {
    return this["~text"];
  }

  /** Returns the same text as {@link toString}, for `JSON.stringify`. */
  toJSON(): string {
    return this["~text"];
  }
}

/** Reports whether `new URITemplate(text, options)` would accept the text. It never throws. */
export function isValidTemplate(text: unknown, options: TemplateOptions | undefined): boolean;
/**
 * Reports whether `text` is a valid RFC 6570 template. The operators that the RFC reserves for
 * future use are not valid. It never throws.
 */
export function isValidTemplate(text: unknown): boolean;
export function isValidTemplate(text: unknown, options?: TemplateOptions): boolean {
  if (typeof text !== "string") return false;
  try {
    for (const _ of parseTemplate(checkString(text, "a template"), options));
    return true;
  } catch (error) {
    if (error instanceof URIKitError) return false;
    throw error;
  }
}
