import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createProgram } from "../../dist/esm/cli/program.js";
import { describeEntry } from "../support/declarations.js";

function describeCommand(command) {
  const operands = command.registeredArguments.map((operand) => ` ${operand.name()}`).join("");
  return [
    `urikit ${command.name()}${operands}`,
    ...command.options.map(({ flags }) => `  ${flags}`),
  ].join("\n");
}

test("the public API matches the snapshot in api.txt", async () => {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const seen = new Set();
  const entries = Object.entries(exports)
    .filter(([, conditions]) => conditions.import)
    .map(([path, conditions]) => {
      const declarations = conditions.require.replace(/js$/, "d.ts");
      return `# urikit${path.slice(1)}\n\n${describeEntry(declarations, seen)}`;
    });
  const commands = createProgram().commands.map(describeCommand).join("\n");
  await expect(`${entries.join("\n")}\n# The command\n\n${commands}\n`).toMatchFileSnapshot(
    "api.txt",
  );
});
