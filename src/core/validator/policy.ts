/** Stores the rules of a validator, and checks a reference against them. */

import { isWebScheme } from "../operations/schemes.js";
import { checkString } from "../syntax/arguments.js";
import { COMPONENTS, type Components, isInTail } from "../syntax/components.js";
import { URIKitError, type URISyntaxError } from "../syntax/errors.js";
import { checkWellFormed } from "../syntax/percent-coding.js";
import {
  InvalidComponentsError,
  MissingComponentError,
  PasswordForbidden,
  type RuleComponent,
  UnpermittedComponentError,
  ValidationError,
} from "./errors.js";
import { type HostList, isListed } from "./host-list.js";
import {
  type Interpretation,
  interpretByBrowser,
  interpretByRFC,
  interpretPlain,
  isSafeToQuote,
} from "./interpretations.js";
import { findOriginMismatch, type Origin } from "./origins.js";
import { findWebAuthorityErrors, withWebSuggestion } from "./web.js";

/**
 * The rules of one validator. An empty list means that its rule is not set. The lists are sorted,
 * so that validators with the same rules are deep-equal.
 */
export interface Policy extends HostList {
  readonly scheme: string[];
  readonly port: string[];
  readonly origins: Origin[];
  readonly required: Set<RuleComponent>;
  readonly checked: Set<RuleComponent>;
  forbidsPassword: boolean;
  requiresWebURL: boolean;
}

/**
 * A browser executes or displays the text of these URLs directly, even if they appear to have a
 * host.
 */
const SELF_CONTAINED = /^(?:javascript|vbscript|data)$/;

const WEB_SCHEMES = ["http", "https"];
const RULE_COMPONENTS = [...COMPONENTS, "authority"] as const;

/** Matches a scheme, host or port that is short and simple enough to show in a message. */
const QUOTABLE = /^[\w.:[\]+-]{0,64}$/;

export function readComponentName(name: string): RuleComponent {
  const known = RULE_COMPONENTS.find((candidate) => candidate === checkString(name, "a component"));
  if (known) return known;
  throw new URIKitError("invalid-rule", `a component must be one of ${RULE_COMPONENTS.join(", ")}`);
}

function isMissing(policy: Policy, parts: Components, component: RuleComponent): boolean {
  const value = component === "authority" ? parts.host : parts[component];
  if (value !== "") return value === null;
  const isWeb = policy.requiresWebURL || isWebScheme(parts.scheme);
  return component === "path" || component === "port" || (component === "host" && isWeb);
}

function unpermitted(
  list: "scheme" | "host" | "port",
  interpretation: Interpretation,
  [byRFC]: readonly Interpretation[],
  texts: readonly string[],
  problem = "is not allowed",
): UnpermittedComponentError {
  const value = interpretation[list] ?? "";
  const isShown = QUOTABLE.test(value) && texts.every((text) => isSafeToQuote(value, text));
  const quoted = isShown ? ` "${value}"` : "";
  const qualifier = interpretation === byRFC ? "" : ", as a browser would parse it,";
  return new UnpermittedComponentError(list, `the ${list}${quoted}${qualifier} ${problem}`);
}

function isUnlisted(value: string | null, list: readonly string[]): boolean {
  return list.length > 0 && value !== null && !list.includes(value);
}

/**
 * Reports whether a reference would pass a list of hosts only because it does not use a host, as
 * `javascript:x` and `mailto:x` do not. Such a reference is rejected unless its scheme is
 * explicitly allowed.
 */
function bypassesHostList(
  policy: Policy,
  { scheme, host, isPlain }: Interpretation,
  path: string,
): boolean {
  if (isPlain || scheme === null || policy.scheme.includes(scheme)) return false;
  return (host === null && path !== "" && path !== "/") || SELF_CONTAINED.test(scheme);
}

/**
 * Returns every interpretation of a reference, starting with the RFC's. Returns `null` if the host
 * is too long to pass to `URL`.
 */
function interpretationsOf(
  parts: Components,
  texts: readonly string[],
): [Interpretation, ...Interpretation[]] | null {
  const interpretations: [Interpretation, ...Interpretation[]] = [interpretByRFC(parts)];
  for (const text of texts) {
    const byBrowser = interpretByBrowser(text);
    if (byBrowser === null) return null;
    interpretations.push(...byBrowser);
  }
  return interpretations;
}

/**
 * Combines the relevant syntax errors into one error. `checkValidityOf` can make an error in the
 * path, query or fragment irrelevant, but never one in the scheme or authority.
 */
function findSyntaxViolations(
  { checked, requiresWebURL }: Policy,
  texts: readonly string[],
  syntaxErrors: readonly URISyntaxError[],
): ValidationError[] {
  if (checked.size > 0) texts.forEach(checkWellFormed); // A lone surrogate is always an error.
  const counted = syntaxErrors.filter(
    ({ component }) => !isInTail(component) || checked.size === 0 || checked.has(component),
  );
  if (counted.length === 0) return [];
  return [new InvalidComponentsError(requiresWebURL ? counted.map(withWebSuggestion) : counted)];
}

