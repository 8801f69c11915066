import { expect, test } from "vitest";
import { checkTypes } from "../support/types.js";

test("the published types catch mistakes, and are compatible with Ajv and Standard Schema", () => {
  expect(checkTypes(["test/project/types.check.ts"])).toEqual({ stdout: "", status: 0 });
});
