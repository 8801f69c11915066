import { INSPECT } from "../core/mutable/view.js";
import { withComponent } from "../core/operations/edit.js";
import {
  appendPair,
  rawKey,
  rawValue,
  readQueryText,
  type Scalar,
  splitPairs,
} from "../core/operations/pairs.js";
import { checkString } from "../core/syntax/arguments.js";
import { ALLOWED, ASCII, setOf } from "../core/syntax/characters.js";
import {
  type Component,
  type Components,
  MAX_PORT,
  portNumberOf,
  withText,
} from "../core/syntax/components.js";
import { recompose } from "../core/syntax/compose.js";
import { BRAND, SOURCE, type URIInput } from "../core/syntax/input.js";
import { decode, encode } from "../core/syntax/percent-coding.js";
import { listedDomainOf } from "../domain/lookup.js";
import { encodeOnce, encodeQueryOnce } from "./coding.js";
import { URIValueError, withValueErrors } from "./errors.js";
import { locate, removePairs } from "./lookup.js";
import {
  type Credentials,
  checkPath,
  checkRules,
  joinCredentials,
  portError,
  readDelimiter,
  readURL,
  splitCredentials,
} from "./rules.js";

function isCredentials(value: unknown): value is Credentials {
  return typeof value === "object" && value !== null && "username" in value && "password" in value;
}

// These are functions and not private methods, which a deep copy of a `Murl` could not call.

/** Sets a component to `null`, or to what `write` makes of its new value. */
function setComponent<Value>(
  url: Murl,
  component: Component,
  value: Value | null,
  write: (value: Value) => unknown,
): void {
  url["~parts"] = withValueErrors(() => {
    const text = value === null ? null : write(value);
    return checkRules(withComponent(url["~parts"], component, text, ASCII));
  });
}

function pairsOf(url: Murl): string[] {
  return splitPairs(url["~parts"].query, url["~delimiter"]);
}

/** Takes valid text. The last pair takes the "?" away with it. */
function writeQuery(url: Murl, query: string): void {
  url["~parts"] = withValueErrors(() =>
    checkRules(withText(url["~parts"], "query", query || null)),
  );
}

function setCredential(url: Murl, change: Partial<Credentials>): void {
  const { host, userinfo } = url["~parts"];
  if (!host) throw new URIValueError("missing-host", "credentials need a host");
  if (userinfo === null) {
    throw new URIValueError("invalid-credentials", "set a username and password together, as auth");
  }
  url.auth = { ...splitCredentials(userinfo), ...change };
}

/**
 * A mutable URL with the interface of Python's murl. Getters decode, except `path` and
 * `queryString`, and give `null` for what is not set. Setters take text that is encoded or not:
 * it counts as encoded if all of it is valid there. `null` removes. A refused edit changes nothing.
 *
 * @example
 * const url = new Murl("https://example.com?a=1");
 * url.addQuery("b", "x y");
 * url.toString(); // "https://example.com?a=1&b=x+y"
 */
export class Murl {
  // These two are properties so that deep equality sees them.
  /** @internal */
  "~parts": Components;
  /** @internal */
  "~delimiter": string;

  /**
   * @throws URIValueError for a bad scheme or host, an authority with no host (`file:///x` aside),
   * credentials that lack a username or a password, or a port outside 1 to 65535.
   */
  constructor(url: URIInput = "", queryDelim = "&") {
    this["~parts"] = readURL(url);
    this["~delimiter"] = readDelimiter(queryDelim);
  }

  get scheme(): string | null {
    return this["~parts"].scheme;
  }

  set scheme(value: string | null) {
    setComponent(this, "scheme", value, (scheme) => scheme);
  }

  /** The username and password together. Setting them needs a host. */
  get auth(): Credentials | null {
    if (this["~parts"].userinfo === null) return null;
    const { username, password } = splitCredentials(this["~parts"].userinfo);
    return { username: decode(username), password: decode(password) };
  }

  set auth(value: Credentials | null) {
    setComponent(this, "userinfo", value, (auth) => {
      if (isCredentials(auth)) return joinCredentials(auth);
      throw new URIValueError("invalid-credentials", "auth needs the keys username and password");
    });
  }

  /** It can be set only where there is a password already: see {@link auth}. */
  get username(): string | null {
    return this.auth?.username ?? null;
  }

  set username(username: string) {
    setCredential(this, { username });
  }

  /** It can be set only where there is a username already: see {@link auth}. */
  get password(): string | null {
    return this.auth?.password ?? null;
  }

