import { URIBuilder } from "urikit";
import { use } from "../inputs.js";

export function editingRows({ urls }) {
  const API = "https://api.example.com/v1";
  const api = URIBuilder.fromURI(API);
  return [
    {
      name: "build a path and query on a base",
      inputs: urls.map((url, page) => ({ site: new URL(url).host, q: `books ${page}`, page })),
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
