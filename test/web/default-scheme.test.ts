import { withDefaultScheme } from "urikit/web";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

test.each([
  ["example.com/a", "https://example.com/a"],
  ["\u00a0Bücher.example?q=a b ", "https://Bücher.example?q=a%20b"],
  ["//u@cdn.example.com", "https://u@cdn.example.com"],
  ["localhost:3000", "https://localhost:3000"],
  ["example.com:80/@a?b=http://c", "https://example.com:80/@a?b=http://c"],
  ["[::1]:80", "https://[::1]:80"],
  ["fe80::1/a", "https://[fe80::1]/a"],
  ["192.0.2.1:80", "https://192.0.2.1:80"],
  ["HTTP://u:p@h/a b", "HTTP://u:p@h/a%20b"],
  ["TEL:123456789", "TEL:123456789"],
  ["mailto:ada@example.com", "mailto:ada@example.com"],
  ["sip:ada:1@example.com", "sip:ada:1@example.com"],
  ["urn:isbn:1", "urn:isbn:1"],
  ["file:///a", "file:///a"],
])("withDefaultScheme(%j) returns %s", (text, iri) => {
  expect(withDefaultScheme(text)).toBe(iri);
});

test.each([
  ...[
    "",
    " ",
    "/a",
    "?q",
    "#f",
    "./a",
    "two words",
    "//",
    "https://",
    ":80",
    "http//example.com",
  ].map((text) => [text, "missing-host"]),
  ["example.com:123456", "invalid-port"],
  ["https://example.com:65536", "invalid-port"],
  ["ada@example.com", "ambiguous"],
  ["user:pass@example.com", "ambiguous"],
  ["user:80@example.com/a", "ambiguous"],
  ["[::1", "invalid-host"],
])("withDefaultScheme(%j) throws %s", (text, code) => {
  expect(thrownBy(() => withDefaultScheme(text)).code).toBe(code);
});

test("the scheme option is validated, and an error has an offset into the original text", () => {
  expect(withDefaultScheme("h", { scheme: "wss" })).toBe("wss://h");
  expect(thrownBy(() => withDefaultScheme("h", { scheme: "https://" })).code).toBe(
    "invalid-scheme",
  );
  expect(thrownBy(() => withDefaultScheme("  a^b")).offset).toBe(3);
});

test("a host name with a mistyped port is not mistaken for a scheme", () => {
  expect(() => withDefaultScheme("example.com:80a/x")).toThrow("port");
  expect(withDefaultScheme("com.example.app:/done")).toBe("com.example.app:/done");
});

test.each([
  ["https：//a.test/", "colon", 5],
  [" localhost：3000", "colon", 10],
  ["https://a.test：8080/", "colon", 14],
  ["a.test／x", "slash", 6],
  ["a.test？q", "question mark", 6],
  ["ada＠a.test", "at sign", 3],
])("%j is rejected because it contains a full-width %s", (text, name, offset) => {
  const error = thrownBy(() => withDefaultScheme(text));
  expect([error.message.includes(name), error.offset]).toEqual([true, offset]);
});

test.each([
  ["\u200ehttps://a.test/x\u200f", "https://a.test/x"],
  ["a.test/x：y", "https://a.test/x：y"],
  ["https://u:：@a.test", "https://u:：@a.test"],
  ["acct:ada@a.test", "acct:ada@a.test"],
  ["npm:a@1", "npm:a@1"],
  ["npm:4873/a", "https://npm:4873/a"],
])("withDefaultScheme converts the pasted text %j to %s", (text, iri) => {
  expect(withDefaultScheme(text)).toBe(iri);
});
