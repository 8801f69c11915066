import type { Component } from "../syntax/components.js";
import { URIKitError, type URISyntaxError } from "../syntax/errors.js";

/** A component that a rule can name. `authority` means the userinfo, host and port together. */
export type RuleComponent = Component | "authority";

/** The base class of the errors for a reference that breaks a rule of a `Validator`. */
export class ValidationError extends URIKitError {}
ValidationError.prototype.name = "ValidationError";

/** The error for components that `requirePresenceOf` requires and that are absent. */
export class MissingComponentError extends ValidationError {
  readonly components: readonly RuleComponent[];

  constructor(components: readonly RuleComponent[]) {
    super("missing-component", `there is no ${components.join(" and no ")}`);
    this.components = components;
  }
}
MissingComponentError.prototype.name = "MissingComponentError";

/** The error for components whose syntax is invalid. */
export class InvalidComponentsError extends ValidationError {
  readonly components: readonly Component[];
  /** The first syntax error in each of those components. */
  readonly errors: readonly URISyntaxError[];

  constructor(errors: readonly URISyntaxError[]) {
    super("invalid-components", errors.map((error) => error.message).join("; also, "));
    this.components = errors.flatMap((error) => error.component ?? []);
    this.errors = errors;
  }
}
InvalidComponentsError.prototype.name = "InvalidComponentsError";

/** The error for a scheme, host or port that is not allowed. */
export class UnpermittedComponentError extends ValidationError {
  readonly component: "scheme" | "host" | "port";

  constructor(component: "scheme" | "host" | "port", message: string) {
    super("unpermitted-component", message);
    this.component = component;
  }
}
UnpermittedComponentError.prototype.name = "UnpermittedComponentError";

/** The error for a reference that has a password although `forbidUseOfPassword` was called. */
export class PasswordForbidden extends ValidationError {
  constructor() {
    super("password-forbidden", "a password is not allowed");
  }
}
PasswordForbidden.prototype.name = "PasswordForbidden";
