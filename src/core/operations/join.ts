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

/** Collects the query of the result from the base and from each part. */
class JoinedQuery {
  text: string | null;
  /**
   * Whether a "?" has been seen. A "?" with nothing after it is not written until a pair follows.
   */
  private hasBegun: boolean;
  /**
   * Whether the previous part ended in "?" or "&", so that a `key=value` part continues the query.
   */
  private awaitsPair: boolean;

  constructor(text: string | null) {
    this.text = text;
    this.hasBegun = text !== null;
    this.awaitsPair = text !== null && (text === "" || text.endsWith("&"));
  }

  /** Adds the query of a part that has no fragment, and returns the path of that part. */
  takeFrom(part: string): string {
    if (part === "") return part;
    const startsWithAmpersand = this.hasBegun && part.startsWith("&");
    if (startsWithAmpersand || (this.awaitsPair && STARTS_WITH_KEY.test(part))) {
      const pairs = startsWithAmpersand ? part.slice(1) : part;
      // Joining `?a=1&` and `b=2` must give one "&", not two.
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
 * Appends parts to a base, which may be relative. A part is a number, or text that is parsed
 * forgivingly as `path?query#fragment`. It can never change the scheme or authority.
 *
 * Paths are joined with one slash, queries are joined with `&`, and the last fragment is kept. Once
 * there is a query, a part that starts with `&` continues it, and so does `key=value` after a part
 * that ends in `?` or `&`.
 *
 * @throws URIKitError if the `..` segments of a part would leave the path before it, or if a web
 * base has no host.
 * @example
 * join("https://h/v1?k=1", "users", 7, "posts?page=2"); // "https://h/v1/users/7/posts?k=1&page=2"
 */
export function join(base: URIInput, ...parts: (string | number)[]): string {
  const start = readValid(textOf(base), ASCII);
  // If `https://` were joined with `a.test`, a browser would treat that part as the host.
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
