import type { Command } from "commander";
import { isWebScheme } from "../../core/operations/schemes.js";
import { matchesPieces } from "../../core/operations/wildcards.js";
import { IRI, pctEncode, type RuleComponent, URI } from "../../index.js";
import { type Fault, forOption } from "../jobs/faults.js";
import { printableURL } from "../session/printable.js";
import type { Session } from "../session/session.js";
import { componentNamed, trimReference } from "./components.js";
import { checkArgument, define, noticeComma, splitAssignment } from "./define.js";
import { takeInputs } from "./inputs.js";

type Edit = (uri: URI | IRI) => void;

const AS_WRITTEN = { asWritten: true };
const NON_ASCII = /[^\0-\x7f]/;
const CONTROLS = /\p{Cc}/gu;

function removeParameters(pattern: string): Edit {
  const pieces = pattern.split("*");
  return ({ searchParams }) => {
    for (const key of new Set(searchParams.keys()))
      if (matchesPieces(key, pieces)) searchParams.delete(key);
  };
}

function assign(component: RuleComponent, text: string | null): Edit {
  return (uri) => {
    uri[component] = text;
  };
}

function changeParameter(method: "set" | "append", [key, value]: [string, string]): Edit {
  return ({ searchParams }) => searchParams[method](key, value);
}

type EditOption = readonly [flags: string, help: string, create: (value: string) => Edit];

/** Each option, its help, and the edit that it makes of its value. */
const EDITS: readonly EditOption[] = [
  [
    "--set <component=text>",
    "replace a component with URI text",
    (assignment) => {
      const [name, text] = splitAssignment(assignment, "--set");
      return assign(componentNamed(name, "--set"), text);
    },
  ],
  [
    "--unset <component>",
    "remove a component",
    (name) => assign(componentNamed(name, "--unset"), null),
  ],
  ["--append-segment <text>", "add a segment to the path", (text) => (uri) => uri.path.push(text)],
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
  ["--sort-params", "sort the parameters by key", () => (uri) => uri.searchParams.sort()],
];

function readForEditing(text: string): URI | IRI {
  // New text is written as the line is: escaped in a URI, and as it is in an IRI.
  const Editable = NON_ASCII.test(text) ? IRI : URI;
  if (text.search(CONTROLS) < 0) return new Editable(text, AS_WRITTEN);
  // A control cannot be kept as written, and is printed as its escape. One in the host is still a fault.
  new Editable(text);
  const escaped = trimReference(text).replace(CONTROLS, (control) => pctEncode(control));
  return new Editable(escaped, AS_WRITTEN);
}

function applyEdits(text: string, edits: readonly Edit[], setsScheme: boolean): string | Fault[] {
  const uri = readForEditing(text);
  const before = uri.toString();
  for (const edit of edits) edit(uri);
  const after = uri.toString();
  const { scheme, host } = uri;
  if (!setsScheme || host || !isWebScheme(scheme)) {
    // A cell that no edit has touched is given back as it was, with any control in it.
    return after === before ? trimReference(text) : after;
  }
  const cause = `${scheme} needs a host, and this has none; if it starts with one, give --default-scheme ${scheme}`;
  return [{ code: "missing-host", component: "host", offset: 0, cause }];
}

export function addEdit(program: Command, session: Session): void {
  const summary = "change parts of each input, in the order given, and leave the rest alone";
  const example = "--remove-param 'utm_*' 'https://example.com/?utm_id=1&q=a+b'";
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
      forOption(option, () => edit(new URI("//host")));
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
