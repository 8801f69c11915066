/** Reads the variables of a literal template in the type checker. */

import type { Authority } from "../core/mutable/authority.js";
import type { Path } from "../core/mutable/path.js";
import type { Scalar } from "../core/operations/pairs.js";
import type { URIInput } from "../core/syntax/input.js";

type Member = Scalar | null | undefined;

/** A string, number or boolean, a list of them, a map or query, or a URI for its text. `null` and `undefined` are undefined. */
export type TemplateValue =
  | Member
  | Exclude<URIInput, Uint8Array>
  | readonly Member[]
  | ReadonlyMap<string, Member>
  | { readonly [key: string]: Member }
  | Iterable<readonly [string, string]>
  | Path
  | Authority;

/** Each variable of `List` with its modifier, after `Mark`. */
type Split<List extends string, Mark extends string> = List extends `${infer Head},${infer Rest}`
  ? `${Mark}${Head}` | Split<Rest, Mark>
  : `${Mark}${List}`;

/** The variables of an expression. A "+" marks those whose commas stay part of a string. */
type SpecsIn<Expression extends string> = Expression extends `${"+" | "#"}${infer List}`
  ? Split<List, "+">
  : Split<Expression extends `${"." | "/" | ";" | "?" | "&"}${infer List}` ? List : Expression, "">;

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

/** The names of a template's variables, or `string` where its text is not known. */
export type VariableName<Text extends string> = string extends Text ? string : NameOf<Specs<Text>>;

/** What `expand` takes. Any variable may be left out. */
export type Values<Name extends string> = { readonly [Key in Name]?: TemplateValue };

/** The same for values whose types are interfaces, which have no index signature. */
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

/** The names of the variables outside `{?…}` and `{&…}`, or none where the text is not known. */
export type RequiredName<Text extends string> = string extends Text
  ? never
  : NameOf<RequiredSpecs<Text>>;

/** What `expandChecked` asks for beyond what `expand` does. */
export type Present<Name extends string> = { readonly [Key in Name]: NonNullable<unknown> };

/** The names that `partial` is sure to fill in. */
export type Filled<Given> = string extends keyof Given
  ? never
  : { [Key in keyof Given]-?: undefined extends Given[Key] ? never : Key }[keyof Given];

/** What `expand` takes for a template with this text. */
export type TemplateVariables<Text extends string> = Values<VariableName<Text>>;

/** What `match` gives. A variable that the URI does not have is left out. */
export type TemplateMatch<Text extends string> = string extends Text
  ? Partial<Record<string, string | string[]>>
  : { [Spec in Specs<Text> as NameOf<Spec>]?: MatchedValue<Spec> };
