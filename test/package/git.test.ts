import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, test } from "vitest";
import { evaluate, LOADERS, run } from "./tools.js";

/** Creates a repository that contains the current working tree, including uncommitted changes. */
function commitWorkingTree(repository) {
  const files = run("git ls-files -z --cached --others --exclude-standard", ".").split("\0");
  for (const file of files.filter(existsSync)) cpSync(file, join(repository, file));
  const settings = "-c user.name=Test -c user.email=test@example.com -c commit.gpgSign=false";
  run(`git init && git add --all && git ${settings} commit --message Test`, repository);
}

test("installing from a git URL builds the library and the command", { timeout: 600_000 }, () => {
  const [repository, project] = ["repository", "from-git"].map((name) =>
    join(inject("folder"), name),
  );
  commitWorkingTree(repository);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  run(`npm install --no-audit "git+${pathToFileURL(repository)}"`, project);

  const body = 'return (await load("urikit")).normalizeURI("X://H");';
  for (const loader of LOADERS) expect(evaluate(project, loader, body)).toBe("x://h");
  expect(run("node_modules/.bin/urikit normalize X://H", project)).toBe("x://h\n");
});
