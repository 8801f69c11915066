/** murl's `urlsec` module, which converts between a URL and a plain object of its raw sections. */

import { readComponent } from "../core/operations/edit.js";
import { rawKey, rawValue, type Scalar, scalarText, splitPairs } from "../core/operations/pairs.js";
import { checkString, wrongType } from "../core/syntax/arguments.js";
import { ALLOWED, ASCII, setOf } from "../core/syntax/characters.js";
import { portNumberOf } from "../core/syntax/components.js";
import { makeConsistent, recompose } from "../core/syntax/compose.js";
import type { URIInput } from "../core/syntax/input.js";
import { joinEach } from "../core/syntax/text-writer.js";
import { encodeOnce } from "./coding.js";
import { withValueErrors } from "./errors.js";
import { checkRules, joinCredentials, readDelimiter, readURL, splitCredentials } from "./rules.js";

/** The sections of a URL, still percent-encoded. An absent section is `""`. */
export interface URLSections {
  scheme: string;
  authority: { username: string; password: string; host: string; port: number | "" };
  path: string;
  /** The values of each query key, in an object with no prototype. */
  query: Record<string, string[]>;
  fragment: string;
}

/**
 * The input of {@link assembleURL}: {@link URLSections} in which any field may be omitted or `""`.
 */
interface LooseSections {
  readonly scheme?: string;
  readonly authority?:
    | ""
    | {
        readonly username?: string;
        readonly password?: string;
        readonly host?: string;
        readonly port?: number | string;
      };
  readonly path?: string;
  readonly query?: "" | Readonly<Record<string, Scalar | readonly Scalar[]>>;
  readonly fragment?: string;
}

/**
 * Splits a URL into its sections.
 *
 * @throws URIValueError if `new Murl(url, queryDelim)` would throw it.
 * @example
 * divideURL("https://example.com/a?k=1&k=2").query.k; // ["1", "2"]
 */
export function divideURL(url: URIInput, queryDelim = "&"): URLSections {
  const parts = readURL(url);
  const query: Record<string, string[]> = Object.create(null);
  for (const pair of splitPairs(parts.query, readDelimiter(queryDelim))) {
    if (pair === "") continue;
    const key = rawKey(pair);
    const values = query[key];
    if (values) values.push(rawValue(pair));
    else query[key] = [rawValue(pair)];
  }
  const { username, password } = splitCredentials(parts.userinfo ?? "");
  return {
    scheme: parts.scheme ?? "",
    authority: {
      username,
      password,
      host: parts.host ?? "",
      port: portNumberOf(parts.port) ?? "",
    },
    path: parts.path,
    query,
    fragment: parts.fragment ?? "",
  };
}

/**
 * Joins the pairs of a query. Sections are raw, so `a+b` is kept. A key or value is encoded as a
 * whole if it contains an invalid character, or a delimiter that would end it.
 */
function joinQuery(query: LooseSections["query"], delimiter: string): string {
  if (query && typeof query !== "object") throw wrongType("the query", "an object", query);
  const write = (text: unknown, ends: string): string =>
    encodeOnce(scalarText(text, "a query value"), ALLOWED.query & ~setOf(ends), "");
  const pairs = Object.entries(query || {}).flatMap(([key, values]) =>
    [values].flat().map((value) => ({ key, value })),
  );
  return joinEach(
    pairs,
    ({ key, value }) => `${write(key, `=${delimiter}`)}=${write(value, delimiter)}`,
    delimiter,
  );
}

/**
 * Builds a URL from sections such as {@link divideURL} returns. A section that contains a delimiter
 * is encoded, so that it cannot affect another section.
 *
 * @throws URIValueError if `divideURL` would reject the result.
 * @example
 * assembleURL({ scheme: "https", authority: { host: "h" }, path: "a b" }); // "https://h/a%20b"
 */
export function assembleURL(sections: LooseSections, queryDelim = "&"): string {
  if (typeof sections !== "object" || !sections) throw wrongType("sections", "an object", sections);
  const { scheme = "", authority, path = "", query, fragment = "" } = sections;
  if (authority && typeof authority !== "object")
    throw wrongType("the authority", "an object", authority);
  const { username = "", password = "", host = "", port = "" } = authority || {};
  return withValueErrors(() => {
    const name = scheme === "" ? null : readComponent("scheme", scheme, ASCII);
    const isLocalFile = name?.toLowerCase() === "file" && String(path).startsWith("/");
    const head = {
      scheme: name,
      userinfo: username === "" && password === "" ? null : joinCredentials({ username, password }),
      host: host === "" && !isLocalFile ? null : readComponent("host", host, ASCII),
      port: port === "" ? null : readComponent("port", port, ASCII),
      query: joinQuery(query, readDelimiter(queryDelim)) || null,
      fragment: encodeOnce(checkString(fragment, "the fragment"), ALLOWED.fragment, "/") || null,
    };
    const encodedPath = encodeOnce(checkString(path, "the path"), ALLOWED.path, "/");
    return recompose(checkRules(makeConsistent({ ...head, path: encodedPath })));
  });
}
