import { URIKitError } from "urikit";

const NAMES = ["scheme", "authority", "userinfo", "host", "port", "path", "query", "fragment"];

export const componentsOf = (value) => Object.fromEntries(NAMES.map((name) => [name, value[name]]));

/**
 * Returns the result of `action`, or `undefined` if it throws a `URIKitError`. Any other error is
 * rethrown.
 */
export function undefinedIfRejected(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof URIKitError) return undefined;
    throw error;
  }
}

/** Returns the error that `action` throws, and fails if it throws nothing. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}
