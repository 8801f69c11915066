// Bundles parts of the built root entry as an application would, and holds them to their budgets.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const BUDGETS = [
  ["{ isValidURI }", 2000],
  ["{ parseURI, normalizeURI, resolve }", 8500],
  ["*", 16000],
];

for (const [names, budget] of BUDGETS) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export ${names} from "urikit";`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const bytes = gzipSync(outputFiles[0].contents).length;
  const dependencies = Object.keys(metafile.inputs).filter((file) => file.includes("node_modules"));
  console.log(`${names.padEnd(36)} ${String(bytes).padStart(6)} of ${budget} bytes`);
  if (dependencies.length > 0) console.error(`the root entry imports ${dependencies.join(", ")}`);
  if (bytes > budget || dependencies.length > 0) process.exitCode = 1;
}
