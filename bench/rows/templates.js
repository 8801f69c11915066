import uriTemplates from "uri-templates";
import { URITemplate } from "urikit/template";
import { parseTemplate } from "url-template";
import { flat, use } from "../inputs.js";

const ISSUES = "https://api.example.com/repos/{owner}/{repo}/issues{?state,labels,page}";
const OTHERS = ["https://api.example.com/search{?q,page,labels}", "{+base}{/segments*}{?q}{#repo}"];

/** Returns template values that are derived from a URL, so that they vary as real values do. */
function valuesOf(url, page) {
  const { host, pathname } = new URL(url);
  const segments = pathname.split("/").slice(1);
  const [owner, repo] = segments;
  return {
    owner: owner || "ada",
    repo: repo || "index",
    state: page % 2 ? "open" : "closed",
    labels: host.split("."),
    page,
    q: segments.slice(-2).join(" "),
    base: `https://${host}`,
    segments,
  };
}

function expanding(name, texts, values) {
  const [ours, theirs, others] = [(text) => new URITemplate(text), uriTemplates, parseTemplate].map(
    (compile) => texts.map((text) => compile(text)),
  );
  return {
    name,
    inputs: values,
    urikit: (each) => use(ours[each.page % texts.length].expand(each)),
    peers: {
      "uri-templates": (each) => use(theirs[each.page % texts.length].fill(each)),
      "url-template": (each) => use(others[each.page % texts.length].expand(each)),
    },
  };
}

export function templateRows({ urls }) {
  const values = urls.map(valuesOf);
  const [ours, theirs] = [new URITemplate(ISSUES), uriTemplates(ISSUES)];
  const lenient = new URITemplate(ISSUES, { lenient: true });
  const expansions = values.map((each) => flat(ours.expand(each)));
  return [
    expanding("expand an API's template", [ISSUES], values),
    expanding("expand templates with other operators", OTHERS, values),
    {
      name: "match an API's template",
      inputs: expansions,
      urikit: (uri) => ours.match(uri).owner.length,
      peers: { "uri-templates": (uri) => theirs.fromUri(uri).owner.length },
    },
    {
      name: "match it leniently, with a parameter too many",
      inputs: expansions.map((uri) => flat(`${uri}&trace=a+b`)),
      urikit: (uri) => lenient.match(uri).owner.length,
      peers: { "uri-templates": (uri) => theirs.fromUri(uri).owner.length },
    },
    {
      name: "`expandChecked`",
      inputs: values,
      urikit: (each) => use(ours.expandChecked(each)),
      peers: { "uri-templates": (each) => use(theirs.fill(each)) },
    },
  ];
}
