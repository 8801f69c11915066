/** The rules of a validator, and how a reference is held to them. */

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
import { findOriginMismatch, type Origin } from "./origins.js";
import { isSafeToQuote, type Reading, readByBrowser, readByRFC, readPlain } from "./readings.js";
import { judgeWebAuthority, withWebRemedy } from "./web.js";

/** An empty list is a rule that has not been made. Lists are sorted, so that equal ones compare so. */
export interface Policy extends HostList {
  readonly scheme: string[];
  readonly port: string[];
  readonly origins: Origin[];
  readonly required: Set<RuleComponent>;
  readonly checked: Set<RuleComponent>;
  forbidsPassword: boolean;
  requiresWebURL: boolean;
}

/** A browser runs or shows the text of these itself, whatever host they seem to name. */
const SELF_CONTAINED = /^(?:javascript|vbscript|data)$/;

const WEB_SCHEMES = ["http", "https"];
const RULE_COMPONENTS = [...COMPONENTS, "authority"] as const;

/** A scheme, host or port that is short and harmless enough to be put in a message. */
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
  reading: Reading,
  [byRFC]: readonly Reading[],
  texts: readonly string[],
  verdict = "is not allowed",
): UnpermittedComponentError {
  const value = reading[list] ?? "";
  const isShown = QUOTABLE.test(value) && texts.every((text) => isSafeToQuote(value, text));
  const quoted = isShown ? ` "${value}"` : "";
  const reader = reading === byRFC ? "" : ", which a browser would read,";
  return new UnpermittedComponentError(list, `the ${list}${quoted}${reader} ${verdict}`);
}

function isRefused(value: string | null, list: readonly string[]): boolean {
  return list.length > 0 && value !== null && !list.includes(value);
}

/** A list of hosts says nothing of where `javascript:x` leads, so its scheme has to be allowed. */
function leadsNowhere(policy: Policy, { scheme, host, isPlain }: Reading, path: string): boolean {
  if (isPlain || scheme === null || policy.scheme.includes(scheme)) return false;
  return (host === null && path !== "" && path !== "/") || SELF_CONTAINED.test(scheme);
}

/** Every way to read a reference, the RFC's first, or `null` if its host is too long to tell. */
function readingsOf(parts: Components, texts: readonly string[]): [Reading, ...Reading[]] | null {
  const readings: [Reading, ...Reading[]] = [readByRFC(parts)];
  for (const text of texts) {
    const byBrowser = readByBrowser(text);
    if (byBrowser === null) return null;
    readings.push(...byBrowser);
  }
  return readings;
}

/** The faults that count, as one error. Those of the scheme and authority always do. */
function judgeSyntax(
  { checked, requiresWebURL }: Policy,
  texts: readonly string[],
  faults: readonly URISyntaxError[],
): ValidationError[] {
  if (checked.size > 0) texts.forEach(checkWellFormed); // No rule waives this.
  const counted = faults.filter(
    ({ component }) => !isInTail(component) || checked.size === 0 || checked.has(component),
  );
  if (counted.length === 0) return [];
  return [new InvalidComponentsError(requiresWebURL ? counted.map(withWebRemedy) : counted)];
}

function judgePresence(policy: Policy, parts: Components): ValidationError | null {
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

function hasRulesOnReadings(policy: Policy): boolean {
  return (
    schemesOf(policy).length + policy.port.length + policy.origins.length > 0 ||
    listsHosts(policy) ||
    policy.forbidsPassword
  );
}

const ORIGIN_VERDICTS = {
  scheme: "is not allowed with this host",
  host: "is not that of an allowed origin",
  port: "is not allowed with this scheme and host",
} as const;

function checkOrigin(
  { origins }: Policy,
  readings: readonly [Reading, ...Reading[]],
  texts: readonly string[],
): UnpermittedComponentError | null {
  const [{ scheme, host }] = readings;
  if (scheme === null || !host) {
    const missing = scheme === null ? "scheme" : "host";
    return new UnpermittedComponentError(
      missing,
      `there is no ${missing}, so the origin is not allowed`,
    );
  }
  const mismatch = findOriginMismatch(origins, readings);
  if (mismatch === null) return null;
  const { component, reading } = mismatch;
  if (reading[component] === null)
    return new UnpermittedComponentError(
      component,
      `the origin is not allowed without a ${component}`,
    );
  return unpermitted(component, reading, readings, texts, ORIGIN_VERDICTS[component]);
}

/** Adds an error for each rule that one of the readings breaks. */
function judgeReadings(
  policy: Policy,
  readings: readonly [Reading, ...Reading[]],
  path: string,
  texts: readonly string[],
  errors: ValidationError[],
): void {
  // The first reading that breaks each rule.
  let byPassword: Reading | undefined;
  let byScheme: Reading | undefined;
  let byHost: Reading | undefined;
  let byPort: Reading | undefined;
  for (const reading of readings) {
    if (policy.forbidsPassword && reading.password) byPassword ??= reading;
    if (isRefused(reading.scheme, schemesOf(policy))) byScheme ??= reading;
    if (listsHosts(policy) && !isListed(reading, policy)) byHost ??= reading;
    if (isRefused(reading.port, policy.port)) byPort ??= reading;
  }
  if (byPassword) errors.push(new PasswordForbidden());
  if (byScheme) errors.push(unpermitted("scheme", byScheme, readings, texts));
  if (byHost) {
    errors.push(unpermitted("host", byHost, readings, texts));
  } else if (listsHosts(policy) && leadsNowhere(policy, readings[0], path)) {
    const message =
      "the reference leads to no allowed host, and its scheme is not on an allow-list";
    errors.push(new UnpermittedComponentError("host", message));
  }
  if (byPort) errors.push(unpermitted("port", byPort, readings, texts));
  const byOrigin = policy.origins.length > 0 ? checkOrigin(policy, readings, texts) : null;
  if (byOrigin) errors.push(byOrigin);
}

/**
 * One error for each rule that a reference breaks. `texts` are what it prints as and, if that
 * differs, what it was read from. `faults` has the first of each component that has one.
 */
export function judge(
  policy: Policy,
  parts: Components,
  texts: readonly string[],
  faults: readonly URISyntaxError[],
): ValidationError[] {
  const errors = faults.length > 0 ? judgeSyntax(policy, texts, faults) : [];
  const missing = policy.required.size > 0 ? judgePresence(policy, parts) : null;
  if (missing) errors.push(missing);
  if (!hasRulesOnReadings(policy)) return errors;
  const plain = faults.length === 0 && texts.length === 1 ? readPlain(parts) : null;
  // A host or port that breaks the grammar has been reported already.
  if (policy.requiresWebURL && faults.every(({ component }) => isInTail(component))) {
    for (const error of judgeWebAuthority(parts, plain)) errors.push(error);
  }
  const readings = plain ? ([plain] as const) : readingsOf(parts, texts);
  if (readings) judgeReadings(policy, readings, parts.path, texts, errors);
  else errors.push(new ValidationError("too-long", "the host is too long"));
  return errors;
}
