// Builds dist/ from src/, in three forms:
//   esm/   a module for each source file, for bundlers and browsers
//   cjs/   the same as CommonJS, for loaders that cannot require() those, and the declarations
//   node/  a few bundled files, which Node loads several times as fast
import { execSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { build } from "esbuild";
import { compact } from "./compact.js";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const ENTRIES = Object.values(exports).flatMap((entry) => entry.import?.split("esm/")[1] ?? []);

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(ending));

function compile() {
  for (const project of ["tsconfig.json", "tsconfig.cjs.json"]) {
    execSync(`tsc --project ${project}`, { stdio: "inherit" });
  }
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
}

/** With two declarations of a class, a value from a .cts module would not fit in an .mts one. */
function shareDeclarations() {
  for (const file of filesIn("dist/esm", ".d.ts")) {
    const path = `dist/esm/${file}`;
    if (!ENTRIES.includes(file.replace(/d\.ts$/, "js"))) {
      rmSync(path);
      continue;
    }
    const shared = posix.relative(posix.dirname(path), posix.dirname(`dist/cjs/${file}`));
    const redirect = (specifier) => posix.join(shared, specifier);
    writeFileSync(path, readFileSync(path, "utf8").replace(/(?<=from ")\.[^"]+/g, redirect));
  }
}

/** The bundle that a compiled module is imported from: there is one copy of each class. */
function bundleOf(module) {
  if (module.startsWith("core/")) return "core.js";
  return ENTRIES.includes(module) ? module : null;
}

/** Leaves the imports of other bundles as imports, for output that is written to `folder`. */
const importBundles = (folder) => ({
  name: "import-bundles",
  setup({ onResolve }) {
    onResolve({ filter: /^\./ }, ({ path, resolveDir, kind }) => {
      const module = posix.relative("dist/esm", posix.join(resolveDir.replaceAll("\\", "/"), path));
      const bundle = kind === "entry-point" ? null : bundleOf(module);
      return bundle && { path: `./${posix.relative(folder, bundle)}`, external: true };
    });
  },
});

async function bundleForNode() {
  const common = { bundle: true, format: "esm", packages: "external", target: "node20" };
  const core = filesIn("dist/esm/core", ".js").map((file) => `export * from "./${file}";`);
  await build({
    ...common,
    stdin: { contents: core.join("\n"), resolveDir: "dist/esm/core" },
    outfile: "dist/node/core.js",
  });
  for (const entry of [...ENTRIES, "cli/main.js"]) {
    const folder = posix.dirname(entry);
    await build({
      ...common,
      entryPoints: [`./dist/esm/${entry}`],
      outdir: `dist/node/${folder}`,
      splitting: true, // The command loads its parsers on demand.
      plugins: [importBundles(folder)],
    });
  }
}

function compactCore() {
  for (const file of filesIn("dist/esm/core", ".js")) {
    const path = `dist/esm/core/${file}`;
    writeFileSync(path, compact(readFileSync(path, "utf8")));
  }
}

rmSync("dist", { recursive: true, force: true });
compile();
shareDeclarations();
await bundleForNode();
compactCore();
// Scripts may also call the command by this path, and it should start as fast from there.
writeFileSync("dist/esm/cli/main.js", '#!/usr/bin/env node\nimport "../../node/cli/main.js";\n');
for (const form of ["esm", "node"]) chmodSync(`dist/${form}/cli/main.js`, 0o755);
