// Compiles src/ twice: to ES modules, and to CommonJS for loaders that cannot require() those.
import { execSync } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";

rmSync("dist", { recursive: true, force: true });
for (const project of ["tsconfig.json", "tsconfig.cjs.json"]) {
  execSync(`tsc --project ${project}`, { stdio: "inherit" });
}
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
chmodSync("dist/esm/cli/main.js", 0o755);
