import * as ufo from "ufo";
import { join, URI, URIBuilder, uriReference } from "urikit";
import { Murl } from "urikit/murl";
import urlJoin from "url-join";
import urlParse from "url-parse";
import { use } from "../inputs.js";

const HOST = "cdn.example.com";
const PATH = "/assets/index.html";
const SEGMENT = "2024/25 report";
const PAIRS = { q: "free books", page: 2 };

/** Returns a job that parses with the native `URL`, applies the edit, and prints the result. */
const byURL =
  (edit) =>
  ({ text, base }) => {
    const url = new URL(text, base);
    edit(url);
    return use(url.href);
  };

const byURI =
  (edit) =>
  ({ text }) => {
    const uri = new URI(text);
    edit(uri);
    return use(uri.toString());
  };

function extendPath(url, path) {
  const { pathname } = url;
  url.pathname = pathname.endsWith("/") ? pathname + path : `${pathname}/${path}`;
}

export const editingJobs = () => [
  {
    name: "copyWith",
    urikit: ({ text }) => use(uriReference(text).copyWith({ path: PATH }).toString()),
    peers: {
      URL: byURL((url) => {
        url.pathname = PATH;
      }),
      "url-parse": ({ text }) => use(urlParse(text).set("pathname", PATH).href),
    },
  },
  {
    name: "set a parameter",
    urikit: byURI((uri) => uri.searchParams.set("page", "2")),
    peers: {
      URL: byURL((url) => url.searchParams.set("page", "2")),
      ufo: ({ text }) => use(ufo.withQuery(text, { page: "2" })),
    },
  },
  {
    name: "set host and path",
    urikit: byURI((uri) => {
      uri.host = HOST;
      uri.path = PATH;
    }),
    peers: {
      URL: byURL((url) => {
        url.hostname = HOST;
        url.pathname = PATH;
      }),
      "url-parse": ({ text }) =>
        use(urlParse(text).set("hostname", HOST).set("pathname", PATH).href),
    },
  },
  {
    name: "push a segment",
    urikit: byURI((uri) => uri.path.push(SEGMENT)),
    peers: { URL: byURL((url) => extendPath(url, encodeURIComponent(SEGMENT))) },
  },
  {
    name: "clone",
    urikit: ({ text }) => use(new URI(text).clone().toString()),
    peers: { URL: ({ text, base }) => use(new URL(new URL(text, base).href).href) },
  },
  {
    name: "URIBuilder",
    urikit: ({ text }) =>
      use(URIBuilder.fromURI(text).extendPathWith(SEGMENT).addQueryFrom(PAIRS).geturl()),
    peers: {
      URL: byURL((url) => {
        extendPath(url, encodeURIComponent(SEGMENT));
        url.search = new URLSearchParams(PAIRS);
      }),
    },
  },
  {
    name: "join",
    urikit: ({ text }) => use(join(text, "users", "posts")),
    peers: {
      URL: byURL((url) => extendPath(url, "users/posts")),
      "url-join": ({ text }) => use(urlJoin(text, "users", "posts")),
    },
  },
  {
    name: "Murl",
    urikit({ text }) {
      const url = new Murl(text);
      url.addQuery("page", "2");
      return use(url.toString());
    },
    peers: { URL: byURL((url) => url.searchParams.append("page", "2")) },
  },
];
