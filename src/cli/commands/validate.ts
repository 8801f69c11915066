import type { Command } from "commander";
import { readComponentName } from "../../core/validator/policy.js";
import { IRIReference, Validator } from "../../index.js";
import { type Fault, faultsOf, forOption, placeOf } from "../faults.js";
import type { Job } from "../job.js";
import { maskPasswords, printableURL, toJSONLine } from "../printing.js";
import type { Entry } from "../records/record.js";
import type { Session } from "../session.js";
import { collectList, define } from "./define.js";
import { givesTableBack, type InputFlags, takeInputs } from "./inputs.js";

interface Options extends InputFlags {
  readonly web?: boolean;
  readonly relative?: boolean;
  readonly iri?: boolean;
  readonly require?: string[];
  readonly allowScheme?: string[];
  readonly allowHost?: string[];
  readonly allowPort?: string[];
  readonly forbidPassword?: boolean;
  readonly json?: boolean;
}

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
    validator.requirePresenceOf(readComponentName(name)),
  );
  addRule("--allow-scheme", options.allowScheme, (scheme) => validator.allowSchemes(scheme));
  addRule("--allow-host", options.allowHost, (host) => validator.allowHosts(host));
  addRule("--allow-port", options.allowPort, (port) => validator.allowPorts(port));
  return validator;
}

function toReport(entry: Entry, file: string, faults: readonly Fault[]): string {
  const errors = faults.map((fault) => ({
    code: fault.code,
    component: fault.component,
    column: placeOf(entry, fault.offset).column,
    message: fault.cause,
  }));
  const input = maskPasswords(entry.text);
  return toJSONLine({ file, line: placeOf(entry).line, input, valid: errors.length === 0, errors });
}

function createJob(options: Options): Job {
  if (options.json && givesTableBack(options)) {
    throw new Error(
      "--json prints a report and --table a table; give one, or use --into for the causes",
    );
  }
  if (options.web && options.relative)
    throw new Error("a web URL is never relative; give --web or --relative");
  const validator = createValidator(options);
  const orRelative = options.web || options.relative ? "" : ", or --relative to accept it as it is";
  const findFaults = (text: string): Fault[] => {
    // The validator takes a string for a URI, so an IRI is handed over split, but still as written.
    const errors = validator.check(options.iri ? IRIReference.of(text) : text);
    return errors.flatMap((error) => faultsOf(error, text));
  };
  return {
    isFilter: true,
    map(text, entry, source) {
      const faults = findFaults(text);
      if (faults.length > 0) return faults;
      return options.json ? toReport(entry, source, faults) : text;
    },
    print: options.json || !options.iri ? undefined : printableURL,
    describeFailure: options.json ? toReport : undefined,
    adviceOn: (faults) =>
      faults.some(({ cause }) => cause.startsWith("there is no scheme"))
        ? `for an input with no scheme, give --default-scheme https to add one${orRelative}`
        : null,
  };
}

export function addValidate(program: Command, session: Session): void {
  const summary = "check each input strictly: print the good ones, and report the others";
  const example = "--allow-scheme https --allow-host '*.example.com' https://www.example.com/";
  const command = define(program, "validate", summary, example)
    .option("--relative", "accept a reference that has no scheme")
    .option("--iri", "accept IRIs (RFC 3987)")
    .option("--web", "accept only what an HTTP client can use")
    .option("--require <components>", "components that must be present (repeatable)", collectList)
    .option("--allow-scheme <schemes>", "the only schemes to accept (repeatable)", collectList)
    .option("--allow-host <hosts>", "the only hosts to accept (repeatable)", collectList)
    .option("--allow-port <ports>", "the only ports to accept (repeatable)", collectList)
    .option("--forbid-password", "refuse an input that has a password")
    .option("--json", "print a line of JSON for each input, good or bad");
  takeInputs(command, session, { takes: "urls", createJob });
}
