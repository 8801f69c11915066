// Bundles parts of the built package as an application would, and holds them to their budgets.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** What is imported, from where, its budget in bytes, and the one package that it may bring along. */
const BUDGETS = [
  ["{ isValidURI }", "urikit", 2000],
  ["{ parseURI, normalizeURI, resolve }", "urikit", 8500],
  ["*", "urikit", 16000],
  ["{ fileURIToPath }", "urikit/schemes", 6000],
  ["{ parseDataURI }", "urikit/schemes", 9000, "whatwg-mimetype"],
];

for (const [names, entry, budget, allowed] of BUDGETS) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export ${names} from "${entry}";`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const bytes = gzipSync(outputFiles[0].contents).length;
  const dependencies = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([file, { bytesInOutput }]) => bytesInOutput > 0 && file.includes("node_modules"))
    .map(([file]) => file)
    .filter((file) => !file.includes(`node_modules/${allowed}/`));
  console.log(`${names.padEnd(36)} ${String(bytes).padStart(6)} of ${budget} bytes`);
  if (dependencies.length > 0) console.error(`it imports ${dependencies.join(", ")}`);
  if (bytes > budget || dependencies.length > 0) process.exitCode = 1;
}
