import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { pages } from "../cli/generators.js";
import { launchChromium } from "../support/chromium.js";
import { urikit } from "../support/command.js";

const ADDRESS = "https://page.test/docs/guide/index.html?x";

let browser = null;
let page = null;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
  // The test serves the page itself, and blocks every other request.
  await page.route("**/*", (route) =>
    route.request().url() === ADDRESS
      ? route.fulfill({ contentType: "text/html; charset=utf-8", body: "<!doctype html>" })
      : route.abort(),
  );
  await page.goto(ADDRESS);
});

afterAll(() => browser?.close());

/**
 * Returns the URLs that an HTML document links to. This runs in Chromium, on a document that is
 * never displayed and loads nothing.
 */
function targetsOf(html) {
  const document = new DOMParser().parseFromString(html, "text/html");
  const resolve = (link) => Object.assign(document.createElement("a"), { href: link }).href;
  const inStyle = (css) => [...css.matchAll(/url\((".*?")\)/g)].map(([, text]) => JSON.parse(text));
  return [...document.querySelectorAll(":not(base)")].flatMap((element) => [
    ...["href", "src", "action", "poster", "cite", "data"]
      .filter((name) => element.hasAttribute(name))
      .map((name) => element[name]),
    ...[
      ...(element.ping?.match(/\S+/g) ?? []),
      ...(element.srcset?.split(/\s\d+[xw],?/).filter(Boolean) ?? []),
      ...inStyle(element.style.cssText),
      ...[...(element.sheet?.cssRules ?? [])].flatMap((rule) => inStyle(rule.cssText)),
    ].map(resolve),
  ]);
}

const normalized = (link) => new URL(link).href;

test("extract finds the same links as Chromium, plus the value of each <base>", async () => {
  for (const html of fc.sample(pages, { seed: 21, numRuns: 400 })) {
    const { stdout, stderr } = await urikit(["extract", "--base", ADDRESS], { input: html });
    const found = stdout.split("\n").slice(0, -1).map(normalized);
    const expected = (await page.evaluate(targetsOf, html)).map(normalized);
    const missing = expected.filter((link) => !found.includes(link));
    const extra = found.length - expected.length - (html.match(/<base /g)?.length ?? 0);
    expect({ html, missing, extra }).toEqual({ html, missing: [], extra: 0 });
    expect(stderr).toMatch(/^(?:urikit: stdin: no URL was found\n)?$/);
  }
});

test.each([
  "a.png",
  "a,b.png 1x",
  "a.png,, b.png 2x",
  ", ,a.png 1x,b.png 2x",
  "x.png 3x (y.png, z.png), a.png 1x",
  "a\u00a0b.png",
  "\\i\\a.png\n1x",
])("extract finds the image that Chromium chooses from the srcset %j", async (srcset) => {
  const chosen = await page.evaluate(
    (set) =>
      new Promise((done) => {
        const image = Object.assign(new Image(), {
          onerror: () => done(image.currentSrc),
          srcset: set,
        });
      }),
    srcset,
  );
  const { stdout } = await urikit(["extract", "--base", ADDRESS], {
    input: `<img srcset="${srcset}">`,
  });
  expect(stdout.split("\n").slice(0, -1).map(normalized)).toContain(normalized(chosen));
  expect(stdout).not.toContain("z.png");
});

test.each([
  "0;url=next",
  "0; URL = 'a b'c",
  "0 ,../x;y",
  "0.0;url=\\r\\s",
  "0;https://other.test/a!",
])("extract finds the URL that Chromium navigates to for the meta refresh %j", async (content) => {
  const html = `<meta http-equiv=REFRESH content="${content}">`;
  const tab = await browser.newPage();
  await tab.route("**/*", (route) =>
    route.request().url() === ADDRESS
      ? route.fulfill({ contentType: "text/html", body: html })
      : route.abort(),
  );
  const [request] = await Promise.all([
    tab.waitForRequest((each) => each.isNavigationRequest() && each.url() !== ADDRESS),
    tab.goto(ADDRESS, { waitUntil: "commit" }),
  ]);
  const { stdout } = await urikit(["extract", "--base", ADDRESS], { input: html });
  expect(normalized(stdout.trim())).toBe(request.url());
  await tab.close();
});
