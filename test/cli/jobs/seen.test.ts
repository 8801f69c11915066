import { expect, test } from "vitest";
import { Seen } from "../../../src/cli/jobs/seen.js";

test("--unique loses no key as its tables grow", () => {
  const seen = new Seen();
  const keys = Array.from({ length: 60_000 }, (_, index) => `http://h/${index}`);
  expect(keys.filter((key) => !seen.add(key))).toEqual([]);
  expect(keys.filter((key) => seen.add(key))).toEqual([]);
});
