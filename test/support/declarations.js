// Reads the public API from the built declaration files.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";

const DECLARATION =
  /^(?:export )?(?:declare )?(?:abstract )?(?:class|interface|type|function|const|namespace) (\w+)/;

const COMMENT = /^ *\/\*\*[\s\S]*?\*\/\n|^\/\/# sourceMappingURL=.*/gm;

/**
 * Returns a file's declarations by name, and the source file of each name that it imports or
 * re-exports.
 */
function readModule(file) {
  const text = readFileSync(file, "utf8").replace(COMMENT, "");
  const declarations = new Map();
  const origins = new Map();
  for (const statement of text.trim().split(/\n(?=[a-z])/)) {
    const [, names, from] =
      /^(?:import|export) (?:type )?\{([^}]*)\} from "(.*)\.js"/.exec(statement) ?? [];
    for (const name of names?.replaceAll("type ", "").match(/\w+/g) ?? []) {
      origins.set(name, resolve(dirname(file), `${from}.d.ts`));
    }
    const name = DECLARATION.exec(statement)?.[1];
    if (name === undefined) continue;
    const visible = statement.replace(/^ *(?:#private|private |protected ).*\n/gm, "");
    declarations.set(name, [
      ...(declarations.get(name) ?? []),
      visible.replace(/^(export )?(declare )?/, ""),
    ]);
  }
  return { declarations, origins };
}

/**
 * Returns text that lists the exports of an entry point, followed by every declaration that their
 * signatures refer to. Declarations in `seen` are skipped, and the others are added to it.
 */
export function describeEntry(file, seen) {
  const found = [];
  const visit = (path, name) => {
    const { declarations, origins } = readModule(path);
    if (origins.has(name)) return visit(origins.get(name), name);
    if (!declarations.has(name) || seen.has(`${path} ${name}`)) return;
    seen.add(`${path} ${name}`);
    const text = declarations.get(name).join("\n");
    found.push({ name, text });
    for (const word of new Set(text.match(/(?<=typeof )\w+|\b[A-Z]\w*/g))) visit(path, word);
  };
  const exported = [
    ...readFileSync(file, "utf8").matchAll(
      /^export (?:type )?(?:\{([^}]*)\}|(?:declare )?\w+ (\w+))/gm,
    ),
  ];
  const names = exported
    .flatMap((match) => (match[1] ?? match[2]).replaceAll("type ", "").match(/\w+/g) ?? [])
    .sort();
  for (const name of names) visit(resolve(file), name);
  const texts = found.sort((a, b) => (a.name < b.name ? -1 : 1)).map(({ text }) => text);
  return `exports: ${names.join(", ")}\n\n${texts.join("\n")}\n`;
}
