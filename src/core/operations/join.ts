import { checkLength } from "../syntax/arguments.js";
import { endAt } from "../syntax/boundaries.js";
import { ASCII } from "../syntax/characters.js";
import { makeConsistent, recompose } from "../syntax/compose.js";
import { URIKitError } from "../syntax/errors.js";
import { textOf, type URIInput } from "../syntax/input.js";
import { readValid } from "../syntax/repair.js";
import { readComponent } from "./edit.js";
import { appendPair } from "./pairs.js";
import { isWebScheme } from "./schemes.js";
import { appendPaths, segmentText } from "./segments.js";

const STARTS_WITH_KEY = /^[^/?=]+=/;

/** The query of a base and the parts after it, which take turns with their paths. */
class JoinedQuery {
  text: string | null;
  /** A bare "?" begins a query, though it is not written until a pair comes. */
  private hasBegun: boolean;
  /** Whether the last that came was a bare "?" or "&". */
  private awaitsPair: boolean;

  constructor(text: string | null) {
    this.text = text;
    this.hasBegun = text !== null;
    this.awaitsPair = text !== null && (text === "" || text.endsWith("&"));
  }

  /** Takes what belongs to the query from a part with no fragment, and gives the path that is left. */
  takeFrom(part: string): string {
    if (part === "") return part;
    const startsWithAmpersand = this.hasBegun && part.startsWith("&");
    if (startsWithAmpersand || (this.awaitsPair && STARTS_WITH_KEY.test(part))) {
      const pairs = startsWithAmpersand ? part.slice(1) : part;
      // One "&" between the two is enough.
      if (pairs !== "" && this.text?.endsWith("&")) this.text = this.text.slice(0, -1);
      this.add(pairs);
      return "";
    }
    const question = endAt(part, "?");
    this.awaitsPair = false;
    if (question < part.length) this.add(part.slice(question + 1));
    return part.slice(0, question);
  }

  private add(pairs: string): void {
    this.hasBegun = true;
    this.awaitsPair = pairs === "" || pairs.endsWith("&");
    if (pairs === "") return;
    this.text = checkLength(appendPair(this.text, readComponent("query", pairs, ASCII), "&"));
  }
}

/**
 * Appends parts to a base, which may be relative. Each part is a number, or URI text that is read
 * forgivingly as `path?query#fragment` and never as a scheme or authority. Paths get one slash
 * between them, queries follow one another, and the last fragment wins. A query that has begun is
 * continued by a part that starts with `&`, and by `key=value` after a bare `?` or `&`.
 *
 * @throws URIKitError if `..` would climb out of the path so far, or a web base has no host.
 * @example
 * join("https://h/v1?k=1", "users", 7, "posts?page=2"); // "https://h/v1/users/7/posts?k=1&page=2"
 */
export function join(base: URIInput, ...parts: (string | number)[]): string {
  const start = readValid(textOf(base), ASCII);
  // A browser would take the first part for the host that is missing.
  const isWeb = start.scheme === null ? start.host !== null : isWebScheme(start.scheme);
  if (isWeb && !start.host) throw new URIKitError("missing-host", "the base has no host");
  const paths: string[] = [];
  const query = new JoinedQuery(start.query);
  let { fragment } = start;
  for (const part of parts) {
    const text = segmentText(part);
    const hash = endAt(text, "#");
    const path = query.takeFrom(text.slice(0, hash));
    if (path !== "") paths.push(readComponent("path", path, ASCII));
    if (hash < text.length) fragment = readComponent("fragment", text.slice(hash + 1), ASCII);
  }
  const { scheme, userinfo, host, port } = start;
  const path = appendPaths(start.path, paths);
  return recompose(
    makeConsistent({ scheme, userinfo, host, port, path, query: query.text, fragment }),
  );
}
