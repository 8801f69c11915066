import { LinkifyIt } from "linkify-it";
import normalizeURL from "normalize-url";
import { join, Validator } from "urikit";
import { cleanURL, findURLs, withDefaultScheme } from "urikit/web";
import urlJoin from "url-join";
import { flat, use } from "../inputs.js";

const WORDS = "It is all in the second edition, which came out last year and is free to read";

/** Paragraphs with three links each. */
function paragraphsOf(urls) {
  return Array.from({ length: urls.length / 12 }, (_, n) =>
    flat(`${WORDS}: ${urls[n]}. ${WORDS} (see ${urls.at(-n)}), and ${urls[n * 2]} has more.`),
  );
}

export function webJobs({ urls, forms }) {
  const linkify = new LinkifyIt({ fuzzyEmail: false });
  const web = new Validator().requireWebURL();
  const untidy = [forms.plain, forms.tracked, forms.upperCase, forms.space];
  return [
    {
      name: "`cleanURL`, tidy and untidy",
      inputs: urls.map((_, n) => untidy[n % untidy.length][n]).slice(0, 4000),
      floor: 5,
      urikit: (url) => use(cleanURL(url)),
      peers: { "normalize-url": (url) => use(normalizeURL(url)) },
    },
    {
      name: "`findURLs` in paragraphs",
      inputs: paragraphsOf(urls),
      floor: 3,
      urikit: (text) => findURLs(text).length,
      peers: { "linkify-it": (text) => linkify.match(text).length },
    },
    {
      name: "`join`",
      inputs: urls.map((url, n) => [url, "users", `${n}`, n % 2 ? "/posts?page=2" : "posts"]),
      floor: 1.5,
      urikit: (parts) => use(join(...parts)),
      peers: { "url-join": (parts) => use(urlJoin(...parts)) },
    },
    {
      name: "`withDefaultScheme`",
      inputs: urls.map((url, n) => (n % 2 ? url : flat(url.slice(url.indexOf("//") + 2)))),
      urikit: (text) => use(withDefaultScheme(text)),
      peers: { URL: (text) => use(new URL(text.includes("://") ? text : `https://${text}`).href) },
    },
    {
      name: "`requireWebURL`",
      inputs: urls,
      urikit: (url) => web.check(url).length,
      peers: { URL: (url) => Number(/^https?:$/.test(new URL(url).protocol)) },
    },
  ];
}
