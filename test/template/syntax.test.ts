import { isValidURI } from "urikit";
import { isValidTemplate, URITemplate } from "urikit/template";
import { expect, test } from "vitest";
import { thrownBy } from "../support/outcomes.js";

const LENIENT = { lenient: true };

test.each([
  ["a{b", 1],
  ["a}", 1],
  ["{a}}", 3],
  ["{}", 1],
  ["{a,}", 3],
  ["{=a}", 1],
  ["{a b}", 2],
  ["{a..b}", 2],
  ["{a%}", 2],
  ["{a:0}", 3],
  ["{a:1*}", 4],
  ["{a{b}}", 2],
  ["a\ud800", 1],
  ["{a}b\ud800", 4],
])("%j is rejected at offset %i, even if the template is lenient", (text, offset) => {
  for (const options of [undefined, LENIENT]) {
    const error = thrownBy(() => new URITemplate(text, options));
    expect(error).toMatchObject({ name: "URISyntaxError", offset });
    expect(isValidTemplate(text, options)).toBe(false);
  }
});

test.each([
  ["/my file/{x}", 3, "/my%20file/1"],
  ["/100%/{x}", 4, "/100%25/1"],
  ["/%2{x}", 1, "/%2521"],
  ["/a%20b c/{x}", 6, "/a%20b%20c/1"],
  ['/"<a>"/{x}', 1, "/%22%3Ca%3E%22/1"],
  ["/a|b^c`d\\{x}", 2, "/a%7Cb%5Ec%60d%5C1"],
  ["/{x}\t\n\u0085\ufffd", 4, "/1%09%0A%C2%85%EF%BF%BD"],
  ["/é 😀?q=a b{&x}#c d", 2, "/%C3%A9%20%F0%9F%98%80?q=a%20b&x=1#c%20d"],
])(
  "only a lenient template accepts the literal text of %j, and escapes it",
  (text, offset, uri) => {
    expect(thrownBy(() => new URITemplate(text))).toMatchObject({ name: "URISyntaxError", offset });
    expect([isValidTemplate(text), isValidTemplate(text, LENIENT)]).toEqual([false, true]);
    const template = new URITemplate(text, LENIENT);
    expect(String(template)).toBe(text);
    expect([template.expand({ x: 1 }), template.expandChecked({ x: 1 })]).toEqual([uri, uri]);
    expect(isValidURI(uri, { requireScheme: false })).toBe(true);
    expect(String(template.partial({ x: 1 }))).toBe(uri);
    expect(template.partial({}).expand({ x: 1 })).toBe(uri);
    expect(template.matchChecked(uri)).toEqual({ x: "1" });
  },
);

test("a stray brace after escaped literal text is reported at its own offset", () => {
  expect(thrownBy(() => new URITemplate("/a b}", LENIENT)).offset).toBe(4);
});

test.each([
  ["/{a-b}", "a-b", 3, "/1"],
  ["{?api-version}", "api-version", 5, "?api-version=1"],
  ["{?$top}", "$top", 2, "?$top=1"],
  ["/{$id}", "$id", 2, "/1"],
  ["{/a$:3}", "a$", 3, "/1"],
  ["{;$a.$b}", "$a.$b", 2, ";$a.$b=1"],
  ["/{+$}", "$", 3, "/1"],
])("only a lenient template accepts the name in %s", (text, name, offset, uri) => {
  expect(thrownBy(() => new URITemplate(text))).toMatchObject({
    offset,
    message: expect.stringContaining("lenient"),
  });
  expect([isValidTemplate(text), isValidTemplate(text, LENIENT)]).toEqual([false, true]);
  const template = new URITemplate(text, LENIENT);
  expect(template.variables).toEqual([name]);
  expect(template.expand({ [name]: 1 })).toBe(uri);
  expect(String(template.partial({ [name]: 1 }))).toBe(uri);
  expect(String(template.partial({}))).toBe(text);
  expect(template.match(uri)).toEqual({ [name]: "1" });
});

test("a $ before an expression is literal text", () => {
  for (const options of [undefined, LENIENT]) {
    expect(new URITemplate("/$" + "{a}/$count", options).expand({ a: 1 })).toBe("/$1/$count");
  }
});

test("a template with too many variables is rejected", () => {
  for (const text of ["{a}".repeat(350000), `{${"a,".repeat(350000)}a}`]) {
    expect(thrownBy(() => new URITemplate(text, LENIENT)).code).toBe("too-long");
    expect(isValidTemplate(text)).toBe(false);
  }
});
