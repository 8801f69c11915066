import { normalizeURN, parseURN } from "urikit/schemes";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

test("the URNs of RFC 8141 §3.2 are equivalent exactly within their groups", () => {
  const groups = [
    [
      "urn:example:a123,z456",
      "URN:example:a123,z456",
      "urn:EXAMPLE:a123,z456",
      "urn:example:a123,z456?+abc",
      "urn:example:a123,z456?=xyz",
      "urn:example:a123,z456#789",
    ],
    ["urn:example:a123,z456/foo"],
    ["urn:example:a123,z456/bar"],
    ["urn:example:a123,z456/baz"],
    ["urn:example:a123%2Cz456", "URN:EXAMPLE:a123%2cz456"],
    ["urn:example:A123,z456"],
    ["urn:example:a123,Z456"],
    ["urn:example:%D0%B0123,z456", "urn:example:\u0430123,z456"],
    ["urn:example:%61/../b"],
  ];
  for (const group of groups) expect(group.map(normalizeURN)).toEqual(group.map(() => group[0]));
});

test.each([
  ["urn:ISBN:a:b%2f", ["ISBN", "a:b%2f", null, null, null]],
  ["urn:a-1:b c?+r?s?=q?+t?=u#", ["a-1", "b%20c", "r?s", "q?+t?=u", ""]],
  ["urn:ab:c?=q?+r", ["ab", "c", null, "q?+r", null]],
])("%s is split into parts that stay percent-encoded", (text, parts) => {
  expect(Object.values(parseURN(text))).toEqual(parts);
});

test.each([
  "urn:",
  "urn:ab",
  "urn:ab:",
  "urn:a:b",
  "urn:a-:b",
  `urn:${"a".repeat(33)}:b`,
  "urn:ab:/c",
  "urn:ab:c?",
  "urn:ab:c?d",
  "urn:ab:c?+",
  "urn:ab:c?+?=q",
  "urn:ab:c?=",
  "urn://ab:c",
])("%s is malformed", (text) => {
  expect(thrownBy(() => parseURN(text)).code).toBe("invalid-urn");
});
