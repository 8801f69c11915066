import type { Command } from "commander";
import { Store } from "../../core/mutable/store.js";
import {
  findPairs,
  rawKey,
  readQueryText,
  removePairs,
  splitPairs,
} from "../../core/operations/pairs.js";
import { ASCII, IRI_WRITTEN, skip } from "../../core/syntax/characters.js";
import { split } from "../../core/syntax/components.js";
import type { RuleComponent } from "../../core/validator/errors.js";
import { readComponentName } from "../../core/validator/policy.js";
import { Path, Query } from "../../index.js";
import { forOption } from "../faults.js";
import { printable } from "../output.js";
import { readAsWritten } from "./as-written.js";
import { define, splitAssignment, takeInputs } from "./define.js";

type Edit = (store: Store) => void;

/** Whether `text` is `pieces` in order, with anything at all between one and the next. */
function matchesWildcards(text: string, [first = "", ...pieces]: readonly string[]): boolean {
  const last = pieces.pop();
  if (last === undefined) return text === first;
  let at = first.length;
  for (const piece of pieces) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return text.startsWith(first) && text.slice(at).endsWith(last);
}

function removeParameters(pattern: string): Edit {
  const pieces = pattern.split("*");
  return (store) => {
    const pairs = splitPairs(store.parts.query, "&");
    const found = findPairs(pairs, (pair) =>
      matchesWildcards(readQueryText(rawKey(pair), true), pieces),
    );
    if (found.length > 0) store.writeQuery(removePairs(pairs, found).join("&"));
  };
}

/** Each option, its help, and the edit that it makes of its value. */
function assign(component: RuleComponent, text: string | null): Edit {
  return (store) => store.set(component, text);
}

function changeParameter(method: "set" | "append", [key, value]: [string, string]): Edit {
  return (store) => new Query(store)[method](key, value);
}

type EditOption = readonly [flags: string, help: string, create: (value: string) => Edit];

const EDITS: readonly EditOption[] = [
  [
    "--set <component=text>",
    "replace a component with URI text",
    (assignment) => {
      const [name, text] = splitAssignment(assignment, "--set");
      return assign(readComponentName(name), text);
    },
  ],
  ["--unset <component>", "remove a component", (name) => assign(readComponentName(name), null)],
  [
    "--append-segment <text>",
    "add a segment to the path",
    (text) => (store) => Path.of(store).push(text),
  ],
  [
    "--set-param <key=value>",
    "give a parameter this one value, adding it if need be",
    (assignment) => changeParameter("set", splitAssignment(assignment, "--set-param")),
  ],
  [
    "--add-param <key=value>",
    "add a parameter at the end",
    (assignment) => changeParameter("append", splitAssignment(assignment, "--add-param")),
  ],
  [
    "--remove-param <key>",
    "remove the parameters with this key; * stands for anything",
    removeParameters,
  ],
  ["--sort-params", "sort the parameters by key", () => (store) => new Query(store).sort()],
];

export function addEdit(program: Command): void {
  const summary = "change parts of each input, in the order given, and leave the rest alone";
  const example = "--set scheme=https --remove-param 'utm_*' 'http://example.com/?utm_id=1&q=a+b'";
  const command = define(program, "edit", summary, example);
  const edits: Edit[] = [];
  for (const [flags, help, create] of EDITS) {
    const [option = ""] = flags.split(" ");
    command.option(flags, help).on(`option:${option.slice(2)}`, (value: string) => {
      const edit = forOption(option, () => create(value));
      // A value that no input could take is a wrong call, and not a fault of every line.
      forOption(option, () => edit(new Store(split("//host"), ASCII)));
      edits.push(edit);
    });
  }
  takeInputs(command, () => {
    if (edits.length === 0) throw new Error("there is no edit to make; see urikit edit --help");
    return {
      process({ text }) {
        // New text is written as the line is: escaped in a URI, and as it is in an IRI.
        const isASCII = skip(text, 0, ASCII) === text.length;
        const store = new Store(readAsWritten(text), isASCII ? ASCII : IRI_WRITTEN);
        for (const edit of edits) edit(store);
        return printable(store.toString());
      },
    };
  });
}
