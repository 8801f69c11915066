import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** The tests import the package's entries by their names, and get the source. */
const alias = [
  {
    find: /^urikit(\/\w+)?$/,
    replacement: `${fileURLToPath(new URL("src", import.meta.url))}$1/index.ts`,
  },
];

/** The tests that need more: huge inputs, the public suites, a browser, or the registry. */
const SEPARATE = ["large", "conformance", "browser", "package"];

export default defineConfig({
  resolve: { alias },
  test: {
    // Only a bound on hanging: no test measures time.
    testTimeout: 180_000,
    hookTimeout: 600_000,
    // No test leaves state behind, and loading the source once for each file took a third of the time.
    isolate: false,
    maxWorkers: "100%",
    coverage: {
      // The command's tests run dist/esm/cli, whose source maps lead back to src/cli.
      include: ["src/**/*.ts", "dist/esm/cli/**/*.js"],
      // This file runs only in child processes, which are not measured.
      exclude: ["**/cli/main.*"],
      reporter: ["text", "html"],
      reportsDirectory: "node_modules/.cache/coverage",
    },
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: SEPARATE.map((name) => `test/${name}/**`),
        },
      },
      ...SEPARATE.map((name) => ({
        extends: true,
        test: {
          name,
          include: [`test/${name}/*.test.ts`],
          globalSetup: name === "package" ? "test/package/setup.js" : [],
        },
      })),
    ],
  },
});
