import { createRequire } from "node:module";
import Ajv, { _ } from "ajv";
import standaloneCode from "ajv/dist/standalone/index.js";
import addFormats from "ajv-formats";
import { fullFormats } from "ajv-formats/dist/formats.js";
import { formats } from "urikit/ajv";
import { expect, test } from "vitest";

test.each([
  ["uri", "x:a", "a"],
  ["uri-reference", "a", "ä"],
  ["iri", "x:ä", "ä"],
  ["iri-reference", "ä", "a b"],
  ["uri-template", "{a}", "{a"],
])("the format %s accepts %j and rejects %j", (format, good, bad) => {
  const validate = new Ajv({ formats }).compile({ type: "string", format });
  expect([validate(good), validate(bad)]).toEqual([true, false]);
});

const ACCOUNT = {
  type: "object",
  properties: {
    site: { type: "string", format: "uri" },
    mail: { type: "string", format: "email" },
  },
};
// ajv-formats accepts the second site as a URI, although its port is not a number.
const ACCOUNTS = [{ site: "x:a", mail: "a@h.example" }, { site: "http://h:x/" }, { mail: "a" }];

test("the formats must be added after ajv-formats, which overwrites them", () => {
  const overwritten = addFormats(new Ajv({ formats }));
  expect(ACCOUNTS.map((data) => overwritten.validate(ACCOUNT, data))).toEqual([true, true, false]);
  const ajv = addFormats(new Ajv());
  for (const [name, format] of Object.entries(formats)) ajv.addFormat(name, format);
  expect(ACCOUNTS.map((data) => ajv.validate(ACCOUNT, data))).toEqual([true, false, false]);
});

test("standalone code works if the option code.formats imports the formats", () => {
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
