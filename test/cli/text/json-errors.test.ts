import fc from "fast-check";
import { expect, test } from "vitest";
import { parseObject } from "../../../src/cli/text/json.js";
import { diagnoseObject } from "../../../src/cli/text/json-errors.js";

// In each line, "^" marks the place of the error.
test.each([
  ['{"a":^NaN}', "NaN is not valid JSON; write null"],
  ['{"NaN": "NaN", "b": [1, {"c": ^Infinity}]}', "Infinity is not valid JSON"],
  ['{"a":^-Infinity}', "-Infinity is not valid JSON"],
  ['{"a":^None}', "None is not valid JSON; write null"],
  ['{"a":^True}', "write true"],
  ['{"a":^undefined}', "undefined is not valid JSON"],
  ["{^'a':1}", "straight double quotes"],
  ['{"a":^“b”}', "straight double quotes"],
  ["{^a:1}", "key must be in double quotes"],
  ['{"a":^hunter2}', "string must be in double quotes"],
  ['{"a":1^,}', 'no comma before "}"'],
  ['{"a":[1^, ]}', 'no comma before "]"'],
  ['{"a":1 ^"b":2}', 'needs a comma or "}"'],
  ['{"a":[1^}', 'needs a comma or "]"'],
  ['{"a":"say "^hunter2""}', "needs a comma"],
  ['{"a" ^1}', "needs a colon"],
  ['{"a"^}', "needs a colon"],
  ['{"a":^}', "value is missing"],
  ['{"a":^007}', "number is not valid"],
  ['{"a":^.5}', "number is not valid"],
  ['{"a":"C:^\\Users"}', "escape is not valid"],
  ['{"a":"b^\tc"}', "control character"],
  ['{"a":^"https://u:hunter2@h', "string is not closed"],
  ['{"a":{"b":1}^', "line ends before"],
  ['{"a":tru^', "line ends before"],
  ['{"a":1}^{"a":2}', "one object only"],
  ['{"a":1}^,', "one object only"],
  ['{"a":1 ^// hunter2', "no comments"],
  ["^[1]", "not a JSON object"],
])("%s is reported as: %s", (marked, cause) => {
  const error = diagnoseObject(marked.replace("^", ""));
  expect(error).toEqual({ offset: marked.indexOf("^"), cause: expect.stringContaining(cause) });
  expect(error.cause).not.toContain("hunter2");
});

test("the checker accepts every object that JSON.parse accepts, and no other", () => {
  const edit = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom("", ...'{}[],:"\\ 0-.eN\t'));
  fc.assert(
    fc.property(
      fc.dictionary(fc.string(), fc.jsonValue()),
      edit,
      (object, [place, length, added]) => {
        const valid = JSON.stringify(object);
        const at = 1 + (place % (valid.length - 1));
        const line = (valid.slice(0, at) + added + valid.slice(at + length)).trim();
        // The "x" is the first error exactly if all text before it is one valid object.
        const { offset, cause } = diagnoseObject(`${line} x`);
        const isAccepted = offset === line.length + 1 && cause.includes("one object only");
        expect(isAccepted).toBe(parseObject(line) !== null);
      },
    ),
    { seed: 8259, numRuns: 2000 },
  );
});

test("deep nesting does not overflow the stack", () => {
  expect(diagnoseObject(`{"a":${"[".repeat(100_000)}NaN`).offset).toBe(100_005);
});
