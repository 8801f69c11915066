/** murl's `urlsec` module: a URL as a plain object of raw sections, and back. */

import { readComponent } from "../core/operations/edit.js";
import { rawKey, rawValue, type Scalar, scalarText, splitPairs } from "../core/operations/pairs.js";
import { checkString, wrongType } from "../core/syntax/arguments.js";
import { ALLOWED, ASCII, setOf } from "../core/syntax/characters.js";
import { portNumberOf } from "../core/syntax/components.js";
import { fit, recompose } from "../core/syntax/compose.js";
import type { URIInput } from "../core/syntax/input.js";
import { joinEach } from "../core/syntax/text-writer.js";
import { encodeOnce } from "./coding.js";
import { withValueErrors } from "./errors.js";
import { checkRules, joinCredentials, readDelimiter, readURL, splitCredentials } from "./rules.js";

/** A URL's sections, still encoded. One that is absent is `""`. */
export interface URLSections {
  scheme: string;
  authority: { username: string; password: string; host: string; port: number | "" };
  path: string;
  /** The values of each key, in an object with no prototype. */
  query: Record<string, string[]>;
  fragment: string;
}

/** {@link URLSections} as they may be written out, with anything left out or `""`. */
export interface LooseSections {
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
 * Divides a URL into its sections.
 *
 * @throws URIValueError for what `new Murl(url)` refuses.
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

/** Sections are raw, so `a+b` stays. Text that could end its key or value is encoded whole. */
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
 * Assembles sections such as {@link divideURL} gives. Each stays inside its own boundaries.
 *
 * @throws URIValueError if the result would be a URL that `divideURL` refuses.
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
    return recompose(checkRules(fit({ ...head, path: encodedPath })));
  });
}
