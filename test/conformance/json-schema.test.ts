import { readdirSync } from "node:fs";
import Ajv from "ajv";
import { tryParseURI } from "urikit";
import { formats, uriResolver } from "urikit/ajv";
import { expect, test } from "vitest";
import { readSharedJSON, sharedPath } from "../support/shared.js";

const casesOf = (name) =>
  readSharedJSON(`suites/json-schema/${name}.json`).flatMap(
    ({ schema, description: group, tests }) => tests.map((each) => ({ ...each, schema, group })),
  );

const hostIs = (kind, host) => {
  const reference = tryParseURI(`//${host}`);
  return reference?.host === host && reference.hostKind === kind;
};
const allFormats = {
  ...formats,
  ipv4: (text) => hostIs("ipv4", text),
  ipv6: (text) => hostIs("ipv6", `[${text}]`),
};
const formatCases = Object.keys(allFormats).flatMap((name) => casesOf(`format/${name}`));

test.each(formatCases)("format $schema.format: $description", ({ schema, data, valid }) => {
  const ajv = new Ajv({ formats: allFormats, strictTypes: false });
  expect(ajv.validate({ format: schema.format }, data)).toBe(valid);
});

const remotes = readdirSync(sharedPath("suites/json-schema/remotes"), { recursive: true })
  .filter((file) => file.endsWith(".json"))
  .map((file) => [
    readSharedJSON(`suites/json-schema/remotes/${file}`),
    `http://localhost:1234/${file}`,
  ]);

/** Returns Ajv's result, or the error that it threw. Remote schemas are added, never fetched. */
function validateWithAjv({ schema, data }, options) {
  const ajv = new Ajv({ strict: false, logger: false, ...options });
  for (const [remote, key] of remotes) ajv.addSchema(remote, key);
  try {
    return ajv.validate(schema, data);
  } catch (error) {
    return error;
  }
}

const referenceCases = [...casesOf("draft7/ref"), ...casesOf("draft7/refRemote")];
const passedByAjv = referenceCases.filter((each) => validateWithAjv(each, {}) === each.valid);

test("Ajv itself passes nearly all the cases, so the comparison is meaningful", () => {
  expect(passedByAjv.length).toBeGreaterThan(referenceCases.length * 0.9);
});

test.each(passedByAjv)("Ajv with uriResolver passes $group: $description", (each) => {
  expect(validateWithAjv(each, { uriResolver })).toBe(each.valid);
});
