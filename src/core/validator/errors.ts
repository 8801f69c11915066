import type { Component } from "../syntax/components.js";
import { URIKitError, type URISyntaxError } from "../syntax/errors.js";

/** A component that a rule can name. `authority` stands for userinfo, host and port together. */
export type RuleComponent = Component | "authority";

/** A reference that breaks a rule of a `Validator`. */
export class ValidationError extends URIKitError {}
ValidationError.prototype.name = "ValidationError";

/** Components that `requirePresenceOf` asks for are absent. */
export class MissingComponentError extends ValidationError {
  readonly components: readonly RuleComponent[];

  constructor(components: readonly RuleComponent[]) {
    super("missing-component", `there is no ${components.join(" and no ")}`);
    this.components = components;
  }
}
MissingComponentError.prototype.name = "MissingComponentError";

/** Components break the grammar. */
export class InvalidComponentsError extends ValidationError {
  readonly components: readonly Component[];
  /** The first fault of each of those components, with its offset. */
  readonly errors: readonly URISyntaxError[];

  constructor(errors: readonly URISyntaxError[]) {
    super("invalid-components", errors.map((error) => error.message).join("; also, "));
    this.components = errors.flatMap((error) => error.component ?? []);
    this.errors = errors;
  }
}
InvalidComponentsError.prototype.name = "InvalidComponentsError";

/** A scheme, host or port is not on its allow-list. */
export class UnpermittedComponentError extends ValidationError {
  readonly component: "scheme" | "host" | "port";

  constructor(component: "scheme" | "host" | "port", message: string) {
    super("unpermitted-component", message);
    this.component = component;
  }
}
UnpermittedComponentError.prototype.name = "UnpermittedComponentError";

/** There is a password, and `forbidUseOfPassword` is in force. */
export class PasswordForbidden extends ValidationError {
  constructor() {
    super("password-forbidden", "a password is not allowed");
  }
}
PasswordForbidden.prototype.name = "PasswordForbidden";
