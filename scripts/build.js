// Builds dist/ from src/, in three forms:
//   esm/   tsc's module for each source file, for bundlers and browsers
//   node/  those bundled into a few files, which Node loads several times as fast, and the command
//   cjs/   the same bundles as CommonJS, for loaders that cannot require() a module, and the types
import { execSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import { build } from "rolldown";
import { ENTRIES } from "./entries.js";

const isPackage = (specifier) => !specifier.startsWith(".") && !isAbsolute(specifier);

/** Node takes the format of a `.js` file from the nearest manifest, and so does TypeScript. */
function markAsCommonJS(folder) {
  writeFileSync(`${folder}/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');
}

/** With two declarations of a class, a value from a .cts module would not fit in an .mts one. */
function shareDeclarations() {
  for (const { module } of ENTRIES) {
    const shared = posix.relative(posix.dirname(`esm/${module}`), `cjs/${module}.js`);
    writeFileSync(`dist/esm/${module}.d.ts`, `export * from "${shared}";\n`);
  }
  rmSync("dist/cjs/cli", { recursive: true }); // The command is no entry, so it needs no types.
}

/** Gives the bundler tsc's maps, so that its own lead all the way back to the TypeScript. */
const withSourceMaps = {
  name: "with-source-maps",
  load(file) {
    if (!file.endsWith(".js")) return null; // The bundler's own helpers
    return { code: readFileSync(file, "utf8"), map: readFileSync(`${file}.map`, "utf8") };
  },
};

/**
 * All entries are bundled together, so that there is one copy of each class. The bundler is
 * Rolldown because esbuild renames a class that refers to itself, as `URI` to `_URI`.
 */
async function bundleLibrary(dir, format) {
  await build({
    input: Object.fromEntries(ENTRIES.map(({ module }) => [module, `./dist/esm/${module}.js`])),
    external: isPackage,
    plugins: [withSourceMaps],
    output: {
      dir,
      format,
      // Each file adds to the time of an import, so the core is not split by who uses what.
      codeSplitting: { groups: [{ name: "core", test: /[\\/]dist[\\/]esm[\\/]core[\\/]/ }] },
      chunkFileNames: "shared/[name].js",
      minifyInternalExports: false,
      // Editors read the documentation from the declarations.
      comments: { jsdoc: false },
      esModule: true,
      strict: true,
      sourcemap: true,
      sourcemapExcludeSources: true, // The package has src/.
    },
  });
}

/** CommonJS with its own copy of the library starts soonest. What is imported on demand is apart. */
async function bundleCommand() {
  await build({
    input: "./dist/esm/cli/main.js",
    external: isPackage,
    platform: "node",
    output: {
      dir: "dist/node/cli",
      format: "cjs",
      chunkFileNames: "[name].js",
      comments: false,
      strict: true,
    },
  });
  markAsCommonJS("dist/node/cli");
  chmodSync("dist/node/cli/main.js", 0o755);
}

/** Scripts may also call the command by this path, and it should start as fast from there. */
function forwardCommand() {
  const forward = `#!/usr/bin/env node
import { createRequire } from "node:module";
createRequire(import.meta.url)("../../node/cli/main.js");
`;
  writeFileSync("dist/esm/cli/main.js", forward);
  chmodSync("dist/esm/cli/main.js", 0o755);
  rmSync("dist/esm/cli/main.js.map");
}

rmSync("dist", { recursive: true, force: true });
execSync("tsc", { stdio: "inherit" });
shareDeclarations();
await bundleLibrary("dist/node", "esm");
await bundleLibrary("dist/cjs", "cjs");
markAsCommonJS("dist/cjs");
await bundleCommand();
forwardCommand();
