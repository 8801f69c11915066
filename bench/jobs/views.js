import querystring from "fast-querystring";
import * as ufo from "ufo";
import { URI, uriReference } from "urikit";
import { use } from "../inputs.js";

const decode = (text) => (text.includes("%") ? decodeURIComponent(text) : text);
const queryOf = ({ text, base }) => querystring.parse(new URL(text, base).search.slice(1));

export const viewJobs = () => [
  {
    name: "redacted",
    urikit: ({ text }) => use(uriReference(text).redacted()),
    peers: {
      URL({ text, base }) {
        const url = new URL(text, base);
        if (url.password) url.password = "***";
        return use(url.href);
      },
    },
  },
  {
    name: "credentials",
    urikit: ({ text }) => uriReference(text).credentials()?.username.length ?? 0,
    peers: {
      URL({ text, base }) {
        const { username, password } = new URL(text, base);
        return decode(username).length + decode(password).length;
      },
    },
  },
  {
    name: "segments",
    urikit: ({ text }) => uriReference(text).segments().length,
    peers: {
      URL: ({ text, base }) => new URL(text, base).pathname.slice(1).split("/").map(decode).length,
    },
  },
  {
    name: "queryPairs",
    urikit: ({ text }) => uriReference(text).queryPairs().length,
    peers: {
      URL: ({ text, base }) => [...new URL(text, base).searchParams].length,
      "URL, fast-querystring": (input) => Object.entries(queryOf(input)).length,
    },
  },
  {
    name: "get a parameter",
    urikit: ({ text }) => new URI(text).searchParams.get("f")?.length ?? 0,
    peers: {
      URL: ({ text, base }) => new URL(text, base).searchParams.get("f")?.length ?? 0,
      "URL, fast-querystring": (input) => queryOf(input).f?.length ?? 0,
      ufo: ({ text }) => ufo.getQuery(text).f?.length ?? 0,
    },
  },
];
