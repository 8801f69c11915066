import { LinkifyIt } from "linkify-it";
import normalizeURL from "normalize-url";
import { join, Validator } from "urikit";
import { cleanURL, findURLs } from "urikit/web";
import urlJoin from "url-join";
import { flat, use, WORDS } from "../inputs.js";

/** Returns paragraphs that contain three links each. */
function paragraphsOf(urls) {
  return Array.from({ length: urls.length / 12 }, (_, n) =>
    flat(`${WORDS}: ${urls[n]}. ${WORDS} (see ${urls.at(-n)}), and ${urls[n * 2]} has more.`),
  );
}

export function webRows({ urls, forms }) {
  const linkify = new LinkifyIt({ fuzzyEmail: false });
  const web = new Validator().requireWebURL();
  const untidy = [forms.plain, forms.tracked, forms.upperCase, forms.space];
  return [
    {
      name: "`cleanURL`, tidy and untidy",
      inputs: urls.map((_, n) => untidy[n % untidy.length][n]).slice(0, 4000),
      urikit: (url) => use(cleanURL(url)),
      peers: { "normalize-url": (url) => use(normalizeURL(url)) },
    },
    {
      name: "`findURLs` in paragraphs",
      inputs: paragraphsOf(urls),
      urikit: (text) => findURLs(text).length,
      peers: { "linkify-it": (text) => linkify.match(text).length },
    },
    {
      name: "`join` of three parts",
      inputs: urls.map((url, n) => [url, "users", `${n}`, n % 2 ? "/posts?page=2" : "posts"]),
      urikit: (parts) => use(join(...parts)),
      peers: { "url-join": (parts) => use(urlJoin(...parts)) },
    },
    {
      name: "`requireWebURL`, against a test of the scheme",
      inputs: urls,
      urikit: (url) => web.check(url).length,
      peers: { URL: (url) => Number(/^https?:$/.test(new URL(url).protocol)) },
    },
  ];
}
