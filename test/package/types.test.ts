import { describe, expect, inject, test } from "vitest";
import { compile, compilersIn } from "./tools.js";

const project = inject("project");
const CLEAN = { stdout: "", status: 0 };

describe.each(compilersIn(project))("with TypeScript %s", (_version, compiler) => {
  test("a user's declarations can name every result", () => {
    expect(compile(project, compiler, ["user.mts"])).toEqual(CLEAN);
  });

  test("bytes are any Uint8Array, and fit a Blob too", () => {
    expect(compile(project, compiler, ["bytes.mts"])).toEqual(CLEAN);
  });
});
