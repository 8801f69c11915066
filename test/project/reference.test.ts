// Compares the reference sections of the manual with the built declaration files.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describeEntry } from "../support/declarations.js";

/** The pages that document each entry point. Some names, such as `resolve`, are in more than one. */
const PAGES = {
  ".": "api parsing editing operations secrets validator errors integrations",
  "./ajv": "integrations",
  "./domain": "hosts",
  "./grammar": "grammar",
  "./idna": "hosts",
  "./murl": "from-python",
  "./query": "queries",
  "./schemes": "schemes",
  "./template": "templates",
  "./web": "web secrets",
};

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const ENTRIES = Object.keys(exports).filter((entry) => exports[entry].import);

/** A declaration starts in the first column, and continues over indented lines and closing brackets. */
const DECLARATION =
  /^(?:abstract )?(class|interface|type|function|const) (\w+)(.*)((?:\n[ }>].*)*)/gm;
const MEMBER = /^(static )?(?:(?:readonly|abstract|get|set) )*([\w"~]+|\[Symbol\.\w+\])\??[(:<]/;
const OPTION_TABLE = /^\| Option \| Type \| Default \| Meaning \|\n.*\n((?:\|.*\n)+)/m;
/** A row of an option table in which no cell is empty. */
const OPTION_ROW = /(?<=^\| `)\w+(?=`(?: \| (?:\\\||[^|\n])+){3} \|$)/gm;

/** Returns the declarations in some TypeScript, by name. */
function parseDeclarations(code) {
  const declarations = new Map();
  for (const [, kind, name, head, body] of code.matchAll(DECLARATION)) {
    // Lines with a deeper indentation than the first belong to nested types.
    const indentation = /^\n +/.exec(body)?.[0] ?? "\n ";
    const members = body.split(indentation).flatMap((line) => {
      const [, modifier = "", member] = MEMBER.exec(line) ?? [];
      return member ? [modifier + member] : [];
    });
    declarations.set(name, { kind, head, body, members });
  }
  return declarations;
}

/** Returns the members of a type or class, including those that it inherits or picks from another. */
function membersOf(name, api) {
  const { head, members } = api.declarations.get(name);
  const picked = /= Pick<\w+, ([^>]+)>/.exec(head)?.[1].match(/\w+/g) ?? [];
  const parent = /^(?:<.*>)? extends (\w+)/.exec(head)?.[1];
  // An error class lists only what it adds, because its parent is documented too.
  const inherits = api.declarations.has(parent) && !parent.endsWith("Error");
  return [...new Set([...members, ...picked, ...(inherits ? membersOf(parent, api) : [])])];
}

function apiOf(entry) {
  const text = describeEntry(exports[entry].require.replace(/js$/, "d.ts"), new Set());
  return {
    names: /^exports: (.*)/.exec(text)[1].split(", "),
    declarations: parseDeclarations(text),
  };
}

function manualOf(entry) {
  const pages = PAGES[entry].split(" ");
  return pages.map((page) => readFileSync(`docs/${page}.md`, "utf8")).join("\n");
}

/**
 * Returns the option names in each option table, keyed by the table's type. That is the first of
 * `types` that the section mentions before the table.
 */
function optionTablesOf(manual, types) {
  const tables = new Map();
  for (const section of manual.split(/^#+ /m)) {
    const table = OPTION_TABLE.exec(section);
    if (!table) continue;
    const mentioned = section.slice(0, table.index).match(/(?<=`)\w+(?=`)/g) ?? [];
    const owner = mentioned.find((name) => types.includes(name));
    tables.set(owner, table[1].match(OPTION_ROW) ?? []);
  }
  return tables;
}

/** Returns a message for each difference between an entry point and the text of its manual. */
function findGaps(entry, manual) {
  const api = apiOf(entry);
  const documented = parseDeclarations(
    (manual.match(/(?<=^```typescript\n).*?(?=^```)/gms) ?? []).join(""),
  );
  const isType = (name) => /^(?:type|interface)$/.test(api.declarations.get(name).kind);
  const tables = optionTablesOf(manual, api.names.filter(isType));

  return api.names.flatMap((name) => {
    const compare = (listed) => {
      const actual = membersOf(name, api);
      return [
        ...actual.filter((it) => !listed.includes(it)).map((it) => `${name}: ${it} is missing`),
        ...listed.filter((it) => !actual.includes(it)).map((it) => `${name}: ${it} does not exist`),
      ];
    };
    if (tables.has(name)) return compare(tables.get(name));
    if (name.endsWith("Options")) return [`${name} has no table`];

    const declaration = documented.get(name);
    if (!declaration) {
      // A type that is too complex to show may be explained in a row of a table.
      const hasRow = new RegExp(`^\\| \`${name}(?:<\\w+>)?\` \\|`, "m").test(manual);
      return api.declarations.get(name).kind === "type" && hasRow ? [] : [`${name} is missing`];
    }
    if (!/^(?:class|interface)$/.test(declaration.kind)) return [];
    // This interface inherits its fields from a mapped type, which `membersOf` cannot evaluate.
    if (name === "AjvComponents") return [];
    const model = /The same members as (\w+)/.exec(declaration.body)?.[1] ?? name;
    return compare(documented.get(model).members);
  });
}

test("every entry point has a page in the manual", () => {
  expect(Object.keys(PAGES)).toEqual(ENTRIES);
});

test.each(ENTRIES)("the manual has every export, member and option of %s", (entry) => {
  expect(findGaps(entry, manualOf(entry))).toEqual([]);
});

test.each([
  [".", /^function join\(.*\n/m, ["join is missing"]],
  [".", /^const MAX_LENGTH.*\n/m, ["MAX_LENGTH is missing"]],
  [".", /^type HostKind.*\n/m, ["HostKind is missing"]],
  [".", /^ {2}allowOrigins.*\n/m, ["Validator: allowOrigins is missing"]],
  [".", /^ {2}toBytes.*\n/m, ["IRI: toBytes is missing", "URI: toBytes is missing"]],
  [".", /^ {2}static fromURI.*\n/m, ["URIBuilder: static fromURI is missing"]],
  [".", /^\| `pathRelative`.*\n/m, ["RelativizeOptions: pathRelative is missing"]],
  [".", /^\| `zoneId`.*\n/m, ["ValidityOptions: zoneId is missing"]],
  ["./grammar", /^function compose.*\n/m, ["compose is missing"]],
  ["./template", /^\| `TemplateValue`.*\n/m, ["TemplateValue is missing"]],
  ["./web", /^\| `idna`.*\n/m, ["CleanOptions: idna is missing"]],
  ["./web", /`"https"`/, ["DefaultSchemeOptions: scheme is missing"]],
  ["./web", /^ {2}readonly end.*\n/m, ["FoundURL: end is missing"]],
  ["./domain", /^\| Option.*\n/m, ["DomainOptions has no table"]],
])("the check reports a gap if the manual of %s lacks %s", (entry, text, gaps) => {
  expect(findGaps(entry, manualOf(entry).replace(text, ""))).toEqual(gaps);
});

test("the check reports a documented option that does not exist", () => {
  expect(findGaps("./domain", manualOf("./domain").replace("| `icannOnly`", "| `icann`"))).toEqual([
    "DomainOptions: icannOnly is missing",
    "DomainOptions: icann does not exist",
  ]);
});
