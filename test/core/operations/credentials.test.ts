import { IRI, iriReference, URI, uriReference } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  ["//h", null],
  ["//@h", { username: "", password: null }],
  ["//a%3Ab:@h", { username: "a:b", password: "" }],
  ["//%C3%A9+:p:%40%FF@h", { username: "é+", password: "p:@%FF" }],
])("the credentials of %s are decoded", (text, credentials) => {
  for (const value of [uriReference(text), iriReference(text), new URI(text), new IRI(text)]) {
    expect(value.credentials()).toEqual(credentials);
  }
});

test("setCredentials escapes its arguments, and throws if there is no host", () => {
  const [uri, iri] = [new URI("//old:x@h"), new IRI("//h")];
  uri.setCredentials("é:", "%41#");
  iri.setCredentials("é:");
  expect([String(uri), String(iri)]).toEqual(["//%C3%A9%3A:%2541%23@h", "//é%3A@h"]);
  expect(thrownBy(() => new URI("/a").setCredentials("u")).code).toBe("missing-host");
});
