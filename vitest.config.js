import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** Has the package's entries imported from a folder of modules with this ending. */
const importFrom = (folder, ending) => ({
  alias: [
    {
      find: /^urikit(\/\w+)?$/,
      replacement: `${fileURLToPath(new URL(folder, import.meta.url))}$1/index${ending}`,
    },
  ],
});

/** The tests that need more: huge inputs, the public suites, a browser, or the registry. */
const SEPARATE = ["large", "conformance", "browser", "package"];

export default defineConfig({
  test: {
    // Only a bound on hanging: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 600_000,
    // No test leaves state behind, and loading the source once for each file took a third of the time.
    isolate: false,
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        resolve: importFrom("src", ".ts"),
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: SEPARATE.map((name) => `test/${name}/**`),
        },
      },
      {
        // The core's tests again, on the compacted modules that bundlers and browsers get.
        extends: true,
        resolve: importFrom("dist/esm", ".js"),
        test: { name: "compacted", include: ["test/core/**/*.test.ts"] },
      },
      ...SEPARATE.map((name) => ({
        extends: true,
        resolve: importFrom("src", ".ts"),
        test: { name, include: [`test/${name}/*.test.ts`] },
      })),
    ],
  },
});
