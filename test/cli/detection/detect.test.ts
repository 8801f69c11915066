import { describe, expect, test } from "vitest";
import { urikit } from "../../support/command.js";
import { examples, observe } from "./examples.js";

describe.each(Object.entries(examples))("the heuristics for %s", (_group, rows) => {
  test.each(rows)("recognise %s", async (...example) => {
    expect(await observe(example, urikit)).toEqual(example[2]);
  });
});
