// Packs both tarballs once, and installs them into projects as their users would.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";

import { tmpdir } from "node:os";
import { join } from "node:path";
import { run, tarballIn } from "./tools.js";

const USERS_TOOLS = [
  // `Uint8Array` has no type parameter in TypeScript 5.5, and gained one in 5.7.
  "typescript-5.5@npm:typescript@5.5",
  "typescript-5.7@npm:typescript@5.7",
  "typescript-5.9@npm:typescript@5.9",
  "vue@3",
  // This is the last version that runs on Node 20.
  "@react-native/babel-preset@0.86",
  "@babel/core@7",
  "@babel/runtime@7",
];

function createProject(folder, packages) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(`npm install --no-audit ${packages.map((name) => `"${name}"`).join(" ")}`, folder);
  cpSync("test/package/consumer", folder, { recursive: true });
  return folder;
}

export default function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "urikit-package-"));
  provide("folder", folder);
  provide("manifestBeforePacking", readFileSync("package.json", "utf8"));
  run(`npm pack --pack-destination "${folder}"`, ".");
  run(`npm run pack:core -- "${folder}"`, ".");

  const [full, core] = ["urikit", "urikit-core"].map((name) => tarballIn(folder, name));
  provide("project", createProject(join(folder, "both"), [full, core, ...USERS_TOOLS]));
  provide("coreProject", createProject(join(folder, "core"), [core]));
  return () => rmSync(folder, { recursive: true });
}
