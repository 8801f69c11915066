import { createRequire } from "node:module";
import Ajv, { _ } from "ajv";
import standaloneCode from "ajv/dist/standalone/index.js";
import addFormats from "ajv-formats";
import { fullFormats } from "ajv-formats/dist/formats.js";
import { formats, uriResolver } from "urikit/ajv";
import { expect, test } from "vitest";

const { resolve, parse, serialize } = uriResolver;

test.each([
  ["", "a.json", "a.json"],
  ["#", "#/a", "#/a"],
  ["dir/a.json", "../b.json", "b.json"],
  ["./a b.json", "#/c", "./a b.json#/c"],
  ["http://X.test:80/a/%7e", "b", "http://X.test:80/a/b"],
  ["urn:a:b", "#/$defs/Map<a,b>", "urn:a:b#/$defs/Map%3Ca,b%3E"],
  ["", "#/a b/100%/%ab/%25", "#/a%20b/100%25/%25ab/%25"],
])("on %j, %j leads to %j", (base, reference, target) => {
  expect(resolve(base, reference)).toBe(target);
  expect(serialize(parse(target))).toBe(target);
});

test.each(["http://X.test/a", "HTTP://h:80/%7e/ä b", "dir/a.json", "urn:Example:A"])(
  "a schema with the id %s is found",
  (id) => {
    const ajv = new Ajv({ uriResolver }).addSchema({ $id: id, $defs: { n: { type: "number" } } });
    const validate = ajv.compile({ $ref: `${id}#/$defs/n` });
    expect([validate(1), validate("1")]).toEqual([true, false]);
  },
);

test.each(["Map<a,b>", "a b", "100%", "%ff", "日本"])("a definition called %j is found", (name) => {
  const validate = new Ajv({ uriResolver }).compile({
    $id: "http://h/root",
    $defs: { [name]: { $id: "inner", type: "number" } },
    items: [{ $ref: "inner" }, { $ref: `#/$defs/${name}` }],
    type: "array",
    minItems: 2,
    additionalItems: false,
  });
  expect(
    [
      [1, 1],
      ["1", 1],
      [1, "1"],
    ].map((data) => validate(data)),
  ).toEqual([true, false, false]);
});

test.each([
  ["uri", "x:a", "a"],
  ["uri-reference", "a", "ä"],
  ["iri", "x:ä", "ä"],
  ["iri-reference", "ä", "a b"],
  ["uri-template", "{a}", "{a"],
])("the format %s accepts %j and refuses %j", (format, good, bad) => {
  const validate = new Ajv({ formats }).compile({ type: "string", format });
  expect([validate(good), validate(bad)]).toEqual([true, false]);
});

test("a $ref must be spelt as its $id is, unlike with Ajv's own resolver", () => {
  const compile = (options) =>
    new Ajv(options)
      .addSchema({ $id: "http://h/~a", type: "number" })
      .compile({ $ref: "http://h/%7Ea" });
  expect(compile({})(1)).toBe(true);
  expect(() => compile({ uriResolver })).toThrow("can't resolve reference");
});

const ACCOUNT = {
  type: "object",
  properties: {
    site: { type: "string", format: "uri" },
    mail: { type: "string", format: "email" },
  },
};
// ajv-formats takes this for a URI, although its port is not a number.
const ACCOUNTS = [{ site: "x:a", mail: "a@h.example" }, { site: "http://h:x/" }, { mail: "a" }];

test("beside ajv-formats, the formats have to be added last", () => {
  const overwritten = addFormats(new Ajv({ formats }));
  expect(ACCOUNTS.map((data) => overwritten.validate(ACCOUNT, data))).toEqual([true, true, false]);
  const ajv = addFormats(new Ajv());
  for (const [name, format] of Object.entries(formats)) ajv.addFormat(name, format);
  expect(ACCOUNTS.map((data) => ajv.validate(ACCOUNT, data))).toEqual([true, false, false]);
});

test("standalone code needs to be told where the formats are", () => {
  const generate = (code) => {
    const ajv = new Ajv({
      formats: { ...fullFormats, ...formats },
      code: { source: true, ...code },
    });
    return standaloneCode(ajv, ajv.compile(ACCOUNT));
  };
  expect(() => generate({})).toThrow();
  const both = _`({ ...require("ajv-formats/dist/formats").fullFormats, ...require("urikit/ajv").formats })`;
  const module = { exports: {} };
  new Function("module", "require", generate({ formats: both }))(
    module,
    createRequire(import.meta.url),
  );
  expect(ACCOUNTS.map((data) => module.exports(data))).toEqual([true, false, false]);
});
