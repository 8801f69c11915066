import { IRI } from "../mutable/uri.js";
import { readComponent, readPortInRange } from "../operations/edit.js";
import { IRIReference, URIReference } from "../reference/reference.js";
import { rejectExtraArgument } from "../syntax/arguments.js";
import { ASCII, IRI_READ } from "../syntax/characters.js";
import { split } from "../syntax/components.js";
import { findSyntaxErrors } from "../syntax/diagnosis.js";
import { URIKitError } from "../syntax/errors.js";
import {
  BRAND,
  isInput,
  isIRIValue,
  isKnownValid,
  isValue,
  PARTS,
  SOURCE,
  sourceOf,
  textOf,
  type URIInput,
} from "../syntax/input.js";
import { NEVER_ZONE, WITH_ZONE } from "../syntax/ip.js";
import { tryRead } from "../syntax/read.js";
import { type RuleComponent, ValidationError } from "./errors.js";
import { readHostEntry } from "./host-list.js";
import { addOrigins, readOriginEntry } from "./origins.js";
import { findViolations, type Policy, readComponentName } from "./policy.js";
import type { StandardProps } from "./standard-schema.js";

type AnyReference = URIReference | IRIReference;

/** Converts the input to a reference, without checking or escaping anything. */
function asReference(input: URIInput): AnyReference {
  if (input instanceof URIReference || input instanceof IRIReference) return input;
  if (input instanceof IRI) return input.toReference();
  const text = textOf(input);
  // The value may come from another copy of the library, for which `instanceof` fails.
  const Class = isIRIValue(input) ? IRIReference : URIReference;
  return Class.of(text, undefined, sourceOf(input, text));
}

function readRule<Given, Entry>(values: Given[], read: (value: Given) => Entry): Entry[] {
  if (values.length === 0) throw new URIKitError("invalid-rule", "the list is empty");
  return values.map(read);
}

function addSorted(list: string[], entries: readonly string[]): void {
  for (const entry of entries) if (!list.includes(entry)) list.push(entry);
  list.sort();
}

function findInputViolations(policy: Policy, input: URIInput): ValidationError[] {
  if (!isValue(input)) {
    const text = textOf(input);
    const valid = tryRead(text, ASCII);
    const parts = valid ?? split(text);
    return findViolations(
      policy,
      parts,
      [text],
      valid ? [] : findSyntaxErrors(parts, ASCII, NEVER_ZONE),
    );
  }
  const reference = asReference(input);
  const [parts, text, source] = [reference[PARTS], reference.toString(), reference[SOURCE]];
  const repertoire = reference instanceof IRIReference ? IRI_READ : ASCII;
  const syntaxErrors = isKnownValid(reference)
    ? []
    : findSyntaxErrors(parts, repertoire, WITH_ZONE);
  return findViolations(policy, parts, text === source ? [text] : [text, source], syntaxErrors);
}

function standardSchemaOf(validator: Validator): StandardProps<string, AnyReference> {
  return {
    version: 1,
    vendor: "urikit",
    validate: (value) => {
      if (!isInput(value)) return { issues: [{ message: "a URI must be a string" }] };
      const issues = validator.check(value).map(({ message }) => ({ message }));
      return issues.length > 0 ? { issues } : { value: asReference(value) };
    },
  };
}

/**
 * A reusable set of rules for references. Each rule is checked against both the RFC's and a
 * browser's interpretation of the text, and a reference is rejected if there is any doubt.
 *
 * Each method that sets a rule changes the validator and returns it. Calling it again adds to the
 * rule's list. An invalid rule throws immediately and changes nothing.
 *
 * @example
 * const policy = new Validator().allowSchemes("https").allowHosts("*.example.com");
 * policy.validate("https://api.example.com/v1").host; // "api.example.com"
 */
export class Validator {
  /**
   * @internal This is an ordinary property so that deep equality and `console.log` can see the
   * rules.
   */
  readonly "~policy": Policy = {
    scheme: [],
    hosts: new Set(),
    parents: [],
    port: [],
    origins: [],
    required: new Set(),
    checked: new Set(),
    forbidsPassword: false,
    requiresWebURL: false,
  };

  /**
   * Implements Standard Schema (v1), so that form and RPC libraries accept the validator directly.
   */
  declare readonly "~standard": StandardProps<string, URIReference | IRIReference>;

