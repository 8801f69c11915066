import { spawnSync } from "node:child_process";

/** Type-checks files against the built declarations, as a user's project in strict mode would. */
export function checkTypes(files) {
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node";
  const { stdout, status } = spawnSync(`npx tsc ${flags} ${files.join(" ")}`, {
    shell: true,
    encoding: "utf8",
  });
  return { stdout, status };
}
