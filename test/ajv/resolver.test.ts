import Ajv from "ajv";
import { uriResolver } from "urikit/ajv";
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
])("against the base %j, %j resolves to %j", (base, reference, target) => {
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

test.each(["Map<a,b>", "a b", "100%", "%ff", "日本"])("a definition named %j is found", (name) => {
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

test("a $ref must be written exactly like the $id, which Ajv's own resolver does not require", () => {
  const compile = (options) =>
    new Ajv(options)
      .addSchema({ $id: "http://h/~a", type: "number" })
      .compile({ $ref: "http://h/%7Ea" });
  expect(compile({})(1)).toBe(true);
  expect(() => compile({ uriResolver })).toThrow("can't resolve reference");
});
