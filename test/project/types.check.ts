// Compiled by types.test.ts and never run. A line marked as an error has to be one.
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
// @ts-expect-error: misspelt
template.expand({ idd: 1 });
// @ts-expect-error: lists do not nest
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
// @ts-expect-error: immutable
iriReference("").path = "";
declare const anyBytes: Uint8Array;
let bytes = pctEncode(anyBytes);
new Blob([bytes, bytes.subarray(1)]);
bytes = anyBytes;
// @ts-expect-error: they are still bytes
bytes = "text";

expectTypeOf(parse("", "URI").path).toEqualTypeOf<string>();
// @ts-expect-error: no such rule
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
// @ts-expect-error: pairs do not nest
new URIBuilder().addQueryFrom(nested);
unknown.expand(filter);
unknown.expand(nested);
template.expand({ path: range, id: uri.searchParams, base: uri.path });
// @ts-expect-error: a date is no map
template.expand({ id: new Date() });

class Endpoint extends URI {
  calls = 0;
}
expectTypeOf(new Endpoint().clone().calls).toEqualTypeOf<number>();

const keys = new URITemplate("/users/{user-id}/keys{/key}{?page}", { lenient: true });
keys.expandChecked({ "user-id": 1, key: "a" });
// @ts-expect-error: a variable of the path is missing
keys.expandChecked({ "user-id": 1, page: 2 });
// @ts-expect-error: nor may it be undefined
keys.expandChecked({ "user-id": 1, key: undefined });
// @ts-expect-error: misspelt
keys.partial({ user: 1 });
const ofUser = keys.partial({ "user-id": 1 });
ofUser.expandChecked({ key: "a" });
// @ts-expect-error: filled in already
ofUser.expand({ "user-id": 2 });
// @ts-expect-error: still required
ofUser.expandChecked({ page: 2 });
expectTypeOf(ofUser.variables).toEqualTypeOf<readonly ("key" | "page")[]>();
routes.push(keys, ofUser);

const checked = new URITemplate("/{id}{/rest*}{?q}").matchChecked("");
if (checked) {
  const found: [string | string[], string[]] = [checked.id, checked.rest];
  // @ts-expect-error: a parameter may still be missing
  found[0] = checked.q;
}
new URI("", { asWritten: true }).resolve(resolve("", "", { asWritten: true }));
// @ts-expect-error: a base is no option
new URI("", "https://h/");
