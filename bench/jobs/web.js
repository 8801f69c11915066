import * as hyperjump from "@hyperjump/uri";
import { LinkifyIt } from "linkify-it";
import { Validator } from "urikit";
import { cleanURL, findURLs, TRACKING_PARAMS, withDefaultScheme } from "urikit/web";
import { use } from "../inputs.js";

const TRACKING_KEY = new RegExp(`^(?:${TRACKING_PARAMS.join("|").replaceAll("*", ".*")})$`, "i");

const isWeb = ({ protocol }) => protocol === "https:" || protocol === "http:";

/**
 * The peers of a validator, from a function that lists a `URL`'s faults. They make an error for
 * each, as `check` does. The second is for the text that `URL` repairs and the RFC refuses.
 */
function checkers(read, faultsOf) {
  const check = (url) => (url ? faultsOf(url) : ["not a URL"]).map((fault) => new Error(fault));
  return {
    "URL.parse": (input) => check(read(input)).length,
    "@hyperjump/uri, URL.parse": (input) =>
      check(hyperjump.isUriReference(input.text) && read(input)).length,
  };
}

/** A policy that the corpus's own sites pass. */
function policyJob({ urls, links }) {
  const pages = [...urls, ...links.map(([page]) => page)];
  const hosts = new Set(pages.map((url) => new URL(url).hostname).filter((host) => host !== ""));
  const policy = new Validator().allowSchemes("http", "https").forbidUseOfPassword();
  for (const host of hosts) policy.allowHosts(host);
  return {
    name: "Validator.check",
    judges: true,
    urikit: ({ text }) => policy.check(text).length,
    peers: checkers(
      ({ text, base }) => URL.parse(text, base),
      (url) => {
        const faults = [];
        if (!isWeb(url)) faults.push("the scheme is not allowed");
        if (url.password) faults.push("a password is not allowed");
        if (!hosts.has(url.hostname)) faults.push("the host is not allowed");
        return faults;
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
      judges: true,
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
      judges: true,
      urikit: ({ prose }) => findURLs(prose).length,
      peers: { "linkify-it": ({ prose }) => linkify.match(prose)?.length ?? 0 },
    },
  ];
}
