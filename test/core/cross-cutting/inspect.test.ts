import { inspect } from "node:util";
import { IRI, Query, URI, URIBuilder, Validator } from "urikit";
import { URITemplate } from "urikit/template";
import { expect, test } from "vitest";

test.each([
  [new IRI("//example.com")],
  [new URIBuilder().addHost("example.com")],
  [new Query("to=example.com")],
  [new URI("//example.com").authority],
  [new URITemplate("//example.com{/a}")],
  [new Validator().allowHosts("example.com")],
])("console.log shows the contents of a value (case %#)", (value) => {
  expect(inspect(value)).toContain("example.com");
});
