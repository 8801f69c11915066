import { describe, expect, inject, test } from "vitest";
import { compile, compilersIn } from "./tools.js";

const project = inject("project");
const CLEAN = { stdout: "", status: 0 };

describe.each(compilersIn(project))("with TypeScript %s", (_version, compiler) => {
  test("a user's declaration files can name the type of every result", () => {
    expect(compile(project, compiler, ["user.mts"])).toEqual(CLEAN);
  });

  test("returned bytes can be passed to Blob, and their type accepts any Uint8Array", () => {
    expect(compile(project, compiler, ["bytes.mts"])).toEqual(CLEAN);
  });
});
