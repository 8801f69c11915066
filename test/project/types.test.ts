import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

test("the published types catch mistakes, and fit Ajv and Standard Schema", () => {
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node";
  const { stdout, status } = spawnSync(`npx tsc ${flags} test/project/types.check.ts`, {
    shell: true,
    encoding: "utf8",
  });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
