// Builds dist/ from src/, in three forms:
//   esm/   One module for each source file, as tsc writes it. Bundlers and browsers use these.
//   node/  Those modules bundled into a few files, which Node loads several times as fast. The
//          command is here too.
//   cjs/   The same bundles as CommonJS, for loaders that cannot require() an ES module. The type
//          declarations are here too.
import { execSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import { build } from "rolldown";
import { ENTRIES } from "./entries.js";

const isPackage = (specifier) => !specifier.startsWith(".") && !isAbsolute(specifier);

/** Node and TypeScript both determine the format of a `.js` file from the nearest package.json. */
function markAsCommonJS(folder) {
  writeFileSync(`${folder}/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');
}

/**
 * Makes dist/esm re-export the declarations in dist/cjs. If a class were declared twice, a value
 * from a .cts module would have the wrong type in an .mts module.
 */
function shareDeclarations() {
  for (const { module } of ENTRIES) {
    const shared = posix.relative(posix.dirname(`esm/${module}`), `cjs/${module}.js`);
    writeFileSync(`dist/esm/${module}.d.ts`, `export * from "${shared}";\n`);
  }
  rmSync("dist/cjs/cli", { recursive: true }); // The command cannot be imported, so it needs no types.
}

/** Passes tsc's source maps to the bundler, so that the bundles map back to the TypeScript. */
const withSourceMaps = {
  name: "with-source-maps",
  load(file) {
    if (!file.endsWith(".js")) return null; // The bundler's own helpers have no source map.
    return { code: readFileSync(file, "utf8"), map: readFileSync(`${file}.map`, "utf8") };
  },
};

/**
 * Bundles all the entry points together, so that there is one copy of each class. The bundler is
 * Rolldown, because esbuild renames a class that refers to itself (`URI` becomes `_URI`).
 */
async function bundleLibrary(dir, format) {
  await build({
    input: Object.fromEntries(ENTRIES.map(({ module }) => [module, `./dist/esm/${module}.js`])),
    external: isPackage,
    plugins: [withSourceMaps],
    output: {
      dir,
      format,
      // Each extra file slows down an import, so all of the core goes into one chunk.
      codeSplitting: { groups: [{ name: "core", test: /[\\/]dist[\\/]esm[\\/]core[\\/]/ }] },
      chunkFileNames: "shared/[name].js",
      minifyInternalExports: false,
      // Editors read the documentation from the declarations.
      comments: { jsdoc: false },
      esModule: true,
      strict: true,
      sourcemap: true,
      sourcemapExcludeSources: true, // The package already contains src/.
    },
  });
}

/**
 * Bundles the command as CommonJS with its own copy of the library, because that starts fastest.
 * Modules that are imported on demand go into separate files.
 */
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

/**
 * Replaces dist/esm/cli/main.js with a file that loads the bundled command. Users' scripts may call
 * the command by that path, and it should start equally fast.
 */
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
