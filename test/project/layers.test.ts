import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** A folder may import from its own row and from the rows below it. */
const LAYERS = [
  ["cli"],
  ["murl", "ajv", "template", "grammar", "domain", "idna", "query", "schemes", "web"],
  ["validator"],
  ["mutable"],
  ["reference"],
  ["operations"],
  ["syntax"],
];

/** The command's folders, in the order in which data flows. Each may import from earlier ones. */
const STAGES = ["session", "bytes", "text", "detection", "readers", "jobs", "printers", "commands"];

/** The packages that each folder may import. Other folders may import none. */
const PACKAGES = {
  cli: /^(node:|(commander|htmlparser2|entities\/decode|markdown-it|@csstools\/css-tokenizer)$|@exodus\/bytes\/)/,
  schemes: /^whatwg-mimetype$/,
  domain: /^tldts$/,
  idna: /^tr46$/,
};

const files = readdirSync("src", { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts"));
const folderOf = (file) => file.replace(/^core\//, "").split("/")[0];
// The root entry point is in the same layer as the validator.
const layerOf = (file) =>
  file === "index.ts" ? 2 : LAYERS.findIndex((row) => row.includes(folderOf(file)));
const sources = new Map(files.map((file) => [file, readFileSync(`src/${file}`, "utf8")]));
const read = (file) => sources.get(file);
const specifiersOf = (file) =>
  [...read(file).matchAll(/(?:(?<![-\w])from |import\(|^import )"([^"]+)"/gm)].map(
    (match) => match[1],
  );
const targetOf = (file, specifier) =>
  posix.join(posix.dirname(file), specifier).replace(/js$/, "ts");
const importsOf = (file) =>
  specifiersOf(file)
    .filter((each) => each.startsWith("."))
    .map((each) => targetOf(file, each));

test.each(files)("%s imports only from its own layer and below", (file) => {
  const isAllowed = (specifier) =>
    specifier.startsWith(".")
      ? layerOf(targetOf(file, specifier)) >= layerOf(file)
      : PACKAGES[folderOf(file)]?.test(specifier);
  expect(layerOf(file)).not.toBe(-1);
  expect(specifiersOf(file).filter((specifier) => !isAllowed(specifier))).toEqual([]);
});

const commandFiles = files.filter((file) => file.startsWith("cli/"));

test("each folder of the command imports only from earlier stages", () => {
  const stageOf = (file) => [...STAGES, "program.ts", "main.ts"].indexOf(file.split("/")[1]);
  expect(commandFiles.filter((file) => stageOf(file) < 0)).toEqual([]);
  const upward = commandFiles.flatMap((file) =>
    importsOf(file)
      .filter((target) => target.startsWith("cli/") && stageOf(target) > stageOf(file))
      .map((target) => `${file} imports ${target}`),
  );
  expect(upward).toEqual([]);
});

test("every export of an internal module is used by another module", () => {
  const unused = files
    .filter((file) => !file.endsWith("index.ts"))
    .flatMap((file) => {
      const others = [...sources].filter(([other]) => other !== file).map(([, text]) => text);
      const names = [
        ...read(file).matchAll(/^export (?:async )?(?:const|function\*?|class) (\w+)/gm),
      ];
      return names
        .map((match) => match[1])
        .filter(
          (name) =>
            !others.some((text) => text.includes(name) && new RegExp(`\\b${name}\\b`).test(text)),
        );
    });
  // The API snapshot test calls this function to list the command's options.
  expect(unused).toEqual(["createProgram"]);
});
