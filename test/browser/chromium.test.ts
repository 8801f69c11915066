import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { afterAll, beforeAll, expect, test } from "vitest";
import manifest from "../../package.json";
import { launchChromium } from "../support/chromium.js";
import { blocksOf, bundle, withChecks } from "../support/examples.js";

const modules = new Map();
const server = createServer(({ url }, response) => {
  response.setHeader(
    "content-type",
    `text/${modules.has(url) ? "javascript" : "html"}; charset=utf-8`,
  );
  response.end(modules.get(url) ?? "<!doctype html><title>urikit</title>");
});
let browser = null;
let page = null;

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  browser = await launchChromium();
  page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

/** Loads a module in the page, and returns its `results` export. */
async function resultsOf(source) {
  const path = `/${modules.size}.js`;
  modules.set(path, await bundle(source));
  return page.evaluate(`import("${path}").then((module) => module.results)`);
}

const entries = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => `urikit${path.slice(1)}`);

test.each(entries)("%s loads in Chromium with all its exports", async (entry) => {
  const names = await resultsOf(
    `import * as entry from "${entry}"; export const results = Object.keys(entry);`,
  );
  expect(names.toSorted()).toEqual(Object.keys(createRequire(import.meta.url)(entry)).toSorted());
});

test.each(blocksOf("ts"))(
  "in Chromium, the example at $place returns the results that it shows",
  async ({ code }) => {
    const results = await resultsOf(withChecks(code));
    expect(results).not.toEqual([]);
    expect(results.map(({ actual }) => actual)).toEqual(results.map(({ expected }) => expected));
  },
);

test("Chromium finds no other host or origin in a link that passes allowHosts or allowOrigins", async () => {
  // The links are only parsed, in a document that is never displayed. No link is followed.
  const { passes, originPasses } = await resultsOf(`
    import fc from "fast-check";
    import { allowListProperty, allowOriginsProperty } from "./test/properties/allow-list.js";

    const pages = new Map();
    function linkOf(text, base = "about:blank") {
      if (!pages.has(base)) {
        const page = document.implementation.createHTMLDocument();
        page.head.appendChild(page.createElement("base")).href = base;
        pages.set(base, page);
      }
      const link = pages.get(base).createElement("a");
      link.setAttribute("href", text);
      return link;
    }
    const hostOf = (text, base) => linkOf(text, base).hostname;
    const originOf = (text, base) => linkOf(text, base).origin;
    if (hostOf("a", "https://good.example/") !== "good.example") throw new Error("the base is ignored");

    let passes = 0;
    fc.assert(allowListProperty(hostOf, () => passes++), { seed: 3986, numRuns: 50000 });
    let originPasses = 0;
    fc.assert(allowOriginsProperty(originOf, () => originPasses++), { seed: 3986, numRuns: 50000 });
    export const results = { passes, originPasses };
  `);
  expect(passes).toBeGreaterThan(10000);
  expect(originPasses).toBeGreaterThan(1000);
});
