// What older builds lack, so that a copy of the benchmarks can measure those too.
import { URI } from "urikit";
import { URITemplate } from "urikit/template";

export const AS_WRITTEN = { asWritten: true };

/** A build without the option refuses a second argument. */
function takesAsWritten() {
  try {
    return String(new URI("?a|b", AS_WRITTEN)) === "?a|b";
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

export const hasAsWritten = takesAsWritten();

export const hasMatchChecked = "matchChecked" in URITemplate.prototype;
