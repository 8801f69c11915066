import type { Command } from "commander";
import { isWebScheme } from "../../core/operations/schemes.js";
import { matchesPieces } from "../../core/operations/wildcards.js";
import { trim } from "../../core/syntax/boundaries.js";
import { IRI, pctEncode, type RuleComponent, URI } from "../../index.js";
import { type Diagnostic, forOption } from "../jobs/diagnostics.js";
import { printableURL } from "../session/printable.js";
import type { Session } from "../session/session.js";
import { componentNamed } from "./components.js";
import { checkArgument, define, noticeComma, splitAssignment } from "./define.js";
import { addInputs } from "./inputs.js";

type Editable = URI | IRI;
/** Returns the edited value. Most edits change their argument in place and return it. */
type Edit = (uri: Editable) => Editable;

const AS_WRITTEN = { asWritten: true };
const NON_ASCII = /[^\0-\x7f]/;
const CONTROLS = /\p{Cc}/gu;

function inPlace(change: (uri: Editable) => unknown): Edit {
  return (uri) => {
    change(uri);
    return uri;
  };
}

/** Rebuilds the URL without the matching pairs. Deleting key by key would take quadratic time. */
function removeMatching(pieces: readonly string[]): Edit {
  return (uri) => {
    const query = uri.searchParams.toString();
    const keys = uri.searchParams.keys();
    const pairs = query.split("&");
    const kept = pairs.filter((pair) => pair === "" || !matchesPieces(keys.next().value, pieces));
    if (kept.length === pairs.length) return uri;
    const text = uri.toString();
    const mark = text.indexOf("?");
    const rest = kept.join("&");
    const edited = text.slice(0, mark) + (rest && `?${rest}`) + text.slice(mark + 1 + query.length);
    return new (uri instanceof IRI ? IRI : URI)(edited.replace(/ $/, "%20"), AS_WRITTEN);
  };
}

function removeParameters(pattern: string): Edit {
  if (pattern.includes("*")) return removeMatching(pattern.split("*"));
  return inPlace((uri) => uri.searchParams.delete(pattern));
}

function assign(component: RuleComponent, text: string | null): Edit {
  return (uri) => Object.assign(uri, { [component]: text });
}

function changeParameter(method: "set" | "append", [key, value]: [string, string]): Edit {
  return inPlace((uri) => uri.searchParams[method](key, value));
}

type EditOption = readonly [flags: string, help: string, create: (value: string) => Edit];

/** Each option, its help, and a function that turns the option's value into an edit. */
const EDITS: readonly EditOption[] = [
  [
    "--set <component=text>",
    "replace a component; the text may contain percent escapes",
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
  [
    "--append-segment <text>",
    "add a segment to the path",
    (text) => inPlace((uri) => uri.path.push(text)),
  ],
  [
    "--set-param <key=value>",
    "replace a parameter's values with this one, or add it",
    (assignment) => changeParameter("set", splitAssignment(assignment, "--set-param")),
  ],
  [
    "--add-param <key=value>",
    "add a parameter at the end",
    (assignment) => changeParameter("append", splitAssignment(assignment, "--add-param")),
  ],
  [
    "--remove-param <key>",
    "remove the parameters with this key; case-sensitive, unlike clean; * matches anything",
    removeParameters,
  ],
  ["--sort-params", "sort the parameters by key", () => inPlace((uri) => uri.searchParams.sort())],
];

function parseForEditing(text: string): Editable {
  // New non-ASCII text is escaped, unless the input already contains some.
  const Class = NON_ASCII.test(text) ? IRI : URI;
  if (text.search(CONTROLS) < 0) return new Class(text, AS_WRITTEN);
  // Control characters cannot be kept as written, so they are escaped. Parsing the original text
  // first makes one in the host an error.
  new Class(text);
  const escaped = trim(text).replace(CONTROLS, (control) => pctEncode(control));
  return new Class(escaped, AS_WRITTEN);
}

function applyEdits(
  text: string,
  edits: readonly Edit[],
  setsScheme: boolean,
): string | Diagnostic[] {
  const given = parseForEditing(text);
  const before = given.toString();
  const uri = edits.reduce((edited, edit) => edit(edited), given);
  const after = uri.toString();
  const { scheme, host } = uri;
  if (!setsScheme || host || !isWebScheme(scheme)) {
    // If no edit changed anything, return the original text, with any control characters in it.
    return after === before ? trim(text) : after;
  }
  const cause = `${scheme} needs a host, but the input has none; if the input starts with a host, use --default-scheme ${scheme}`;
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
      // Try the edit once, so that an invalid value is one usage error and not an error on every line.
      forOption(option, () => edit(new URI("//host")));
      edits.push(edit);
    });
  }
  addInputs(command, session, {
    takes: "urls",
    createJob() {
      if (edits.length === 0) throw new Error("there is no edit to make; see urikit edit --help");
      return { map: (text) => applyEdits(text, edits, setsScheme), print: printableURL };
    },
  });
}
