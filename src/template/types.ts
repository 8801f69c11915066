/** Types that extract the variables from a template's text, if that text is a string literal. */

import type { Authority } from "../core/mutable/authority.js";
import type { Path } from "../core/mutable/path.js";
import type { Scalar } from "../core/operations/pairs.js";
import type { URIInput } from "../core/syntax/input.js";

type Member = Scalar | null | undefined;

/**
 * The value of a variable: a string, number or boolean; a list of those; a map or query; or a URI,
 * which is used as text. `null` and `undefined` mean that the variable is undefined.
 */
export type TemplateValue =
  | Member
  | Exclude<URIInput, Uint8Array>
  | readonly Member[]
  | ReadonlyMap<string, Member>
  | { readonly [key: string]: Member }
  | Iterable<readonly [string, string]>
  | Path
  | Authority;

/** Splits a comma-separated list into its variables, with their modifiers, and prepends `Mark`. */
type Split<List extends string, Mark extends string> = List extends `${infer Head},${infer Rest}`
  ? `${Mark}${Head}` | Split<Rest, Mark>
  : `${Mark}${List}`;

/**
 * The variables of an expression. Those of `{+…}` and `{#…}` are marked with "+", because a comma
 * in their matched text does not make them a list.
 */
type SpecsIn<Expression extends string> = Expression extends `${"+" | "#"}${infer List}`
  ? Split<List, "+">
  : Split<Expression extends `${"." | "/" | ";" | "?" | "&"}${infer List}` ? List : Expression, "">;

/** The variables of a whole template, each with its mark and modifier. */
type Specs<
  Text extends string,
  Found extends string = never,
> = Text extends `${string}{${infer Expression}}${infer Rest}`
  ? Specs<Rest, Found | SpecsIn<Expression>>
  : Found;

type NameOf<Spec extends string> = Spec extends `+${infer Rest}`
  ? NameOf<Rest>
  : Spec extends `${infer Name}*` | `${infer Name}:${string}`
    ? Name
    : Spec;

type MatchedValue<Spec extends string> = Spec extends `${string}*`
  ? string[]
  : Spec extends `+${string}` | `${string}:${string}`
    ? string
    : string | string[];

/** The names of a template's variables, or `string` if the text is not a literal type. */
export type VariableName<Text extends string> = string extends Text ? string : NameOf<Specs<Text>>;

/** The argument of `expand`. Any variable may be omitted. */
export type Values<Name extends string> = { readonly [Key in Name]?: TemplateValue };

/** The same as {@link Values}, but it also accepts interfaces, which have no index signature. */
export type ValuesLike<Given, Name extends string> = object & {
  readonly [Key in keyof Given]: Key extends Name ? TemplateValue | MapLike<Given[Key]> : never;
};

type MapLike<Given> = Given extends (...values: never) => unknown
  ? never
  : object & { readonly [Key in keyof Given]: Member };

type RequiredSpecs<
  Text extends string,
  Found extends string = never,
> = Text extends `${string}{${infer Expression}}${infer Rest}`
  ? RequiredSpecs<
      Rest,
      Expression extends `${"?" | "&"}${string}` ? Found : Found | SpecsIn<Expression>
    >
  : Found;

/** The names of the variables outside `{?…}` and `{&…}`, or `never` if the text is unknown. */
export type RequiredName<Text extends string> = string extends Text
  ? never
  : NameOf<RequiredSpecs<Text>>;

/** The additional requirement of `expandChecked`: these variables must have a value. */
export type Present<Name extends string> = { readonly [Key in Name]: NonNullable<unknown> };

/** The names that `partial` certainly fills in, because their type excludes `undefined`. */
export type Filled<Given> = string extends keyof Given
  ? never
  : { [Key in keyof Given]-?: undefined extends Given[Key] ? never : Key }[keyof Given];

/** The variables that `expand` accepts for a template with this text. */
export type TemplateVariables<Text extends string> = Values<VariableName<Text>>;

/** The result of `match` for a template with this text. Variables not in the URI are omitted. */
export type TemplateMatch<Text extends string> = string extends Text
  ? Partial<Record<string, string | string[]>>
  : { [Spec in Specs<Text> as NameOf<Spec>]?: MatchedValue<Spec> };
