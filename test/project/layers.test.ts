import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** Imports point only down this list, or along its second row. */
const LAYERS = [
  ["cli"],
  ["murl", "ajv", "template", "grammar", "domain", "idna", "query", "schemes", "web"],
  ["validator"],
  ["mutable"],
  ["reference"],
  ["operations"],
  ["syntax"],
];

const PACKAGES = {
  cli: /^(node:|commander$|htmlparser2$)/,
  schemes: /^whatwg-mimetype$/,
  domain: /^tldts$/,
  idna: /^tr46$/,
};

const files = readdirSync("src", { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts"));
const folderOf = (file) => file.replace(/^core\//, "").split("/")[0];
// The root entry may import what the validator may.
const layerOf = (file) =>
  file === "index.ts" ? 2 : LAYERS.findIndex((row) => row.includes(folderOf(file)));
const sources = new Map(files.map((file) => [file, readFileSync(`src/${file}`, "utf8")]));
const read = (file) => sources.get(file);

test.each(files)("%s imports only from its own layer and below", (file) => {
  const specifiers = [...read(file).matchAll(/(?:\bfrom |import\(|^import )"([^"]+)"/gm)].map(
    (match) => match[1],
  );
  const isAllowed = (specifier) =>
    specifier.startsWith(".")
      ? layerOf(posix.join(posix.dirname(file), specifier).replace(/js$/, "ts")) >= layerOf(file)
      : PACKAGES[folderOf(file)]?.test(specifier);
  expect(layerOf(file)).not.toBe(-1);
  expect(specifiers.filter((specifier) => !isAllowed(specifier))).toEqual([]);
});

test("every export of a module is used by another", () => {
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
  expect(unused).toEqual([]);
});
