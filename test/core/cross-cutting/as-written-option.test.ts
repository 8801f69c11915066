import { IRI, resolve, URI, Validator } from "urikit";
import { expect, test } from "vitest";
import { thrownBy } from "../../support/outcomes.js";

const AS_WRITTEN = { asWritten: true };
const SIGNED = "https://h/100%/é?page[size]=5&f=a|b#x#y";

test("with asWritten, an edit escapes the new text and leaves the rest unchanged", () => {
  const uri = new URI(SIGNED, AS_WRITTEN);
  uri.host = "g";
  uri.path.push("a|b");
  uri.searchParams.set("page[size]", "[6]");
  uri.searchParams.append("é", "%");
  expect(String(uri)).toBe("https://g/100%/é/a%7Cb?page[size]=%5B6%5D&f=a|b&%C3%A9=%25#x#y");
  expect(uri.searchParams.get("f")).toBe("a|b");
});

test("asWritten does not change how the head is parsed", () => {
  expect(String(new URI("//é@é/é", AS_WRITTEN))).toBe("//%C3%A9@%C3%A9/é");
  expect(String(new IRI("//é@é/é", AS_WRITTEN))).toBe("//é@é/é");
});

test.each([
  [" https://h/a\tb", "invalid-character", "path", 12],
  ["https://h/?\x7f", "invalid-character", "query", 11],
  ["https://h/|#\x85", "invalid-character", "fragment", 12],
  ["https://h/|\ud800", "lone-surrogate", "path", 11],
  ["https://a b/|", "invalid-character", "host", 9],
  ["https://h\\@g/", "invalid-character", "userinfo", 9],
  ["https://h:x/|", "invalid-port", "port", 10],
  ["1x://h/|", "invalid-scheme", "scheme", 0],
])("%j is rejected with the code %s, even with asWritten", (text, code, component, offset) => {
  const uses = [
    () => new IRI(text, AS_WRITTEN),
    () => resolve(text, "", AS_WRITTEN),
    () => resolve("x:", text, AS_WRITTEN),
    () => new URI("x:", AS_WRITTEN).resolve(text),
  ];
  for (const use of uses) expect(thrownBy(use)).toMatchObject({ code, component, offset });
});

test("a value that keeps invalid characters because of asWritten is not treated as valid", () => {
  const iri = new IRI(SIGNED, AS_WRITTEN);
  for (const value of [iri, iri.clone(), iri.resolve("a|b"), iri.toReference()]) {
    expect(new Validator().check(value).map(({ code }) => code)).toEqual(["invalid-components"]);
    expect(thrownBy(() => resolve(value, "a")).code).toBe("invalid-escape");
  }
  expect(String(new URI(iri))).toBe(String(new URI(SIGNED)));
});

test("the asWritten option affects deep equality", () => {
  expect(new URI("/a", AS_WRITTEN)).not.toEqual(new URI("/a"));
  expect(new URI("/a", { asWritten: false })).toEqual(new URI("/a"));
});

test("with asWritten, a space that ends up last is escaped, because parsing would trim it", () => {
  const uri = new URI("/a ?b", AS_WRITTEN);
  uri.query = null;
  expect([String(uri), resolve("x:/a #b", "", AS_WRITTEN)]).toEqual(["/a%20", "x:/a%20"]);
});

test("an assigned path or query stays unescaped only if both URIs were parsed with asWritten", () => {
  const from = new URI("https://h/a|b?t=a|b", AS_WRITTEN);
  const copy = (to, { path, query }) => String(Object.assign(to, { path, query }));
  expect(copy(new URI("//g", AS_WRITTEN), from)).toBe("//g/a|b?t=a|b");
  expect(copy(new URI("//g"), from)).toBe("//g/a%7Cb?t=a%7Cb");
  expect(copy(new URI("//g", AS_WRITTEN), { path: "/a|b", query: "t=a|b" })).toBe(
    "//g/a%7Cb?t=a%7Cb",
  );
  expect(copy(new URI("//g", AS_WRITTEN), new IRI("/é?é"))).toBe("//g/%C3%A9?%C3%A9");
  expect(copy(new URI("//g", AS_WRITTEN), { path: from.query, query: null })).toBe("//g/t=a%7Cb");
});
