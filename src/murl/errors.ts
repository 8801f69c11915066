import { URIKitError } from "../core/syntax/errors.js";

/** A value that murl's rules refuse: Python's `ValueError`. */
export class URIValueError extends URIKitError {}
URIValueError.prototype.name = "URIValueError";

/** A key that the query does not have: Python's `KeyError`. */
export class QueryKeyError extends URIKitError {}
QueryKeyError.prototype.name = "QueryKeyError";

/** Runs `action`, and turns the core's errors into the one that this entry point documents. */
export function withValueErrors<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof URIValueError || !(error instanceof URIKitError)) throw error;
    throw Object.assign(new URIValueError(error.code, error.message), { cause: error });
  }
}
