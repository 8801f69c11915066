import { parseDataURI } from "urikit/schemes";
import { findURLs } from "urikit/web";
import { expect, test } from "vitest";
import { undefinedIfRejected } from "../support/outcomes.js";
import { linesOf, readShared, readSharedJSON } from "../support/shared.js";

const lines = linesOf(readShared("suites/link-detection/LinkDetectionTest.txt"))
  .filter((line) => !line.startsWith("#") && !line.includes("@") && line.includes("⸠"))
  .map((line) => line.replace(/⸠(?!\w+:\/\/)/g, "⸠https://"));
const dataCases = readSharedJSON("suites/data-urls/data-urls.json");

test("all the cases of the link detection and data: URL suites are loaded", () => {
  expect([lines.length, dataCases.length]).toEqual([309, 78]);
});

test.each(lines)("findURLs finds the marked links in the UTS #58 case %s", (line) => {
  const text = line.replace(/[⸠⸡]/g, "");
  const mark = (rest, { start, end }) =>
    `${rest.slice(0, start)}⸠${rest.slice(start, end)}⸡${rest.slice(end)}`;
  expect(findURLs(text).reduceRight(mark, text)).toBe(line);
});

test.each(["web-urls.txt", "iris.txt"])(
  "findURLs finds each complete URL of %s inside a sentence",
  (name) => {
    const hasUnpairedBracket = (url) =>
      url
        .split(/[/?=&#]/)
        .some((piece) =>
          /[()[\]（）]/.test(
            piece.replace(/\([^()]*\)|\[[^[\]]*\]|（[^（）]*）/g, "").replace(/\([^()]*\)/g, ""),
          ),
        );
    const urls = linesOf(readShared(`corpus/${name}`));
    const findable = urls.filter(
      (url) => !/[\p{Term}\p{Pi}\p{Pf}"']$|[<>`\s]/u.test(url) && !hasUnpairedBracket(url),
    );
    const missed = findable.filter(
      (url) => findURLs(`First (see ${url}), then more.`)[0]?.text !== url,
    );
    expect(findable.length).toBeGreaterThan(urls.length * 0.95);
    expect(missed).toEqual([]);
  },
);

test.each(dataCases)(
  "%j has the media type %j, as in the Fetch standard",
  (text, mediaType, bytes) => {
    const data = undefinedIfRejected(() => parseDataURI(text));
    expect(data ? [data.mediaType, [...data.bytes]] : null).toEqual(
      mediaType && [mediaType, bytes],
    );
  },
);
