import { toASCII, toUnicode } from "urikit/idna";
import { expect, test } from "vitest";
import { undefinedIfRejected } from "../support/outcomes.js";
import { linesOf, readShared } from "../support/shared.js";

/** The optional checks that browsers disable: hyphens, STD3, DNS length and empty labels (X4_2). */
const DISABLED_CHECKS = ["V2", "V3", "U1", "A4_1", "A4_2", "X4_2"];

const readText = (field) =>
  field
    .replace(/^""$/, "")
    .replace(/\\u(\w{4})|\\x\{(\w+)\}/g, (_, a, b) =>
      String.fromCodePoint(Number.parseInt(a ?? b, 16)),
    );

const cases = linesOf(readShared("suites/idna/IdnaTestV2-17.0.0.txt"))
  .filter((line) => !line.startsWith("#"))
  .map((line) => {
    const [source, unicode, unicodeStatus, ascii, asciiStatus] = line
      .split(";")
      .map((field) => field.replace(/^ +| +$/g, ""));
    return {
      source: readText(source),
      toUnicode: { value: readText(unicode || source), status: unicodeStatus.match(/\w+/g) ?? [] },
      toASCII: {
        value: readText(ascii || unicode || source),
        status: (asciiStatus || unicodeStatus).match(/\w+/g) ?? [],
      },
    };
  });

test.each(Object.entries({ toASCII, toUnicode }))(
  "%s passes the test cases of UTS #46",
  (name, convert) => {
    const wrong = cases.filter(({ source, [name]: { value, status } }) => {
      const result = undefinedIfRejected(() => convert(source));
      if (status.length === 0) return result !== value;
      // A name that fails only disabled checks may still be rejected as a host. If it is converted,
      // the result must match the suite.
      if (status.every((code) => DISABLED_CHECKS.includes(code)))
        return ![value, undefined].includes(result);
      return result !== undefined;
    });
    expect(cases).toHaveLength(6391);
    expect(wrong).toEqual([]);
  },
);
