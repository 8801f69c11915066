import * as hyperjump from "@hyperjump/uri";
import { LinkifyIt } from "linkify-it";
import { Validator } from "urikit";
import { cleanURL, findURLs, TRACKING_PARAMS, withDefaultScheme } from "urikit/web";
import { use } from "../inputs.js";

const TRACKING_KEY = new RegExp(`^(?:${TRACKING_PARAMS.join("|").replaceAll("*", ".*")})$`, "i");

const isWeb = ({ protocol }) => protocol === "https:" || protocol === "http:";

/**
 * Returns the peers of a validator. `problemsOf` lists the rules that a `URL` violates, and the
 * peers create an error for each, as `check` does. The second peer also rejects text that `URL`
 * repairs but the RFC does not allow.
 */
function checkers(read, problemsOf) {
  const check = (url) =>
    (url ? problemsOf(url) : ["not a URL"]).map((problem) => new Error(problem));
  return {
    "URL.parse": (input) => check(read(input)).length,
    "@hyperjump/uri, URL.parse": (input) =>
      check(hyperjump.isUriReference(input.text) && read(input)).length,
  };
}

/** Returns the job for a validator that allows every host in the corpus. */
function policyJob({ urls, links }) {
  const pages = [...urls, ...links.map(([page]) => page)];
  const hosts = new Set(pages.map((url) => new URL(url).hostname).filter((host) => host !== ""));
  const policy = new Validator().allowSchemes("http", "https").forbidUseOfPassword();
  for (const host of hosts) policy.allowHosts(host);
  return {
    name: "Validator.check",
    isPredicate: true,
    urikit: ({ text }) => policy.check(text).length,
    peers: checkers(
      ({ text, base }) => URL.parse(text, base),
      (url) => {
        const problems = [];
        if (!isWeb(url)) problems.push("the scheme is not allowed");
        if (url.password) problems.push("a password is not allowed");
        if (!hosts.has(url.hostname)) problems.push("the host is not allowed");
        return problems;
      },
    ),
  };
}

export function webJobs(corpus) {
  const web = new Validator().requireWebURL();
  const linkify = new LinkifyIt({ fuzzyEmail: false });
  return [
    policyJob(corpus),
    {
      name: "requireWebURL",
      isPredicate: true,
      urikit: ({ text }) => web.check(text).length,
      peers: checkers(
        ({ text }) => URL.parse(text),
        (url) => (isWeb(url) ? [] : ["the scheme is not allowed"]),
      ),
    },
    {
      name: "cleanURL",
      urikit: ({ text }) => use(cleanURL(text)),
      peers: {
        URL({ text, base }) {
          const url = new URL(text, base);
          const keys = url.search ? [...url.searchParams.keys()] : [];
          for (const key of keys) if (TRACKING_KEY.test(key)) url.searchParams.delete(key);
          return use(url.href);
        },
      },
    },
    {
      name: "withDefaultScheme",
      urikit: ({ typed }) => use(withDefaultScheme(typed)),
      peers: {
        URL: ({ typed }) => use(new URL(typed.includes("://") ? typed : `https://${typed}`).href),
      },
    },
    {
      name: "findURLs",
      isPredicate: true,
      urikit: ({ prose }) => findURLs(prose).length,
      peers: { "linkify-it": ({ prose }) => linkify.match(prose)?.length ?? 0 },
    },
  ];
}
