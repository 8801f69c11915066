/** The rules of a validator, and how a reference is held to them. */
import { defaultPortOf } from "../operations/schemes.js";
import type { Repertoire } from "../syntax/characters.js";
import { COMPONENTS, type Components, isRepairable } from "../syntax/components.js";
import { checkString, URIKitError } from "../syntax/errors.js";
import { findFaults } from "../syntax/faults.js";
import { checkWellFormed } from "../syntax/percent.js";
import {
  InvalidComponentsError,
  MissingComponentError,
  PasswordForbidden,
  type RuleComponent,
  UnpermittedComponentError,
  ValidationError,
} from "./errors.js";
import { isListed } from "./host-list.js";
import { isSafeToQuote, type Reading, readByBrowser, readByRFC } from "./readings.js";

/** An empty set is a rule that has not been made. */
export interface Policy {
  readonly scheme: Set<string>;
  readonly host: Set<string>;
  readonly port: Set<string>;
  readonly required: Set<RuleComponent>;
  readonly checked: Set<RuleComponent>;
  forbidsPassword: boolean;
}

/** A reference to be judged. */
export interface Subject {
  readonly parts: Components;
  /** What it prints as and, if that differs, what it was read from. */
  readonly texts: readonly string[];
  readonly repertoire: Repertoire;
  readonly zoneId: boolean;
}

const LISTS = ["scheme", "host", "port"] as const;

/** A browser runs or shows the text of these itself, whatever host they seem to name. */
const SELF_CONTAINED = /^(?:javascript|vbscript|data)$/;

export function readComponentName(name: string): RuleComponent {
  const names = [...COMPONENTS, "authority"] as const;
  const known = names.find((candidate) => candidate === checkString(name, "a component"));
  if (known) return known;
  throw new URIKitError("invalid-rule", `a component must be one of ${names.join(", ")}`);
}

function isMissing(parts: Components, component: RuleComponent): boolean {
  const value = component === "authority" ? parts.host : parts[component];
  if (component === "path" || component === "port") return !value;
  // `file:///x` has a host, which is empty, but for a web scheme that is none (RFC 3986 §3.2.2).
  if (component === "host" && defaultPortOf(parts.scheme?.toLowerCase() ?? null)) return !value;
  return value === null;
}

function judgeList(
  list: (typeof LISTS)[number],
  entries: ReadonlySet<string>,
  readings: readonly Reading[],
  texts: readonly string[],
): UnpermittedComponentError | null {
  for (const reading of readings) {
    const value = reading[list];
    if (value === null || (list === "host" ? isListed(value, entries) : entries.has(value)))
      continue;
    const isShown =
      /^[\w.:[\]+-]{0,64}$/.test(value) && texts.every((text) => isSafeToQuote(value, text));
    const quoted = isShown ? ` "${value}"` : "";
    const reader = reading.byBrowser ? ", which a browser would read," : "";
    return new UnpermittedComponentError(list, `the ${list}${quoted}${reader} is not allowed`);
  }
  return null;
}

/** A list of hosts says nothing of where `javascript:x` leads, so its scheme has to be allowed. */
function judgeHostless(
  policy: Policy,
  { scheme, host }: Reading,
  path: string,
): UnpermittedComponentError | null {
  if (scheme === null || policy.scheme.has(scheme)) return null;
  const isOpaque = host === null && path !== "" && path !== "/";
  if (!isOpaque && !SELF_CONTAINED.test(scheme)) return null;
  const message = "the reference leads to no allowed host, and its scheme is not on an allow-list";
  return new UnpermittedComponentError("host", message);
}

/** One error for each rule that `subject` breaks. */
export function judge(policy: Policy, subject: Subject): ValidationError[] {
  const { parts, texts, repertoire, zoneId } = subject;
  const errors: ValidationError[] = [];

  if (policy.checked.size > 0) texts.forEach(checkWellFormed); // No rule waives this.
  const faults = findFaults(parts, repertoire, zoneId).filter(
    ({ component }) =>
      !isRepairable(component) || policy.checked.size === 0 || policy.checked.has(component),
  );
  if (faults.length > 0) errors.push(new InvalidComponentsError(faults));

  const missing = [...policy.required].filter((component) => isMissing(parts, component));
  if (missing.length > 0) errors.push(new MissingComponentError(missing));

  const lists = LISTS.filter((list) => policy[list].size > 0);
  if (lists.length === 0 && !policy.forbidsPassword) return errors;
  const byRFC = readByRFC(parts);
  const readings = [byRFC];
  for (const text of texts) {
    const byBrowser = readByBrowser(text);
    if (byBrowser === null)
      return [...errors, new ValidationError("too-long", "the host is too long")];
    readings.push(...byBrowser);
  }
  if (policy.forbidsPassword && readings.some((reading) => reading.hasPassword)) {
    errors.push(new PasswordForbidden());
  }
  for (const list of lists) {
    const error =
      judgeList(list, policy[list], readings, texts) ??
      (list === "host" ? judgeHostless(policy, byRFC, parts.path) : null);
    if (error) errors.push(error);
  }
  return errors;
}
