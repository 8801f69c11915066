import { checkString, wrongType } from "../core/syntax/arguments.js";
import { URIKitError } from "../core/syntax/errors.js";
import { BRAND, checkOptions, isInput, textOf, type URIInput } from "../core/syntax/input.js";
import { expandChecked } from "./checked.js";
import { expand, type Variables } from "./expand.js";
import { LenientMatcher } from "./lenient.js";
import { Matcher } from "./match.js";
import { checkGiven, type Filling, filledWith, fillTemplate, isUndecided } from "./partial.js";
import { type Part, readTemplate, type TemplateOptions, variablesOf } from "./syntax.js";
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
  const parts = [...readTemplate(source["~text"], { lenient: source["~lenient"] })];
  return { parts, matcher: undefined };
}

/** A deep copy, such as lodash's `cloneDeep` makes, has no private fields, so its state is kept here. */
const compiledCopies = new WeakMap<Source, Compiled>();

function compileCopy(copy: Source): Compiled {
  const compiled = compiledCopies.get(copy) ?? compile(copy);
  compiledCopies.set(copy, compiled);
  return compiled;
}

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
  Needed extends string = RequiredName<Text>,
> {
  /** The names of the variables, each once, in the order in which they first appear. */
  readonly variables: readonly Name[];
  // These two are properties so that deep equality and `console.log` see them.
  /** @internal */
  readonly "~text": string;
  /** @internal */
  readonly "~lenient": boolean;
  /**
   * @internal The template and values that `partial` made this one from. It is set only if some of
   * those values cannot be checked until the remaining variables are known.
   */
  declare "~undecided"?: Filling;
  readonly #compiled: Compiled;

  /** @throws URISyntaxError with the offset of the first fault. */
  constructor(text: Text);
  /** @throws URISyntaxError with the offset of the first fault. */
  constructor(text: Text, options?: TemplateOptions);
  constructor(text: Text, options?: TemplateOptions) {
    this["~text"] = checkString(text, "a template");
    this["~lenient"] = Boolean(checkOptions(options)?.lenient);
    this.#compiled = compile(this);
    // The casts here and in the matches join what is read at run time to what the types read of `Text`.
    const names = new Set(variablesOf(this["~compiled"].parts).map(({ name }) => name));
    this.variables = [...names] as Name[];
  }

  /**
   * The URI for these values. Only an object's own properties count.
   *
   * @throws URIKitError for a list or map under a prefix modifier, or for a lone surrogate.
   */
  expand(variables?: Values<Name>): string;
  expand<Given extends ValuesLike<Given, Name>>(variables: Given): string;
  expand(variables?: Variables): string {
    return expand(this["~compiled"].parts, checkVariables(variables));
  }

  /**
   * Like {@link expand}, for values that come from outside.
   *
   * @throws URIKitError if a variable outside `{?…}` and `{&…}` is undefined or empty, if values
   * make a `.` or `..` segment, or if one of `{+…}` would take the origin from the template.
   */
  expandChecked(variables: Values<Name> & Present<Needed>): string;
  expandChecked<Given extends ValuesLike<Given, Name>>(variables: Given & Present<Needed>): string;
  expandChecked(variables: Variables): string {
    return this["~expandChecked"](checkVariables(variables));
  }

  /** @internal */
  private "~expandChecked"(variables: Variables): string {
    if (this["~undecided"]) {
      const { parts, values } = filledWith(this["~undecided"], variables);
      expandChecked(parts, values);
    }
    return expandChecked(this["~compiled"].parts, variables);
  }

  /**
   * The template that is left with these variables filled in. `undefined` leaves one open. Expanding
   * it with the rest gives what one expansion would, but for the order of query parameters.
   *
   * @throws URIKitError where no template can say that, as for one variable of `{a,b}`, and for a
   * value that {@link expandChecked} would refuse.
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
  partial(variables: Values<Name>): URITemplate;
  partial(variables: Variables): unknown {
    const values = checkVariables(variables);
    const filling = filledWith(
      this["~undecided"] ?? { parts: this["~compiled"].parts, values: {} },
      values,
    );
    checkGiven(filling.parts, filling.values);
    const left = new URITemplate(fillTemplate(this["~compiled"].parts, values), {
      lenient: this["~lenient"],
    });
    if (isUndecided(filling)) left["~undecided"] = filling;
    return left;
  }

  /**
   * The decoded variables that expand to `uri`, or `null`. Query parameters may be missing or in
   * any order. Where there is a choice, each variable from the left ends before the first
   * delimiter at which the rest can match. Time is linear in the URI. Servers want {@link matchChecked}.
   */
  match(uri: URIInput): Match | null {
    return this["~match"](uri) as Match | null;
  }

  /**
   * Like {@link match}, for URIs that come from outside: `null` too where {@link expandChecked} would
   * refuse the variables. A value can still hold a `/`, decoded from `%2F`.
   *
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

  /** The template as it was written. */
  toString(): string {
    return this["~text"];
  }

  toJSON(): string {
    return this["~text"];
  }
}

/** Whether `new URITemplate(text, options)` would take the text. Never throws. */
export function isValidTemplate(text: unknown, options: TemplateOptions | undefined): boolean;
/** Whether `text` is a template by RFC 6570, without the operators that it reserves. Never throws. */
export function isValidTemplate(text: unknown): boolean;
export function isValidTemplate(text: unknown, options?: TemplateOptions): boolean {
  if (typeof text !== "string") return false;
  try {
    for (const _ of readTemplate(checkString(text, "a template"), options));
    return true;
  } catch (error) {
    if (error instanceof URIKitError) return false;
    throw error;
  }
}
