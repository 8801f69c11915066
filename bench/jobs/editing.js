import { URI, URIBuilder } from "urikit";
import { use } from "../inputs.js";

export function editingJobs({ urls, forms }) {
  const API = "https://api.example.com/v1";
  const api = URIBuilder.fromURI(API);
  return [
    {
      name: "get a parameter",
      inputs: forms.tracked,
      floor: 1.5,
      urikit: (text) => new URI(text).searchParams.get("utm_source").length,
      peers: { URL: (text) => new URL(text).searchParams.get("utm_source").length },
    },
    {
      name: "set a parameter",
      inputs: urls,
      floor: 2,
      urikit(text) {
        const uri = new URI(text);
        uri.searchParams.set("page", "2");
        return use(uri.toString());
      },
      peers: {
        URL(text) {
          const url = new URL(text);
          url.searchParams.set("page", "2");
          return use(url.href);
        },
      },
    },
    {
      name: "set host and path",
      inputs: urls,
      floor: 1.5,
      urikit(text) {
        const uri = new URI(text);
        uri.host = "cdn.example.com";
        uri.path = "/assets/index.html";
        return use(uri.toString());
      },
      peers: {
        URL(text) {
          const url = new URL(text);
          url.hostname = "cdn.example.com";
          url.pathname = "/assets/index.html";
          return use(url.href);
        },
      },
    },
    {
      name: "build a path and query on a base",
      inputs: urls.map((url, page) => ({ site: new URL(url).host, q: `books ${page}`, page })),
      floor: 1.5,
      urikit: ({ site, q, page }) =>
        use(api.extendPathWith("sites", site).addQueryFrom({ q, page }).geturl()),
      peers: {
        URL({ site, q, page }) {
          const url = new URL(`${API}/sites/${encodeURIComponent(site)}`);
          url.search = new URLSearchParams({ q, page });
          return use(url.href);
        },
      },
    },
  ];
}
