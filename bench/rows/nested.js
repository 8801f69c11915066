import * as picoquery from "picoquery";
import qs from "qs";
import { Query } from "urikit";
import { flattenPairs, nestPairs } from "urikit/query";
import { flat, use } from "../inputs.js";

const QS_BRACKETS = { arrayFormat: "brackets" };
const PICO_BRACKETS = { nestingSyntax: "index", arrayRepeat: true, arrayRepeatSyntax: "bracket" };

const nest = (text) => nestPairs(new Query(text)).filter.site.length;
const BY_QS = { qs: (text) => qs.parse(text).filter.site.length };

function filterOf(url, n) {
  const { host, pathname } = new URL(url);
  return {
    filter: { site: host, tags: pathname.split("/").slice(1) },
    page: { size: 20, n },
    q: "a b",
  };
}

export function nestedRows({ urls }) {
  const filters = urls.slice(0, 2000).map(filterOf);
  return [
    {
      name: "`nestPairs`, from text",
      inputs: filters.map((filter) => flat(qs.stringify(filter, QS_BRACKETS))),
      urikit: nest,
      peers: BY_QS,
    },
    {
      // picoquery treats an escaped bracket as part of a key, so it cannot be a peer in the
      // previous row.
      name: "`nestPairs`, from text with raw brackets",
      inputs: filters.map((filter) =>
        flat(qs.stringify(filter, { ...QS_BRACKETS, encodeValuesOnly: true })),
      ),
      urikit: nest,
      peers: {
        ...BY_QS,
        picoquery: (text) => picoquery.parse(text, PICO_BRACKETS).filter.site.length,
      },
    },
    {
      name: "`flattenPairs`, to text",
      inputs: filters,
      urikit: (filter) => use(new Query(flattenPairs(filter)).toString()),
      peers: {
        qs: (filter) => use(qs.stringify(filter, QS_BRACKETS)),
        picoquery: (filter) => use(picoquery.stringify(filter, PICO_BRACKETS)),
      },
    },
  ];
}
