import { spawnSync } from "node:child_process";

/** Compiles files as a user's strict project would, against the built declarations. */
export function checkTypes(files) {
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node";
  const { stdout, status } = spawnSync(`npx tsc ${flags} ${files.join(" ")}`, {
    shell: true,
    encoding: "utf8",
  });
  return { stdout, status };
}
