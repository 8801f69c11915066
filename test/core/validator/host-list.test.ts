import { Validator } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  "https://example.com",
  "https://*.example.com/",
  "//example.com",
  "example.com/a",
  "example.com:8080",
])(
  "the error of allowHosts(%j) says that it expects a host, and suggests allowOrigins",
  (entry) => {
    const { code, message } = thrownBy(() => new Validator().allowHosts(entry));
    expect(code).toBe("invalid-character");
    expect(message).toMatch(/takes a host .* not a URL.*allowOrigins$/);
  },
);
