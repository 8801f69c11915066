import type { Command } from "commander";
import { messagePartsOf } from "../../core/syntax/errors.js";
import { IRIReference, MissingComponentError, Validator } from "../../index.js";
import { type Diagnostic, diagnosticsOf, forOption, placeOf } from "../jobs/diagnostics.js";
import type { Job } from "../jobs/job.js";
import type { Entry } from "../readers/record.js";
import { printableURL, toJSONLine } from "../session/printable.js";
import { maskPasswords } from "../session/secrets.js";
import type { Session } from "../session/session.js";
import { componentNamed } from "./components.js";
import { collectList, define } from "./define.js";
import { addInputs, type InputFlags } from "./inputs.js";
import { echoesInput } from "./reading.js";

interface Options extends InputFlags {
  readonly web?: boolean;
  readonly relative?: boolean;
  readonly iri?: boolean;
  readonly require?: string[];
  readonly allowScheme?: string[];
  readonly allowHost?: string[];
  readonly allowPort?: string[];
  readonly allowOrigin?: string[];
  readonly forbidPassword?: boolean;
  readonly json?: boolean;
}

const PATH_START = /^(?:\/(?!\/)|[.?#])/;

function createValidator(options: Options): Validator {
  const validator = new Validator();
  const addRule = (
    option: string,
    values: string[] | undefined,
    add: (value: string) => void,
  ): void => {
    for (const value of values ?? []) forOption(option, () => add(value));
  };
  if (!options.relative) validator.requirePresenceOf("scheme");
  if (options.web) validator.requireWebURL();
  if (options.forbidPassword) validator.forbidUseOfPassword();
  addRule("--require", options.require, (name) =>
    validator.requirePresenceOf(componentNamed(name, "--require")),
  );
  addRule("--allow-scheme", options.allowScheme, (scheme) => validator.allowSchemes(scheme));
  addRule("--allow-host", options.allowHost, (host) => validator.allowHosts(host));
  addRule("--allow-port", options.allowPort, (port) => validator.allowPorts(port));
  addRule("--allow-origin", options.allowOrigin, (origin) => validator.allowOrigins(origin));
  return validator;
}

function toReport(entry: Entry, file: string, diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.map((diagnostic) => ({
    code: diagnostic.code,
    component: diagnostic.component,
    column: placeOf(entry, diagnostic.offset).column,
    message: diagnostic.cause,
  }));
  const input = maskPasswords(entry.text);
  return toJSONLine({ file, line: placeOf(entry).line, input, valid: errors.length === 0, errors });
}

/** Returns what to do about a web host that has an escape or a non-ASCII character. */
function suggestionForHost({ code }: Diagnostic, text: string): string {
  if (code !== "invalid-character") return "convert it with urikit to-uri";
  const isUsableAsIRI = new Validator()
    .requireWebURL()
    .check(IRIReference.of(text))
    .flatMap((error) => diagnosticsOf(error, text))
    .every(({ component }) => component !== "host");
  return isUsableAsIRI ? "use --iri, or convert it with urikit to-uri" : "remove it";
}

/** Replaces the library's suggestion for such a host with a flag or command that works for it. */
function withHostSuggestion(diagnostic: Diagnostic, text: string): Diagnostic {
  const parts = diagnostic.error && messagePartsOf(diagnostic.error);
  if (parts?.advice !== "ascii-host") return diagnostic;
  return { ...diagnostic, cause: `${parts.problem}; ${suggestionForHost(diagnostic, text)}` };
}

function isMissingScheme({ error }: Diagnostic): boolean {
  return error instanceof MissingComponentError && error.components.includes("scheme");
}

/** Returns a notice that names the flags for an input without a scheme, or `null` if none helps. */
function adviceOn(
  diagnostics: readonly Diagnostic[],
  { text, syntax }: Entry,
  options: Options,
): string | null {
  if (!diagnostics.some(isMissingScheme)) return null;
  const needsScheme = options.web || options.allowOrigin || options.require?.includes("scheme");
  // A path or a playlist's segment has no host, so adding a scheme would not turn it into a URL.
  if (syntax !== undefined || PATH_START.test(text))
    return needsScheme ? null : "to accept an input with no scheme, use --relative";
  const orRelative = needsScheme ? "" : ", or --relative to accept it as it is";
  return `for an input with no scheme, use --default-scheme https to add one${orRelative}`;
}

function createJob(options: Options): Job {
  if (options.json && echoesInput(options)) {
    throw new Error(
      "--json cannot be combined with --table or --into; to add the errors to a table, use only --into",
    );
  }
  if (options.web && options.relative)
    throw new Error("a web URL is never relative; use either --web or --relative");
  const validator = createValidator(options);
  const diagnose = (text: string): Diagnostic[] => {
    // The validator treats a string as a URI, so an IRI is passed as an unchecked `IRIReference`.
    const errors = validator.check(options.iri ? IRIReference.of(text) : text);
    const diagnostics = errors
      .flatMap((error) => diagnosticsOf(error, text))
      .map((diagnostic) => withHostSuggestion(diagnostic, text));
    // The origin rule would report a missing scheme a second time.
    if (!options.allowOrigin || !diagnostics.some(isMissingScheme)) return diagnostics;
    return diagnostics.filter(
      (diagnostic) => isMissingScheme(diagnostic) || diagnostic.component !== "scheme",
    );
  };
  return {
    isFilter: true,
    map(text, entry, source) {
      const diagnostics = diagnose(text);
      if (diagnostics.length > 0) return diagnostics;
      return options.json ? toReport(entry, source, diagnostics) : text;
    },
    print: options.json || !options.iri ? undefined : printableURL,
    describeFailure: options.json ? toReport : undefined,
    adviceOn: (diagnostics, entry) => adviceOn(diagnostics, entry, options),
  };
}

export function addValidate(program: Command, session: Session): void {
  const summary = "check each input strictly: print the valid ones, and report the others";
  const example = "--web --allow-host '*.example.com' https://www.example.com/";
  const command = define(program, "validate", summary, example)
    .option("--relative", "accept a reference that has no scheme")
    .option("--iri", "accept IRIs (RFC 3987)")
    .option("--web", "accept only what an HTTP client can use")
    .option("--require <components>", "components that must be present (repeatable)", collectList)
    .option("--allow-scheme <schemes>", "the only schemes to accept (repeatable)", collectList)
    .option("--allow-host <hosts>", "the only hosts to accept (repeatable)", collectList)
    .option("--allow-port <ports>", "the only ports to accept (repeatable)", collectList)
    .option(
      "--allow-origin <origins>",
      "the only origins to accept, such as https://*.example.com:8443 (repeatable)",
      collectList,
    )
    .option("--forbid-password", "reject an input that has a password")
    .option("--json", "print a line of JSON for each input, valid or not");
  addInputs(command, session, { takes: "urls", createJob });
}
