import type { Command } from "commander";
import { readComponentName } from "../../core/validator/policy.js";
import { IRIReference, Validator } from "../../index.js";
import { columnOf, type Fault, faultsOf, forOption } from "../faults.js";
import type { Entry } from "../input/entry.js";
import { maskPasswords, printable, toJSONLine } from "../output.js";
import type { Job } from "../run.js";
import { collectList, define, takeInputs } from "./define.js";

interface Options {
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
    column: columnOf(entry, fault),
    message: fault.cause,
  }));
  const input = maskPasswords(entry.text);
  return toJSONLine({ file, line: entry.line, input, valid: errors.length === 0, errors });
}

function createJob(options: Options): Job {
  const validator = createValidator(options);
  const findFaults = (text: string): Fault[] => {
    // The validator takes a string for a URI, so an IRI is handed over split, but still as written.
    const errors = validator.check(options.iri ? IRIReference.of(text) : text);
    return errors.flatMap((error) => faultsOf(error, text));
  };
  return {
    process(entry, source) {
      const faults = findFaults(entry.text);
      if (faults.length > 0) return faults;
      return options.json ? toReport(entry, source, faults) : printable(entry.text);
    },
    ...(options.json && { describeFailure: toReport }),
  };
}

export function addValidate(program: Command): void {
  const summary = "check each input strictly: print the good ones, and report the others";
  const example = "--allow-scheme https --allow-host '*.example.com' https://www.example.com/";
  const command = define(program, "validate", summary, example)
    .option("--relative", "accept a reference that has no scheme")
    .option("--iri", "accept IRIs (RFC 3987)")
    .option("--require <components>", "components that must be present (repeatable)", collectList)
    .option("--allow-scheme <schemes>", "the only schemes to accept (repeatable)", collectList)
    .option("--allow-host <hosts>", "the only hosts to accept (repeatable)", collectList)
    .option("--allow-port <ports>", "the only ports to accept (repeatable)", collectList)
    .option("--forbid-password", "refuse an input that has a password")
    .option("--json", "print a line of JSON for each input, good or bad");
  takeInputs(command, createJob);
}
