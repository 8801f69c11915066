import { expect, test } from "vitest";
import { checkTypes } from "../support/types.js";

test("the types find the same names in a lenient template as the parser does", () => {
  expect(checkTypes(["test/template/types.check.ts"])).toEqual({ stdout: "", status: 0 });
});