function findMissingComponents(policy: Policy, parts: Components): ValidationError | null {
  const missing: RuleComponent[] = [];
  for (const component of policy.required) {
    if (isMissing(policy, parts, component)) missing.push(component);
  }
  return missing.length > 0 ? new MissingComponentError(missing) : null;
}

function schemesOf({ scheme, requiresWebURL }: Policy): readonly string[] {
  return requiresWebURL && scheme.length === 0 ? WEB_SCHEMES : scheme;
}

function listsHosts({ hosts, parents }: Policy): boolean {
  return hosts.size + parents.length > 0;
}

function needsInterpretation(policy: Policy): boolean {
  return (
    schemesOf(policy).length + policy.port.length + policy.origins.length > 0 ||
    listsHosts(policy) ||
    policy.forbidsPassword
  );
}

const ORIGIN_PROBLEMS = {
  scheme: "is not allowed with this host",
  host: "does not belong to an allowed origin",
  port: "is not allowed with this scheme and host",
} as const;

function findOriginViolation(
  { origins }: Policy,
  interpretations: readonly [Interpretation, ...Interpretation[]],
  texts: readonly string[],
): UnpermittedComponentError | null {
  const [{ scheme, host }] = interpretations;
  if (scheme === null || !host) {
    const missing = scheme === null ? "scheme" : "host";
    return new UnpermittedComponentError(
      missing,
      `there is no ${missing}, so the origin is not allowed`,
    );
  }
  const mismatch = findOriginMismatch(origins, interpretations);
  if (mismatch === null) return null;
  const { component, interpretation } = mismatch;
  if (interpretation[component] === null)
    return new UnpermittedComponentError(
      component,
      `the origin is not allowed without a ${component}`,
    );
  return unpermitted(component, interpretation, interpretations, texts, ORIGIN_PROBLEMS[component]);
}

/**
 * Checks the rules for schemes, hosts, ports, origins and passwords against every interpretation,
 * and adds one error for each rule that is broken.
 */
function addListViolations(
  policy: Policy,
  interpretations: readonly [Interpretation, ...Interpretation[]],
  path: string,
  texts: readonly string[],
  errors: ValidationError[],
): void {
  // For each rule, the first interpretation that breaks it.
  let byPassword: Interpretation | undefined;
  let byScheme: Interpretation | undefined;
  let byHost: Interpretation | undefined;
  let byPort: Interpretation | undefined;
  for (const interpretation of interpretations) {
    if (policy.forbidsPassword && interpretation.password) byPassword ??= interpretation;
    if (isUnlisted(interpretation.scheme, schemesOf(policy))) byScheme ??= interpretation;
    if (listsHosts(policy) && !isListed(interpretation, policy)) byHost ??= interpretation;
    if (isUnlisted(interpretation.port, policy.port)) byPort ??= interpretation;
  }
  if (byPassword) errors.push(new PasswordForbidden());
  if (byScheme) errors.push(unpermitted("scheme", byScheme, interpretations, texts));
  if (byHost) {
    errors.push(unpermitted("host", byHost, interpretations, texts));
  } else if (listsHosts(policy) && bypassesHostList(policy, interpretations[0], path)) {
    const message =
      "the reference does not lead to an allowed host, and its scheme is not on an allow-list";
    errors.push(new UnpermittedComponentError("host", message));
  }
  if (byPort) errors.push(unpermitted("port", byPort, interpretations, texts));
  const byOrigin =
    policy.origins.length > 0 ? findOriginViolation(policy, interpretations, texts) : null;
  if (byOrigin) errors.push(byOrigin);
}

/**
 * Returns one error for each rule that a reference breaks. `texts` contains the text of the
 * reference and, if forgiving parsing changed it, the original text. `syntaxErrors` contains the
 * first error of each invalid component.
 */
export function findViolations(
  policy: Policy,
  parts: Components,
  texts: readonly string[],
  syntaxErrors: readonly URISyntaxError[],
): ValidationError[] {
  const errors = syntaxErrors.length > 0 ? findSyntaxViolations(policy, texts, syntaxErrors) : [];
  const missing = policy.required.size > 0 ? findMissingComponents(policy, parts) : null;
  if (missing) errors.push(missing);
  if (!needsInterpretation(policy)) return errors;
  const plain = syntaxErrors.length === 0 && texts.length === 1 ? interpretPlain(parts) : null;
  // Skip these checks if the scheme or authority has a syntax error, which was reported above.
  if (policy.requiresWebURL && syntaxErrors.every(({ component }) => isInTail(component))) {
    for (const error of findWebAuthorityErrors(parts, plain)) errors.push(error);
  }
  const interpretations = plain ? ([plain] as const) : interpretationsOf(parts, texts);
  if (interpretations) addListViolations(policy, interpretations, parts.path, texts, errors);
  else errors.push(new ValidationError("too-long", "the host is too long"));
  return errors;
}
