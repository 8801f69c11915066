import { URIKitError } from "../core/syntax/errors.js";

/** Thrown for a value that murl's rules reject. It corresponds to Python's `ValueError`. */
export class URIValueError extends URIKitError {}
URIValueError.prototype.name = "URIValueError";

/** Thrown for a key that the query does not have. It corresponds to Python's `KeyError`. */
export class QueryKeyError extends URIKitError {}
QueryKeyError.prototype.name = "QueryKeyError";

/** Runs `action`, and converts any `URIKitError` that it throws into a `URIValueError`. */
export function withValueErrors<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof URIValueError || !(error instanceof URIKitError)) throw error;
    throw Object.assign(new URIValueError(error.code, error.message), { cause: error });
  }
}
