// Builds dist/ from src/, in three forms:
//   esm/   a module for each source file, for bundlers and browsers
//   cjs/   the same as CommonJS, for loaders that cannot require() those, and the declarations
//   node/  a few bundled files, which Node loads several times as fast, and the command
import { execSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { build } from "esbuild";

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

const FOR_NODE = { bundle: true, packages: "external", target: "node20" };

async function bundleForNode() {
  const common = { ...FOR_NODE, format: "esm" };
  const core = filesIn("dist/esm/core", ".js").map((file) => `export * from "./${file}";`);
  await build({
    ...common,
    stdin: { contents: core.join("\n"), resolveDir: "dist/esm/core" },
    outfile: "dist/node/core.js",
  });
  for (const entry of ENTRIES) {
    const folder = posix.dirname(entry);
    await build({
      ...common,
      entryPoints: [`./dist/esm/${entry}`],
      outdir: `dist/node/${folder}`,
      plugins: [importBundles(folder)],
    });
  }
}

/** One file of CommonJS starts soonest. What is imported on demand still runs only then. */
async function bundleCommand() {
  await build({
    ...FOR_NODE,
    entryPoints: ["./dist/esm/cli/main.js"],
    outfile: "dist/node/cli/main.js",
    format: "cjs",
    platform: "node",
    minifyWhitespace: true,
    define: { "import.meta.url": "__filename" },
  });
  writeFileSync("dist/node/cli/package.json", '{ "type": "commonjs" }\n');
  // Scripts may also call the command by this path, and it should start as fast from there.
  const forward = `#!/usr/bin/env node
import { createRequire } from "node:module";
createRequire(import.meta.url)("../../node/cli/main.js");
`;
  writeFileSync("dist/esm/cli/main.js", forward);
  for (const form of ["esm", "node"]) chmodSync(`dist/${form}/cli/main.js`, 0o755);
}

rmSync("dist", { recursive: true, force: true });
compile();
shareDeclarations();
await bundleForNode();
await bundleCommand();
