// Detects features that older builds lack, so that a copy of the benchmarks can measure those too.
import { URI } from "urikit";
import { URITemplate } from "urikit/template";

export const AS_WRITTEN = { asWritten: true };

/** A build without the `asWritten` option throws a TypeError for a second argument. */
function supportsAsWritten() {
  try {
    return String(new URI("?a|b", AS_WRITTEN)) === "?a|b";
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

export const hasAsWritten = supportsAsWritten();

export const hasMatchChecked = "matchChecked" in URITemplate.prototype;
