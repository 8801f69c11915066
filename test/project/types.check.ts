// types.test.ts compiles this file, and never runs it. Each line that is marked as an expected
// error must fail to compile.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { Ajv } from "ajv";
import {
  type IRIReference,
  iriReference,
  pctEncode,
  Query,
  resolve,
  URI,
  URIBuilder,
  type URIReference,
  Validator,
} from "urikit";
import { formats, uriResolver } from "urikit/ajv";
import { match, parse } from "urikit/grammar";
import { URITemplate } from "urikit/template";
import { expectTypeOf } from "vitest";

const template = new URITemplate("{+base}/{id}{/path*}{?q:3,last.name}");
template.expand({ base: "a", id: 1, path: ["a"], "last.name": new Map([["a", true]]) });
template.expand();
// @ts-expect-error: the variable name is misspelt
template.expand({ idd: 1 });
// @ts-expect-error: lists cannot be nested
template.expand({ path: [["a"]] });
expectTypeOf(template.variables).toEqualTypeOf<
  readonly ("base" | "id" | "path" | "q" | "last.name")[]
>();
expectTypeOf(template.match("")).toEqualTypeOf<{
  base?: string;
  id?: string | string[];
  path?: string[];
  q?: string;
  "last.name"?: string | string[];
} | null>();
const unknown = new URITemplate(String(template));
unknown.expand({ anything: 1 });
expectTypeOf(unknown.match("")?.anything).toEqualTypeOf<string | string[] | undefined>();
const routes: URITemplate[] = [template, new URITemplate("/a/{b}"), unknown];
routes.map((route) => route.expand({ b: 1 }));

new Ajv({ formats, uriResolver });

expectTypeOf<Validator>().toExtend<StandardSchemaV1<string, URIReference | IRIReference>>();
expectTypeOf<StandardSchemaV1.InferOutput<Validator>>().toEqualTypeOf<
  URIReference | IRIReference
>();
expectTypeOf(new Validator().validate("")).toEqualTypeOf<URIReference>();
expectTypeOf(new Validator().validate(iriReference(""))).toEqualTypeOf<IRIReference>();

const uri = new URI(new URL("http://h"));
uri.path = "/a";
uri.port = 80;
resolve(uri, iriReference(""));
// @ts-expect-error: a path is not a whole reference
resolve(uri, uri.path);
// @ts-expect-error: a reference is immutable
iriReference("").path = "";
declare const anyBytes: Uint8Array;
let bytes = pctEncode(anyBytes);
new Blob([bytes, bytes.subarray(1)]);
bytes = anyBytes;
// @ts-expect-error: the variable's type is Uint8Array, not `any`
bytes = "text";

expectTypeOf(parse("", "URI").path).toEqualTypeOf<string>();
// @ts-expect-error: the grammar has no rule with this name
match("", "URI-reference");

interface Filter {
  tag: string[];
  page?: number;
}
interface Range {
  from: number;
}
declare const filter: Filter;
declare const range: Range;
declare const nested: { range: Range };
new URIBuilder({ host: "h" }).addQueryFrom(filter).extendQueryWith(range).extendPathWith("a", 7);
new Query(filter).append("a", null);
uri.query = { a: 1 };
// @ts-expect-error: pairs cannot be nested
new URIBuilder().addQueryFrom(nested);
unknown.expand(filter);
unknown.expand(nested);
template.expand({ path: range, id: uri.searchParams, base: uri.path });
// @ts-expect-error: a Date is not accepted as a map
template.expand({ id: new Date() });

class Endpoint extends URI {
  calls = 0;
}
expectTypeOf(new Endpoint().clone().calls).toEqualTypeOf<number>();

const keys = new URITemplate("/users/{user-id}/keys{/key}{?page}", { lenient: true });
keys.expandChecked({ "user-id": 1, key: "a" });
// @ts-expect-error: a variable of the path is missing
keys.expandChecked({ "user-id": 1, page: 2 });
// @ts-expect-error: a variable of the path cannot be undefined
keys.expandChecked({ "user-id": 1, key: undefined });
// @ts-expect-error: the variable name is misspelt
keys.partial({ user: 1 });
const ofUser = keys.partial({ "user-id": 1 });
ofUser.expandChecked({ key: "a" });
// @ts-expect-error: `partial` has already filled in this variable
ofUser.expand({ "user-id": 2 });
// @ts-expect-error: `key` is still required
ofUser.expandChecked({ page: 2 });
expectTypeOf(ofUser.variables).toEqualTypeOf<readonly ("key" | "page")[]>();
routes.push(keys, ofUser);

const checked = new URITemplate("/{id}{/rest*}{?q}").matchChecked("");
if (checked) {
  const found: [string | string[], string[]] = [checked.id, checked.rest];
  // @ts-expect-error: a query parameter can be undefined, even after `matchChecked`
  found[0] = checked.q;
}
new URI("", { asWritten: true }).resolve(resolve("", "", { asWritten: true }));
// @ts-expect-error: the second argument is an options object, not a base
new URI("", "https://h/");
