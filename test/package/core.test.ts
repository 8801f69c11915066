import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import {
  compile,
  compilersIn,
  evaluate,
  filesIn,
  LINTERS,
  LOADERS,
  run,
  tarballIn,
  USES,
} from "./tools.js";

const project = inject("coreProject");
const installed = join(project, "node_modules/urikit-core");
const manifest = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
const files = filesIn(installed);

/**
 * The build selects these entry points automatically. If one of them gained a dependency, it would
 * disappear from urikit-core, which would break its users.
 */
const PATHS = ["", "/ajv", "/grammar", "/query", "/template", "/web"];

test("urikit-core exports the entry points that need no dependency", () => {
  expect(Object.keys(manifest.exports)).toEqual(
    [...PATHS, "/package.json"].map((path) => `.${path}`),
  );
});

test("urikit-core installs as one package, with no command and no scripts", () => {
  const folders = readdirSync(join(project, "node_modules"));
  expect(folders.toSorted()).toEqual([".package-lock.json", "urikit-core"]);
  expect(Object.keys(manifest).filter((field) => /dependencies|bin|scripts/i.test(field))).toEqual(
    [],
  );
});

test("urikit-core contains no source maps, sources or manual, and is under 1 MB", () => {
  const isCode = (file) => /^dist\/.*\.(js|d\.ts)$/.test(file) && !file.includes("/cli/");
  expect(files.filter((file) => !isCode(file)).sort()).toEqual([
    "LICENSE",
    "README.md",
    "dist/cjs/package.json",
    "package.json",
  ]);
  const paths = files.map((file) => join(installed, file));
  expect(paths.filter((path) => readFileSync(path, "utf8").includes("sourceMappingURL"))).toEqual(
    [],
  );
  expect(paths.reduce((bytes, path) => bytes + statSync(path).size, 0)).toBeLessThan(1e6);
});

describe.each(LOADERS)("when loaded with $way", (loader) => {
  test.each(PATHS)("urikit-core%s works", (path) => {
    const [use, result] = USES[path];
    const body = `const entry = await load("urikit-core${path}"); return ${use};`;
    expect(evaluate(project, loader, body)).toBe(result);
  });

  test.each([
    ["urikit", "urikit-core"],
    ["urikit-core", "urikit"],
  ])("the values of %s are accepted by the functions of %s", (producer, consumer) => {
    const body = `const { compareAcrossPackages } = await import("./across.mjs");
      return compareAcrossPackages(load, "${producer}", "${consumer}");`;
    const { foreign, own } = evaluate(inject("project"), loader, body);
    expect(foreign.parseURI.resolve).toBe("https://example.com/a/d");
    expect(foreign).toEqual(own);
  });
});

test.each(compilersIn(inject("project")))(
  "the types of urikit-core compile with TypeScript %s",
  (_, compiler) => {
    const source = `${PATHS.map((path, n) => `export * as entry${n} from "urikit-core${path}";`).join("\n")}
    import { parseURI, resolve } from "urikit-core";
    export const target: string = resolve(parseURI("x:/a"), "b");
    // @ts-expect-error
    resolve(1, 2);`;
    const users = ["core.mts", "core.cts"];
    for (const user of users) writeFileSync(join(project, user), source);
    expect(compile(project, compiler, users)).toEqual({ stdout: "", status: 0 });
  },
);

test.each(LINTERS)("%s reports no problems in urikit-core", (_name, command, successMessage) => {
  const tarball = tarballIn(inject("folder"), "urikit-core");
  expect(run(`npx --no ${command} "${tarball}"`, ".")).toContain(successMessage);
});
