// types.test.ts compiles this file and never runs it. Each line marked as an error must be one.
import { URITemplate } from "urikit/template";
import { expectTypeOf } from "vitest";

const items = new URITemplate("/my files 100%/{$id}{?$top:3,$select*}", { lenient: true });
expectTypeOf(items.variables).toEqualTypeOf<readonly ("$id" | "$top" | "$select")[]>();
expectTypeOf(items.match("")).toEqualTypeOf<{
  $id?: string | string[];
  $top?: string;
  $select?: string[];
} | null>();
items.expandChecked({ $id: 1, $top: 5 });
// @ts-expect-error: the "$" is part of the name
items.expand({ top: 5 });
// @ts-expect-error: a variable of the path is missing
items.expandChecked({ $top: 5 });
expectTypeOf(items.partial({ $id: 1 }).variables).toEqualTypeOf<readonly ("$top" | "$select")[]>();
