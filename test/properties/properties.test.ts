import fc from "fast-check";
import { test } from "vitest";
import { anyText } from "../support/arbitraries.js";
import { propertiesOf } from "./index.js";

test.each(propertiesOf(anyText))("%s", (_name, property) => {
  fc.assert(property, { seed: 3986, numRuns: 1500 });
});
