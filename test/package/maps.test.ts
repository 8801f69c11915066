import { spawn } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { expect, inject, test } from "vitest";
import { evaluate, filesIn, LOADERS } from "./tools.js";

const project = inject("project");
const installed = join(project, "node_modules/urikit");

const lineOf = (file, line) => readFileSync(file, "utf8").split("\n")[line - 1];

test.each(LOADERS)(
  "when loaded with $way, a stack trace points to the line in the TypeScript source",
  (loader) => {
    const body = `const { URITemplate } = await load("urikit/template");
    const { URI } = await load("urikit");
    Error.stackTraceLimit = 50;
    return [() => new URI("//["), () => new URITemplate("{")].map((fail) => {
      try { fail() } catch ({ stack }) { return stack }
    });`;
    const withMaps = { ...loader, flags: [...loader.flags, "--enable-source-maps"] };
    for (const stack of evaluate(project, withMaps, body)) {
      const frames = [...stack.matchAll(/([^\s(]*node_modules.urikit[^:]+):(\d+)/g)];
      expect(frames.map(([, file]) => file).filter((file) => !file.endsWith(".ts"))).toEqual([]);
      expect(lineOf(frames[0][1], frames[0][2])).toMatch(/new \w+Error\(/);
    }
  },
);

test("the package contains every source map that it refers to, and the sources of each map", () => {
  const dist = join(installed, "dist");
  const maps = filesIn(dist).flatMap((file) => {
    const name = /^\/\/# sourceMappingURL=(.+)/m.exec(readFileSync(join(dist, file), "utf8"))?.[1];
    return name ? join(dist, dirname(file), name) : [];
  });
  const sources = maps.flatMap((map) =>
    JSON.parse(readFileSync(map, "utf8")).sources.map((source) => join(dirname(map), source)),
  );
  expect(sources).toContain(join(installed, "src/core/mutable/uri.ts"));
  expect(sources.filter((file) => !file.endsWith(".ts") || !existsSync(file))).toEqual([]);
});

/**
 * Asks tsserver, which editors use, for the definition of the name that starts a file's second
 * line.
 */
async function findDefinition(file) {
  const script = join(project, "node_modules/typescript-5.9/lib/tsserver.js");
  const server = spawn(process.execPath, [script, "--disableAutomaticTypingAcquisition"]);
  const send = (command, values) =>
    server.stdin.write(`${JSON.stringify({ type: "request", command, arguments: values })}\n`);
  send("compilerOptionsForInferredProjects", { options: { module: "nodenext" } });
  send("open", { file });
  send("definition", { file, line: 2, offset: 1 });
  try {
    for await (const line of createInterface({ input: server.stdout })) {
      const message = line.startsWith("{") ? JSON.parse(line) : {};
      if (message.command === "definition") return message.body[0];
    }
  } finally {
    server.kill();
  }
}

test.each([
  ["mts", "urikit", "URI", "export class URI "],
  ["cts", "urikit/web", "findURLs", "export function findURLs("],
])(
  "from a .%s file, go-to-definition reaches the source",
  async (extension, entry, name, start) => {
    const user = join(project, `definition.${extension}`);
    writeFileSync(user, `import { ${name} } from "${entry}";\n${name};\n`);
    const definition = await findDefinition(user);
    expect(definition.file).toContain("node_modules/urikit/src/");
    expect(lineOf(definition.file, definition.start.line)).toContain(start);
  },
);