  constructor();
  constructor(extra?: unknown) {
    rejectExtraArgument(extra, "methods such as allowHosts");
    // The property contains a new function, so it must be hidden from deep equality.
    Object.defineProperty(this, "~standard", {
      value: standardSchemaOf(this),
      writable: true,
      configurable: true,
    });
  }

  /** @internal */
  get [BRAND](): string {
    return "Validator";
  }

  /** @internal Tells Vue not to wrap this value in a reactive proxy. */
  get __v_skip(): boolean {
    return true;
  }

  /** Allows only these schemes, ignoring case. A reference that has no scheme passes. */
  allowSchemes(...schemes: string[]): this {
    const read = (scheme: string): string => readComponent("scheme", scheme, ASCII).toLowerCase();
    addSorted(this["~policy"].scheme, readRule(schemes, read));
    return this;
  }

  /**
   * Allows only these hosts. `*.example.com` matches subdomains at any depth, but not `example.com`
   * itself. A Unicode name and its `xn--` form match each other. A relative path passes. A URI
   * without a host, such as `javascript:x` or `mailto:x`, passes only if {@link allowSchemes} lists
   * its scheme.
   */
  allowHosts(...hosts: string[]): this {
    const { hosts: names, parents } = this["~policy"];
    for (const entry of readRule(hosts, readHostEntry)) {
      if (entry[0] === ".") addSorted(parents, [entry]);
      else names.add(entry);
    }
    return this;
  }

  /**
   * Allows only these ports. For http, https, ws, wss and ftp, an absent port is the default port.
   */
  allowPorts(...ports: (number | string)[]): this {
    addSorted(this["~policy"].port, readRule(ports, readPortInRange));
    return this;
  }

  /**
   * Allows only these origins: the scheme, host and port must match one entry together. A host may start
   * with `*.`, as in {@link allowHosts}. A reference with no scheme or no host is rejected.
   *
   * @throws URIKitError for an entry with userinfo, a path other than `/`, a query or a fragment.
   * @example
   * new Validator().allowOrigins("https://app.example.com", "http://localhost:3000");
   */
  allowOrigins(...origins: string[]): this {
    addOrigins(this["~policy"].origins, readRule(origins, readOriginEntry));
    return this;
  }

  /** Rejects a userinfo that has a password, even an empty one. */
  forbidUseOfPassword(): this {
    this["~policy"].forbidsPassword = true;
    return this;
  }

  /** Cancels {@link forbidUseOfPassword}. */
  allowUseOfPassword(): this {
    this["~policy"].forbidsPassword = false;
    return this;
  }

  /**
   * Requires these components. An empty path or port counts as missing, and so does the empty host
   * of a web URL.
   */
  requirePresenceOf(...components: RuleComponent[]): this {
    for (const name of readRule(components, readComponentName)) this["~policy"].required.add(name);
    return this;
  }

  /**
   * Requires a URL that an HTTP client can use. The scheme must be http or https, unless
   * {@link allowSchemes} is used. The port must be at most 65535, and the host must be an IP
   * address or a valid DNS name. Private addresses are accepted.
   */
  requireWebURL(): this {
    this["~policy"].requiresWebURL = true;
    return this.requirePresenceOf("scheme", "host");
  }

  /** Limits the syntax check to these components. The scheme and authority are always checked. */
  checkValidityOf(...components: RuleComponent[]): this {
    for (const name of readRule(components, readComponentName)) this["~policy"].checked.add(name);
    return this;
  }

  /**
   * Returns one error for each broken rule, or an empty array if the reference passes. A string is
   * checked strictly, as a URI. To be forgiving, pass `uriReference(text)` or `iriReference(text)`.
   */
  check(input: URIInput): ValidationError[] {
    try {
      return findInputViolations(this["~policy"], input);
    } catch (error) {
      if (!(error instanceof URIKitError)) throw error;
      return [new ValidationError(error.code, error.message)];
    }
  }

  /**
   * Checks the input, and returns it as a reference with the same text.
   *
   * @throws ValidationError for the first error that {@link check} finds.
   */
  validate(input: IRIReference | IRI): IRIReference;
  validate(input: string | Uint8Array | URIReference): URIReference;
  validate(input: URIInput): URIReference | IRIReference;
  validate(input: URIInput): AnyReference {
    const [error] = this.check(input);
    if (error) throw error;
    return asReference(input);
  }
}

// A deep copy does not get the hidden property, so it inherits this getter instead.
Object.defineProperty(Validator.prototype, "~standard", {
  get(this: Validator) {
    return standardSchemaOf(this);
  },
});
