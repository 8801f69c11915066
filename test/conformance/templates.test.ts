import { URIKitError } from "urikit";
import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";
import { readSharedJSON } from "../support/shared.js";

const cases = ["spec-examples", "spec-examples-by-section", "extended-tests", "negative-tests"]
  .flatMap((name) => Object.values(readSharedJSON(`suites/uri-templates/${name}.json`)))
  .flatMap(({ variables, testcases }) =>
    testcases.map(([text, expected]) => [text, expected, variables]),
  );

test("all the cases of the URI Template suite are loaded", () => {
  expect(cases).toHaveLength(270);
});

test.each(cases)("%s expands to %j", (text, expected, variables) => {
  const expand = () => new URITemplate(text).expand(variables);
  if (expected === false) expect(expand).toThrow(URIKitError);
  else expect([expected].flat()).toContain(expand());
});
