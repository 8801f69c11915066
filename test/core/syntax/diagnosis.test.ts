import { compose, parseURI, relativize, resolve, URI, Validator } from "urikit";
import { parse } from "urikit/grammar";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

test.each([
  ["#", "%23"],
  ["?", "%3F"],
  ["/", "%2F"],
])("the hint for a password with %s names it", (mark, escaped) => {
  const { message } = thrownBy(() => parseURI(`postgres://app:pa${mark}ss@h/`));
  expect(message).toContain(`write "${mark}" as ${escaped}`);
  expect(parseURI(`postgres://app:pa${escaped}ss@h/`).host).toBe("h");
});

test("a remedy names zoneId or iriReference only where that works", () => {
  const zoned = "http://[fe80::1%25e]/a";
  const messageOf = (action) => thrownBy(action).message;
  expect(messageOf(() => resolve(zoned, "b"))).toMatch(/with zoneId$/);
  expect(messageOf(() => parseURI("b").relativeTo(zoned))).toMatch(/with zoneId$/);
  expect(String(parseURI("/b").relativeTo(zoned, { zoneId: true }))).toBe("b");
  expect(messageOf(() => new Validator().validate(zoned))).toMatch(/remove the zone$/);
  expect(messageOf(() => parse(zoned))).toMatch(/remove the zone$/);
  expect(messageOf(() => new URI("//[fe80::1%e]"))).toMatch(/like \[fe80::1%25eth0\]$/);
  expect(messageOf(() => compose({ host: "[fe80::1%e]" }))).not.toContain("zoneId");
  expect(messageOf(() => resolve("http://h", "//a b"))).not.toContain("iriReference");
  expect(messageOf(() => relativize("http://h", "a b"))).toMatch(/iriReference\(target\)$/);
});
