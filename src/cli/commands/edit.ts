import type { Command } from "commander";
import { Store } from "../../core/mutable/store.js";
import { rawKey, readQueryText, splitPairs } from "../../core/operations/pairs.js";
import { isPlusASpace, isWebScheme } from "../../core/operations/schemes.js";
import { matchesPieces } from "../../core/operations/wildcards.js";
import { ASCII, IRI_WRITTEN, skip } from "../../core/syntax/characters.js";
import { split } from "../../core/syntax/components.js";
import { readComponentName } from "../../core/validator/policy.js";
import { Path, Query, type RuleComponent } from "../../index.js";
import { type Fault, forOption } from "../faults.js";
import { printableURL } from "../printing.js";
import type { Session } from "../session.js";
import { readAsWritten } from "./as-written.js";
import { checkArgument, define, noticeComma, splitAssignment } from "./define.js";
import { takeInputs } from "./inputs.js";

type Edit = (store: Store) => void;

function removeParameters(pattern: string): Edit {
  const pieces = pattern.split("*");
  return (store) => {
    const pairs = splitPairs(store.parts.query, "&");
    const plusAsSpace = isPlusASpace(store.parts.scheme);
    const kept = pairs.filter(
      (pair) => pair === "" || !matchesPieces(readQueryText(rawKey(pair), plusAsSpace), pieces),
    );
    if (kept.length < pairs.length) store.setQuery(kept.join("&"));
  };
}

function assign(component: RuleComponent, text: string | null): Edit {
  return (store) => store.set(component, text);
}

function changeParameter(method: "set" | "append", [key, value]: [string, string]): Edit {
  return (store) => new Query(store)[method](key, value);
}

type EditOption = readonly [flags: string, help: string, create: (value: string) => Edit];

/** Each option, its help, and the edit that it makes of its value. */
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

function applyEdits(text: string, edits: readonly Edit[], setsScheme: boolean): string | Fault[] {
  // New text is written as the line is: escaped in a URI, and as it is in an IRI.
  const isASCII = skip(text, 0, ASCII) === text.length;
  // Not a `URI`, which would escape what is not valid even where no edit touches it.
  const store = new Store(readAsWritten(text), isASCII ? ASCII : IRI_WRITTEN);
  for (const edit of edits) edit(store);
  const { scheme, host } = store.parts;
  if (!setsScheme || host || !isWebScheme(scheme)) return store.toString();
  const cause = `${scheme} needs a host, and this has none; if it starts with one, give --default-scheme ${scheme}`;
  return [{ code: "missing-host", component: "host", offset: 0, cause }];
}

export function addEdit(program: Command, session: Session): void {
  const summary = "change parts of each input, in the order given, and leave the rest alone";
  const example = "--set scheme=https --remove-param 'utm_*' 'http://example.com/?utm_id=1&q=a+b'";
  const command = define(program, "edit", summary, example);
  const edits: Edit[] = [];
  let setsScheme = false;
  for (const [flags, help, create] of EDITS) {
    const [option = ""] = flags.split(" ");
    command.option(flags, help).on(`option:${option.slice(2)}`, (value: string) => {
      const edit = forOption(option, () => create(value));
      if (value !== undefined) checkArgument(value);
      if (option === "--remove-param") noticeComma(option, value, session);
      setsScheme ||= option === "--set" && value.startsWith("scheme=");
      // A value that no input could take is a wrong call, and not a fault of every line.
      forOption(option, () => edit(new Store(split("//host"), ASCII)));
      edits.push(edit);
    });
  }
  takeInputs(command, session, {
    takes: "urls",
    createJob() {
      if (edits.length === 0) throw new Error("there is no edit to make; see urikit edit --help");
      return { map: (text) => applyEdits(text, edits, setsScheme), print: printableURL };
    },
  });
}
