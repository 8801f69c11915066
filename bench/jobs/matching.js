import uriTemplates from "uri-templates";
import { URITemplate } from "urikit/template";
import { hasMatchChecked } from "../features.js";

/** This template can match a URL of any site. */
const TEMPLATE = "{scheme}://{+authority}/{+path}{?page}";

export function matchingJobs() {
  const strict = new URITemplate(TEMPLATE);
  const lenient = new URITemplate(TEMPLATE, { lenient: true });
  const theirs = uriTemplates(TEMPLATE);
  const matching = {
    isPredicate: true,
    peers: { "uri-templates": ({ text }) => theirs.fromUri(text)?.scheme?.length ?? 0 },
  };
  return [
    {
      ...matching,
      name: "template match",
      urikit: ({ text }) => strict.match(text)?.scheme?.length ?? 0,
    },
    {
      ...matching,
      name: "template match, lenient",
      urikit: ({ text }) => lenient.match(text)?.scheme?.length ?? 0,
    },
    {
      ...matching,
      name: "template matchChecked",
      available: hasMatchChecked,
      urikit: ({ text }) => strict.matchChecked(text)?.scheme.length ?? 0,
    },
  ];
}