  set password(password: string) {
    setCredential(this, { password });
  }

  /** An IPv6 address has its brackets, and gets them if it is set without. */
  get host(): string | null {
    const { host } = this["~parts"];
    return host === null || host.startsWith("[") ? host : decode(host);
  }

  set host(value: string | null) {
    setComponent(this, "host", value, (host) => host);
  }

  /** The host without its subdomains, by the Public Suffix List; else the whole host. */
  get domain(): string | null {
    if (this["~parts"].host === null) return null;
    return listedDomainOf(this["~parts"].host) ?? this.host;
  }

  /** A whole number from 1 to 65535. Setting it needs a host. */
  get port(): number | null {
    return portNumberOf(this["~parts"].port);
  }

  set port(value: number | null) {
    setComponent(this, "port", value, (port) => {
      if (Number.isInteger(port) && port >= 1 && port <= MAX_PORT) return port;
      throw portError();
    });
  }

  /** Still encoded, and `null` if it is empty. It cannot be set to start with `//`. */
  get path(): string | null {
    return this["~parts"].path || null;
  }

  set path(value: string | null) {
    setComponent(this, "path", value, (path) => encodeOnce(checkPath(path), ALLOWED.path, "/"));
  }

  /** The query as written, with its `?`. */
  get queryString(): string | null {
    return this["~parts"].query === null ? null : `?${this["~parts"].query}`;
  }

  /** What stands between pairs. Setting it joins the same pairs with the new delimiter. */
  get queryDelim(): string {
    return this["~delimiter"];
  }

  set queryDelim(value: string) {
    const delimiter = readDelimiter(value);
    const pairs = withValueErrors(() =>
      pairsOf(this).map((pair) => encode(pair, ~setOf(delimiter))),
    );
    if (pairs.length > 0) writeQuery(this, pairs.join(delimiter));
    this["~delimiter"] = delimiter;
  }

  get fragment(): string | null {
    return this["~parts"].fragment && decode(this["~parts"].fragment);
  }

  set fragment(value: string | null) {
    setComponent(this, "fragment", value, (fragment) =>
      encodeOnce(checkString(fragment, "the fragment"), ALLOWED.fragment, "/"),
    );
  }

  /**
   * The values of `key`, in order.
   *
   * @throws QueryKeyError if the query does not have the key.
   */
  getQuery(key: string, decodeVal = true, spaceIsPlus = true): string[] {
    const pairs = pairsOf(this);
    return locate(pairs, key, null, spaceIsPlus)
      .map((index) => rawValue(pairs[index] ?? ""))
      .map((value) => (decodeVal ? readQueryText(value, spaceIsPlus) : value));
  }

  /** Adds a pair at the end, whether or not the key is there already. */
  addQuery(key: string, val: Scalar, spaceIsPlus = true): void {
    const pair = `${encodeQueryOnce(key, spaceIsPlus)}=${encodeQueryOnce(val, spaceIsPlus)}`;
    writeQuery(this, appendPair(this["~parts"].query, pair, this["~delimiter"]));
  }

  /**
   * Replaces all the values of `key` with `newVal`, or only the first that equals `val`.
   *
   * @throws QueryKeyError if there is no such key, and URIValueError if it has no such value.
   */
  changeQuery(key: string, newVal: Scalar, val: Scalar | null = null, spaceIsPlus = true): void {
    const pairs = pairsOf(this);
    const [first, ...others] = locate(pairs, key, val, spaceIsPlus);
    const value = encodeQueryOnce(newVal, spaceIsPlus);
    const changed = pairs.map((pair, index) =>
      index === first ? `${rawKey(pair)}=${value}` : pair,
    );
    writeQuery(this, removePairs(changed, others).join(this["~delimiter"]));
  }

  /**
   * Removes all the values of `key`, or only the first that equals `val`.
   *
   * @throws QueryKeyError if there is no such key, and URIValueError if it has no such value.
   */
  removeQuery(key: string, val: Scalar | null = null, spaceIsPlus = true): void {
    const pairs = pairsOf(this);
    const rest = removePairs(pairs, locate(pairs, key, val, spaceIsPlus));
    writeQuery(this, rest.join(this["~delimiter"]));
  }

  toString(): string {
    return recompose(this["~parts"]);
  }

  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  get [BRAND](): string {
    return "Murl";
  }

  /** @internal Tells Vue not to wrap this value in a reactive proxy. */
  get __v_skip(): boolean {
    return true;
  }

  get [SOURCE](): string {
    return this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return `Murl ${JSON.stringify(this)}`;
  }
}
