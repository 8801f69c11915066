// React Native's bundler transforms every module with its Babel preset, including the modules of
// installed packages.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { describe, expect, inject, test } from "vitest";
import { blocksOf, withChecks } from "../support/examples.js";
import { evaluate, LOADERS, USES } from "./tools.js";

const project = inject("project");
const babel = createRequire(join(project, "package.json"))("@babel/core");

/**
 * Code that removes the methods newer than ES2022, because React Native's engine lacks some of
 * them.
 */
const REMOVE_NEWER_METHODS = `
  for (const name of ["toReversed", "toSorted", "toSpliced", "with", "findLast", "findLastIndex"]) {
    delete Array.prototype[name];
    delete Object.getPrototypeOf(Uint8Array.prototype)[name];
  }
  delete String.prototype.isWellFormed;
  delete String.prototype.toWellFormed;
  delete Object.groupBy;
  delete Map.groupBy;`;

/**
 * Returns an esbuild plugin that transforms the installed packages with the Babel preset. `profile`
 * selects the generation of the JavaScript engine.
 */
function withPreset(profile) {
  // The bundler handles the imports. In this test, the bundler is esbuild.
  const options = { unstable_transformProfile: profile, disableImportExportTransform: true };
  const transformed = new Map();
  const transform = (filename) =>
    babel.transformSync(readFileSync(filename, "utf8"), {
      filename,
      cwd: project,
      sourceType: "unambiguous",
      presets: [["module:@react-native/babel-preset", options]],
    }).code;
  return {
    name: "react-native",
    setup({ onLoad }) {
      onLoad({ filter: /\.[cm]?js$/ }, ({ path }) => {
        if (!path.startsWith(project) || path.includes("@babel")) return null;
        if (!transformed.has(path)) transformed.set(path, transform(path));
        return { contents: transformed.get(path) };
      });
    },
  };
}

// React Native's bundler uses dist/esm for `import`. It uses dist/cjs for `require`, and when it
// ignores the `exports` field.
describe.each([
  ["default", "esm"],
  ["default", "cjs"],
  ["hermes-stable", "esm"],
])("with React Native's Babel profile %s and dist/%s", (profile, form) => {
  const plugins = [withPreset(profile)];
  const alias = Object.fromEntries(
    Object.keys(USES).map((path) => [
      `urikit${path}`,
      `./node_modules/urikit/dist/${form}${path}/index.js`,
    ]),
  );

  /** Bundles each module into an app, runs it, and returns its `results` export. */
  async function resultsOf(sources) {
    const files = [];
    for (const contents of sources) {
      const outfile = join(project, `app-${files.length}.mjs`);
      await build({
        stdin: { contents, loader: "ts", resolveDir: project },
        absWorkingDir: project,
        nodePaths: [resolve("node_modules")], // For the other packages that the examples import
        bundle: true,
        format: "esm",
        alias,
        plugins,
        outfile,
      });
      files.push(outfile);
    }
    const body = `${REMOVE_NEWER_METHODS}
      const apps = ${JSON.stringify(files)}.map((file) => load(require("node:url").pathToFileURL(file)));
      return (await Promise.all(apps)).map(({ results }) => results);`;
    return evaluate(project, LOADERS[0], body);
  }

  test("every entry point works", async () => {
    const sources = Object.entries(USES).map(
      ([path, [use]]) => `import * as entry from "urikit${path}"; export const results = ${use};`,
    );
    expect(await resultsOf(sources)).toEqual(Object.values(USES).map(([, result]) => result));
  });

  test("the manual's examples return the results that they show", async () => {
    const results = (await resultsOf(blocksOf("ts").map(({ code }) => withChecks(code)))).flat();
    expect(results).not.toEqual([]);
    expect(results.map(({ actual }) => actual)).toEqual(results.map(({ expected }) => expected));
  });
});
