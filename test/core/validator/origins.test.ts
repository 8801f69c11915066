import { iriReference, uriReference, Validator } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

const policy = new Validator()
  .allowOrigins("https://app.example.com", "http://localhost:3000/", "HTTPS://*.Example.org:443")
  .allowOrigins("capacitor://localhost", "http://[0:0::1]:8080", "https://bücher.example");

test.each([
  "https://app.example.com",
  "HTTPS://APP.example.com:443/a?b#c",
  "https://app.example.com:/",
  "http://localhost:03000",
  "https://a.b.example.org",
  "capacitor://LOCALHOST/a",
  "http://[::1]:8080",
  "https://xn--bcher-kva.example",
  iriReference(" https://bücher.example/ä b"),
  new URL("https://app.example.com/a"),
])("%s has an allowed origin", (input) => {
  expect(policy.check(input)).toEqual([]);
});

test.each([
  ["http://app.example.com", "scheme"],
  ["https://localhost:3000", "scheme"],
  ["http://localhost", "port"],
  ["https://app.example.com:3000", "port"],
  ["capacitor://localhost:1", "port"],
  ["https://example.org", "host"],
  ["https://app.example.com.", "host"],
  ["https://app.example.com.evil.test", "host"],
  ["https://app.example.com@evil.test", "host"],
  ["https://a%2F.example.org", "host"],
  [uriReference("https://evil.test\\@app.example.com"), "host"],
  ["null", "scheme"],
  ["", "scheme"],
  ["/account", "scheme"],
  ["//app.example.com", "scheme"],
  ["https:app.example.com", "host"],
  ["https:///app.example.com", "host"],
  ["blob:https://app.example.com/1", "host"],
  ["javascript://app.example.com/%0aalert(1)", "scheme"],
])("allowOrigins rejects %s because of its %s", (input, component) => {
  expect(policy.check(input).at(-1)).toMatchObject({ code: "unpermitted-component", component });
});

test("a web URL that the platform cannot parse has no allowed origin", () => {
  const numbers = new Validator().allowOrigins("https://*.1");
  expect(() => new URL("https://a.1")).toThrow();
  expect(numbers.check("https://a.1")).toHaveLength(1);
});

test.each([
  ["https://u:S3@example.com", "invalid-rule"],
  ["https://@example.com", "invalid-rule"],
  ["https://example.com/a", "invalid-rule"],
  ["https://example.com//", "invalid-rule"],
  ["https://example.com?", "invalid-rule"],
  ["https://example.com/#", "invalid-rule"],
  ["example.com", "invalid-rule"],
  ["localhost:3000", "invalid-rule"],
  ["null", "invalid-rule"],
  ["*", "invalid-rule"],
  ["file://", "invalid-rule"],
  ["https://*", "invalid-rule"],
  ["https://*-team.example.app", "invalid-rule"],
  ["*://example.com", "invalid-scheme"],
  ["http://localhost:*", "invalid-port"],
  ["http://localhost:65536", "invalid-port"],
  ["https://example.com ", "invalid-character"],
])("allowOrigins throws for the entry %j, and adds none of its arguments", (entry, code) => {
  const validator = new Validator();
  const error = thrownBy(() => validator.allowOrigins("https://a.test", entry));
  expect([error.code, error.message.includes("S3")]).toEqual([code, false]);
  expect(validator).toEqual(new Validator());
});

test("the order, case and default ports of allowed origins do not affect deep equality", () => {
  expect(
    new Validator().allowOrigins("https://b.test", "http://a.test:80/", "https://B.test"),
  ).toEqual(new Validator().allowOrigins("http://a.test").allowOrigins("https://b.test"));
});
