import { URIKitError } from "urikit";

const NAMES = ["scheme", "authority", "userinfo", "host", "port", "path", "query", "fragment"];

export const componentsOf = (value) => Object.fromEntries(NAMES.map((name) => [name, value[name]]));

/** What `action` returns, or `undefined` if the library refuses. Any other error escapes. */
export function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof URIKitError) return undefined;
    throw error;
  }
}

/** What `action` throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}
